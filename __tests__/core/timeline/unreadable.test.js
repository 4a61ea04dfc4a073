import { run, saying } from '../../support/core.js';
import { DIAMOND, PLAN, planOf, TIMELINE } from '../../support/plans.js';

const fresh = await run({ [PLAN]: planOf(DIAMOND) });
/** The line on which `withNote` puts its note. */
const NOTE_LINE = fresh.timelineText.split('\n').indexOf('    type: milestone') + 1;
/** Returns the diamond's timeline with `note` on its first milestone. */
const withNote = (note) => fresh.timelineText.replace('    type: milestone', `    notes: ${note}\n$&`);
const LATER_DEPLOY = { flags: { 'deploy-date': '2027-04-02' } };

test.each(['write', 'check'])('in %s mode, a timeline that cannot be parsed gets its line', async (mode) => {
  const { findings } = await run({ ...fresh.after, [TIMELINE]: withNote('Risk: vendor') }, { mode });
  expect(findings).toContainEqual(
    expect.objectContaining({
      file: TIMELINE,
      line: NOTE_LINE,
      severity: 'notice',
      message: saying('not valid YAML'),
    }),
  );
});

test.each([
  ['Windows-1250', 'Za\xbf\xf3\xb3\xe6'],
  ['Windows-1251', '\xd0\xe8\xf1\xea'],
  ['Shift JIS', '\x83\x8a\x83\x58\x83\x4e'],
])('notes in %s are not rewritten silently', async (_, bytes) => {
  const result = await run(
    { ...fresh.after, [TIMELINE]: Buffer.from(withNote(bytes), 'latin1') },
    LATER_DEPLOY,
  );
  expect(result.findings).toMatchObject([
    {
      file: TIMELINE,
      line: NOTE_LINE,
      severity: 'notice',
      message: saying('notes of `a` were read as Windows-1252'),
    },
  ]);
});

test('notes in UTF-8 are kept without a word', async () => {
  const { findings, timelineText } = await run(
    { ...fresh.after, [TIMELINE]: withNote('Zażółć') },
    LATER_DEPLOY,
  );
  expect([findings, timelineText]).toEqual([[], saying('notes: Zażółć')]);
});
