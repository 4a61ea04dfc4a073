import fc from 'fast-check';
import { readPlainYaml } from '../../../../src/core/input/files/yaml-plain.js';
import { readAnyYaml } from '../../../../src/core/input/files/yaml-library.js';
import { seededInFull } from '../../../support/graphs.js';
import { mistyped } from '../support.js';

const SAMPLES = [
  `---
project: "shop" # ours
meta:
  empty:
  also: # nothing

milestones:
  - id: m0
    name: Set-up (part 1), é#1 at http://x
    dependencies: []
    description: |
      One line.

        # Two: lines
    estimated_duration: 2-3 days
  # between
  -   id: 'm1'
      dependencies: [m0, "a b" , null]
      criteria:
      - ~
      - [1.10]
      notes: |-
       last
`,
  'a:\n- b: |\n    x\n\n\n- c\nd: 1',
  'a: |\n  x\n# b\nc:\n  - d:\n    e: f\n',
];

const written = (tree) => JSON.stringify(tree, (key, value) => (key === 'owner' ? value.line : value), 1);

function expectSameAsLibrary(text, tree) {
  const findings = [];
  expect(written(tree)).toBe(written(readAnyYaml(text, '', findings)));
  expect(findings).toEqual([]);
}

const withEitherEnd = SAMPLES.flatMap((text) => [text, text.replaceAll('\n', '\r\n')]);

test.each(withEitherEnd)('plain sample %# is read without the library', (text) =>
  expectSameAsLibrary(text, readPlainYaml(text)),
);

test('whatever the quick reader accepts, the library reads just so', () => {
  let accepted = 0;
  fc.assert(
    fc.property(mistyped(withEitherEnd), (typed) => {
      const text = typed.replace(/\r(?!\n)/g, '\n');
      const tree = readPlainYaml(text);
      if (!tree) return;
      accepted++;
      expectSameAsLibrary(text, tree);
    }),
    seededInFull(2000),
  );
  expect(accepted).toBeGreaterThan(200);
});
