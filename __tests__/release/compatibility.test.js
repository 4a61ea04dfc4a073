// Holds the product to what each release promised, as that release's own bundle recorded it.
import { join } from 'node:path';
import { parse } from 'yaml';
import { AS_OF, filesIn, GENERATED, observeNames } from '../../scripts/release/observe.js';
import { run } from '../support/core.js';
import { PLAN, TIMELINE } from '../support/plans.js';
import { listed, read, ROOT } from '../support/project.js';
import { lost } from '../support/promises.js';

test('a promise that is dropped or altered is noticed, and an addition is not', () => {
  expect(lost({ exit: [0], flags: ['--a', '--b'] }, { exit: [1], flags: ['--b', '--c'] })).toEqual([
    'exit: 0',
    'flags: --a',
  ]);
});

describe.each(listed('__tests__/fixtures/releases'))('%s', (release) => {
  const { names } = JSON.parse(read(`${release}/contract.json`));
  const options = { flags: {}, asOf: AS_OF, now: GENERATED };

  test('its inputs, defaults, outputs, flags and config keys remain', async () => {
    expect(lost(names, await observeNames(ROOT))).toEqual([]);
  });

  describe.each(listed(`${release}/projects`))('%s', (project) => {
    const files = filesIn(join(ROOT, project));

    test.each(['write', 'check'])('opens whole in %s mode, and no file is rewritten', async (mode) => {
      const { status, written, timeline } = await run(files, { ...options, mode, now: '2030-01-01' });
      expect({ status, written, timeline }).toEqual({
        status: 'pass',
        written: {},
        timeline: parse(files[TIMELINE]),
      });
    });

    test('is generated afresh with the same bytes', async () => {
      const sources = Object.entries(files).filter(([path]) => !path.startsWith('delivery/'));
      const bare = files[PLAN].replace(/(duration: .*\r?\n) +estimated_days: \d+\r?\n/g, '$1');
      const { after } = await run({ ...Object.fromEntries(sources), [PLAN]: bare }, options);
      // Progress once showed in the Markdown export. A file that has such marks keeps them, but a new one gets none.
      const texts = (all, clean = String) =>
        Object.entries(all)
          .map(([path, bytes]) => [path, clean(bytes)])
          .sort();
      expect(texts(after)).toEqual(
        texts(files, (text) => text.replace(':crit, done,', ':crit,').replace(' (done) |', ' |')),
      );
    });
  });
});
