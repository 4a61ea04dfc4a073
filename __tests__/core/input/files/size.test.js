import { hasMoreValues } from '../../../../src/core/input/files/yaml-values.js';
import { faults, run, saying } from '../../../support/core.js';
import { CONFIG, DIAMOND, PLAN, planOf, TIMELINE } from '../../../support/plans.js';

const plan = planOf(DIAMOND);

test.each([
  ['a: 1\nb:\nc: x, y - z # d: e\n', 3],
  ['a: [1, 2, 3]', 4],
  ['- { a: 1, b: 2 }\n- |\n  - c: d\n', 4],
  ['"a" "b" "c" "d"', 4],
])('%j has %i values', (text, values) => {
  expect([hasMoreValues(text, values - 1), hasMoreValues(text, values)]).toEqual([true, false]);
});

test.each([
  [PLAN, `x: [${','.repeat(500_001)}]`, '500,000 values'],
  [CONFIG, '\n'.repeat(1_000_001), '1,000,000 lines'],
  [TIMELINE, `timeline: [${','.repeat(2_000_001)}]`, '2,000,000 values'],
  [PLAN, '---\n'.repeat(2000), 'Too many documents'],
])('%s is refused past a limit (%#)', async (file, text, said) => {
  expect((await faults({ [PLAN]: plan, [file]: text })).map(([, message]) => message)).toEqual([
    saying(said),
  ]);
});

test('a plan that estimated_days takes past 5 MB is still read', async () => {
  const most = 5 * 1024 * 1024;
  const first = await run({ [PLAN]: `${plan}#`.padEnd(most, 'x') });
  expect(first.planText.length).toBeGreaterThan(most);
  expect(await run(first.after)).toMatchObject({ status: 'pass', findings: [] });
});

test('a plan that could not be read again is not written', async () => {
  const indent = ' '.repeat(200);
  const text = `milestones:\n${indent}- id: a\n${indent}  duration: 1d\n#`.padEnd(5 * 1024 * 1024, 'x');
  expect(await faults({ [PLAN]: text })).toEqual([[null, saying('could not be read again')]]);
});
