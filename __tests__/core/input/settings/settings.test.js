import { renderText } from '../../../../src/core/report/text.js';
import { faults, run, saying } from '../../../support/core.js';
import { CONFIG, DIAMOND, PLAN, planOf, SETTINGS, SETTINGS_YAML, TIMELINE } from '../../../support/plans.js';

const plan = planOf(DIAMOND);
const configured = (config, flags = {}) => run({ [PLAN]: plan, [CONFIG]: config }, { flags });
const three = ({ timeline: { summary } }) => [
  summary.production_deploy_date,
  summary.qa_rounds,
  summary.qa_days_per_round,
];

test('a flag beats the plan entry, which beats the top level, which beats the timeline', async () => {
  const { after } = await run({ [PLAN]: plan });
  const withConfig = (config, flags = {}) => run({ ...after, [CONFIG]: config }, { flags });
  const both = 'qa-days: 4\nplans:\n- qa-days: 5\n';
  expect(three(await withConfig(''))).toEqual(['2027-03-26', 1, 3]);
  expect(three(await withConfig('qa-days: 4'))[2]).toBe(4);
  expect(three(await withConfig(both))[2]).toBe(5);
  expect(three(await withConfig(both, { 'qa-days': '' }))[2]).toBe(5);
  expect(three(await withConfig(both, { 'qa-days': '6' }))[2]).toBe(6);
  expect(renderText((await withConfig('qa-rounds: 2', { 'qa-days': '6' })).report)).toContain(
    "`deploy-date` from the existing timeline's summary; `qa-rounds` from the config file; `qa-days` from the command line",
  );
});

test.each([
  'production_deploy_date: "2027-03-26"\nqa_rounds: 1\nqa_days_per_round: 3',
  'Deploy-Date :  26 March 2027 \nQA_ROUNDS: "1"\nqaDays: 3 days\ncountry:',
  '{"deploy-date": "2027-03-26T23:00:00-10:00", "qa-rounds": 1.0, "qa-days": 3}',
])('the config %j', async (config) => expect(three(await configured(config))).toEqual(['2027-03-26', 1, 3]));

test.each([
  ['handof-days: 0', 4, 'Did you mean `handoff-days`?'],
  ['qa_rounds: 2', 4, 'also set on line 2'],
  ['mode: check', 4, '`with:`'],
  ['range: hihg', 4, 'Did you mean `high`?'],
  ['hours-per-day: 0', 4, 'above 0'],
  ['handoff-days: -1', 4, 'from 0'],
  ['max-slip: [1]', 4, 'cannot be this list'],
  ['phases: 3', 4, 'Write a map'],
  ['phases:\n  signoff: 1\n  pr-reveiw: 1', 6, 'Did you mean `pr-review`?'],
  ['checks:\n  qa-days: off\n  qa-rounds: maybe', 6, '`checks.qa-rounds` cannot be `maybe`'],
  ['checks: { valid-input: off }', 4, 'always fails'],
  ['exports:\n- csv\n- pdf', 6, '`pdf`'],
  ['plans: web', 4, 'not a list'],
])('%j is refused', async (config, line, message) => {
  expect(await faults({ [PLAN]: plan, [CONFIG]: SETTINGS_YAML + config }, { flags: {} })).toEqual([
    [line, saying(message)],
  ]);
});

test.each([
  ['qa-rounds', ['0', '51', '1.5', 'two', '1e1', '0x2']],
  ['qa-days', ['0', '251', '1 week']],
])('%s must be a whole number in its limits', async (name, values) => {
  for (const value of values) {
    expect(await faults({ [PLAN]: plan }, { flags: { ...SETTINGS, [name]: value } })).toEqual([
      [null, saying(`\`--${name}\` cannot be \`${value}\``)],
    ]);
  }
});

test('a config that cannot be parsed is the only fault reported', async () => {
  expect(await faults({ [PLAN]: plan, [CONFIG]: 'a: [' }, { flags: {} })).toEqual([
    [1, saying('not valid YAML')],
  ]);
});

test('a deploy date on a weekend is refused, or moved as asked', async () => {
  const flags = { ...SETTINGS, 'deploy-date': '2027-03-27' };
  expect(await faults({ [PLAN]: plan }, { flags })).toEqual([
    [null, saying(/Saturday.*`2027-03-26` or `2027-03-29`/)],
  ]);
  for (const [choice, date] of [
    ['previous', '2027-03-26'],
    ['next', '2027-03-29'],
  ]) {
    const result = await configured(`on-day-off: ${choice}`, flags);
    expect([three(result)[0], result.status]).toEqual([date, 'pass']);
    expect(renderText(result.report)).toContain(`moved from 2027-03-27 (Sat), a day off, to ${date}`);
  }
});

