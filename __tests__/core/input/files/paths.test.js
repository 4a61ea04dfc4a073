import { faults, run, saying } from '../../../support/core.js';
import { DIAMOND, PLAN, planOf, SETTINGS, TIMELINE } from '../../../support/plans.js';

const plan = { [PLAN]: planOf(DIAMOND) };

test.each([
  ['../t.yaml', {}, 'outside the repository'],
  ['a/../../t.yaml', {}, 'outside the repository'],
  ['..\\t.yaml', {}, 'outside the repository'],
  ['/tmp/t.yaml', {}, 'outside the repository'],
  ['.git/t.yaml', {}, 'into `.git`'],
  ['sub/.GIT/t.yaml', {}, 'into `.git`'],
  ['.github/workflows/t.yaml', {}, 'into `.github/workflows`'],
  ['out/t.yaml', { out: { linkTo: '../elsewhere' } }, 'outside the repository'],
  ['t.yaml', { 't.yaml': { linkTo: '.github/workflows/ci.yml' } }, 'into `.github/workflows`'],
  ['t.yaml', { 't.yaml': { linkTo: 't.yaml' } }, 'loop'],
  [`${PLAN}/t.yaml`, {}, 'through a file'],
])('a timeline at %s is refused', async (path, links, reason) => {
  const flags = { ...SETTINGS, 'timeline-file': path };
  expect(await faults({ ...plan, ...links }, { flags })).toEqual([[null, saying(reason)]]);
});

test('a link inside the repository is followed, and stays a link', async () => {
  const { written } = await run({ [PLAN]: { linkTo: '../real.yaml' }, 'real.yaml': plan[PLAN] });
  expect(Object.keys(written)).toEqual(['real.yaml', TIMELINE]);
});