describe('finding the plan', () => {
  test.each([
    [['milestones.yml', `a/${PLAN}`], {}, 'milestones.yml', TIMELINE],
    [[`docs/a/${PLAN}`, `node_modules/x/${PLAN}`], {}, `docs/a/${PLAN}`, `docs/a/${TIMELINE}`],
    [
      ['a/milestones.yaml', `b/${PLAN}`],
      { 'base-directory': '.\\a\\' },
      'a/milestones.yaml',
      `a/${TIMELINE}`,
    ],
    [[`a/${PLAN}`], { 'milestones-file': `a/${PLAN}` }, `a/${PLAN}`, `a/${TIMELINE}`],
    [['p.yaml'], { 'milestones-file': 'p.yaml', 'timeline-file': 'out/t.yaml' }, 'p.yaml', 'out/t.yaml'],
  ])('%j with %j', async (paths, flags, milestones, timeline) => {
    const result = await run(Object.fromEntries(paths.map((path) => [path, plan])), {
      flags: { ...SETTINGS, ...flags },
    });
    expect(Object.keys(result.written)).toEqual([milestones, timeline]);
  });

  test.each([
    [[], {}, 'No plan was found'],
    [[`a/${PLAN}`, `b/${PLAN}`], {}, `\`a/${PLAN}\` and \`b/${PLAN}\``],
    [[`a/${PLAN}`], { 'base-directory': 'b' }, `Plans found: \`a/${PLAN}\``],
    [['milestones.yaml', 'milestones.yml'], {}, 'Both'],
  ])('%j with %j is refused', async (paths, flags, message) => {
    const files = Object.fromEntries(paths.map((path) => [path, plan]));
    expect(await faults(files, { flags: { ...SETTINGS, ...flags } })).toEqual([[null, saying(message)]]);
  });

  test('a second plan under the base is not passed over in silence', async () => {
    const files = { [PLAN]: plan, 'milestones.yaml': plan };
    const result = await run(files);
    expect(Object.keys(result.written)).toEqual([PLAN, TIMELINE]);
    expect(result.findings).toMatchObject([
      { severity: 'warning', file: 'milestones.yaml', message: saying('Only the first is read') },
    ]);
    expect((await run(files, { flags: { ...SETTINGS, 'milestones-file': PLAN } })).findings).toEqual([]);
    expect((await run({ ...files, 'milestones.yaml': { linkTo: PLAN } })).findings).toEqual([]);
  });

  test('`implementation` as the base warns if it leaves a timeline behind', async () => {
    const options = { flags: { ...SETTINGS, 'base-directory': 'implementation' } };
    expect((await run({ [PLAN]: plan }, options)).findings).toEqual([]);
    const result = await run((await run({ [PLAN]: plan })).after, options);
    expect(Object.keys(result.written)).toEqual([`implementation/${TIMELINE}`]);
    expect(result.findings).toMatchObject([{ severity: 'warning', file: TIMELINE, remedy: saying('`.`') }]);
  });
});

describe('several plans', () => {
  const config = `${SETTINGS_YAML}phases: { signoff: 2 }\nplans:\n- base-directory: a\n- base-directory: b\n  qa-days: 9\n  phases: { deployment: 3 }\n`;
  const files = { [`a/${PLAN}`]: 'milestones: [', [`b/${PLAN}`]: plan, [CONFIG]: config };

  test('a broken one does not hide the others', async () => {
    const { json, written } = await run(files, { flags: {} });
    expect(json.plans.map(({ status }) => status)).toEqual(['fail', 'pass']);
    expect(json.plans[1].timeline.summary.total_delivery_days).toBe(24 + 6 + 1 + 2);
    expect(Object.keys(written)).toEqual([`b/${PLAN}`, `b/${TIMELINE}`]);
  });

  test('naming one selects it, with its settings', async () => {
    const result = await run(files, { flags: { 'base-directory': 'b' } });
    expect([result.json.plans.length, three(result)[2]]).toEqual([1, 9]);
  });

  test("another plan does not take over the configured plan's timeline", async () => {
    const single = `${SETTINGS_YAML}base-directory: a\ntimeline-file: a/t.yaml`;
    const { written } = await run({ ...files, [CONFIG]: single }, { flags: { 'base-directory': 'b' } });
    expect(Object.keys(written)).toEqual([`b/${PLAN}`, `b/${TIMELINE}`]);
  });

  test('two may not share a file', async () => {
    const { written, json } = await run(
      { ...files, [`a/${PLAN}`]: plan },
      { flags: { 'timeline-file': 't.yaml' } },
    );
    expect(written).toEqual({});
    expect(json.plans.map(({ findings }) => findings[0].message)).toEqual([
      saying('used twice'),
      saying('used twice'),
    ]);
  });
});
