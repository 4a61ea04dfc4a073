import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { RUN_INPUTS } from '../../src/action/trigger/inputs.js';
import { outputsOf } from '../../src/action/reporting/outputs.js';
import { TUNABLE_CHECKS } from '../../src/core/base/check-ids.js';
import { FLAGS, HELP } from '../../src/cli/flags.js';
import { parseEstimate } from '../../src/core/input/plan/estimate.js';
import { renderMarkdown } from '../../src/core/report/markdown.js';
import { FLAG_SETTINGS, SETTING_NAMES } from '../../src/core/input/settings/schema.js';
import { run } from '../support/core.js';
import { CONFIG, PLAN, TIMELINE } from '../support/plans.js';
import { runAsOf } from '../support/progress.js';
import { listed, read, ROOT, yamlBlocks } from '../support/project.js';

const action = parse(read('action.yml'));
const EXAMPLE = `examples/storefront/${PLAN}`;
const example = Object.fromEntries(
  [CONFIG, EXAMPLE, ...listed('examples/storefront/delivery')].map((path) => [path, read(path)]),
);

const schemaOf = (name) => JSON.parse(read(`schemas/${name}.schema.json`));
const TEAM_EXAMPLE = 'examples/mobile-app';

const NO_FLAGS = { 'deploy-date': '', 'qa-rounds': '', 'qa-days': '' };

const codeIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map((match) => match[1]);

/** The cells of the table rows under a heading that start with code. */
function rows(page, heading) {
  const section = read(`docs/${page}.md`)
    .split(/^#+ /m)
    .find((text) => text.startsWith(`${heading}\n`));
  return section
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
}

const names = (page, heading) => rows(page, heading).flatMap(([first]) => codeIn(first));
const sorted = (items) => [...items].sort();

test('action.yml, the docs and the code have the same inputs and defaults', () => {
  expect(sorted(Object.keys(action.inputs))).toEqual(sorted([...FLAG_SETTINGS, ...Object.keys(RUN_INPUTS)]));
  expect(names('settings', 'Settings of a plan')).toEqual(FLAG_SETTINGS);
  const documented = rows('settings', 'Action inputs').map(([name, fallback]) => [
    codeIn(name)[0],
    codeIn(fallback)[0] ?? '',
  ]);
  expect(Object.fromEntries(documented)).toEqual(RUN_INPUTS);
  for (const [name, input] of Object.entries(action.inputs)) {
    expect([name, input.default ?? '']).toEqual([
      name,
      name === 'github-token' ? '${{ github.token }}' : (RUN_INPUTS[name] ?? ''),
    ]);
  }
});

test('and the same outputs', () => {
  const outputs = Object.keys(outputsOf({ plans: [], failures: [] }, {}));
  expect([Object.keys(action.outputs), names('settings', 'Action outputs')]).toEqual([outputs, outputs]);
});

test('the docs have every config key, flag, check and JSON field', async () => {
  expect([...FLAG_SETTINGS, ...names('settings', 'The config file')]).toEqual([...SETTING_NAMES, 'plans']);
  expect([...FLAG_SETTINGS.map((name) => `--${name}`), ...names('settings', 'The command')]).toEqual(
    FLAGS.map(({ name }) => `--${name}`),
  );
  const checks = ['The input', 'The gap analysis', 'The dates'].flatMap((heading) =>
    names('checks', heading),
  );
  expect(checks).toEqual(['valid-input', ...TUNABLE_CHECKS]);
  const { json, outlook, change } = await run(example, { flags: {}, base: example });
  const documented = ['JSON', 'The outlook', "The change's fields"].map((heading) =>
    sorted(names('report', heading)),
  );
  expect(documented).toEqual(
    [[...Object.keys(json), ...Object.keys(json.plans[0])], Object.keys(outlook), Object.keys(change)].map(
      sorted,
    ),
  );
});

test('--help has every setting, and every key that the schema offers for a milestone', () => {
  const keys = Object.keys(schemaOf('milestones').properties.milestones.anyOf[0].items.properties);
  const wanted = [
    ...SETTING_NAMES,
    ...keys.filter((key) => key !== 'estimated_days'),
    'lag',
    'delivery_progress',
  ];
  expect(wanted.filter((name) => !HELP.includes(name))).toEqual([]);
});

test('the issue form requires the debug log, and names only flags that exist', () => {
  const form = read('.github/ISSUE_TEMPLATE/bug-report.yml');
  expect(parse(form).body.find(({ id }) => id === 'debug-log').validations).toEqual({ required: true });
  expect(FLAGS.map(({ name }) => `--${name}`)).toEqual(expect.arrayContaining(form.match(/--[a-z-]+/g)));
});

test('the documented estimates are read as documented', () => {
  const rules = { range: 'high', hoursPerDay: 8, daysPerWeek: 5 };
  const table = rows('plans', 'Estimates').flatMap(([written, days]) =>
    codeIn(written).map((text) => [text, days]),
  );
  expect(table.map(([text]) => [text, String(parseEstimate(text, rules).days ?? 'refused')])).toEqual(table);
  expect(table.length).toBeGreaterThan(20);
});

test("the README's comment is the real one, chart and all", async () => {
  const having = (plan, id, ...lines) =>
    plan.replace(`- id: ${id}\n`, (first) => first + lines.map((line) => `    ${line}\n`).join(''));
  let plan = having(
    example[EXAMPLE],
    'catalogue',
    'status: done',
    'started_at: 2027-08-26',
    'completed_at: 2027-09-09',
  );
  plan = having(plan, 'search', 'status: done', 'started_at: 2027-09-10', 'completed_at: 2027-09-20');
  plan = having(plan, 'checkout', 'status: in_progress', 'started_at: 2027-09-10');
  const commits = [
    { date: '09-20', files: { ...example, [EXAMPLE]: plan } },
    { date: '09-27', files: { [EXAMPLE]: having(plan, 'checkout', 'remaining: 5 days') } },
  ];
  const { report, changed } = await runAsOf(commits, '09-27', { against: 1, flags: NO_FLAGS });
  const [, top, chart] = /^## .*\n\n([^]*?)\n\n---\n[^]*(```mermaid[^]*<\/sub>)/.exec(renderMarkdown(report));
  const shown = /ignore-start -->\n([^]*)\n<!-- prettier/.exec(read('README.md'))[1];
  expect(shown).toBe(`${top.replace(/^/gm, '> ').replace(/ $/gm, '')}\n\n${chart}`);
  expect(changed).toBe(false);
});

test("each step of the README's walk works as it says", async () => {
  const [, plan, sources, underWay, team] = yamlBlocks(read('README.md'));
  const options = { flags: { 'deploy-date': '2027-10-29', 'qa-rounds': '2', 'qa-days': '3' } };
  expect(await run({ [PLAN]: plan }, options)).toMatchObject({ status: 'pass', findings: [] });
  const commits = [
    { date: '09-01', files: { [PLAN]: plan } },
    { date: '09-23', message: 'feat(search): add the index' },
    { date: '09-28', message: 'Closes search' },
  ];
  const stateOn = async (day) =>
    (await runAsOf(commits, day, { config: sources, flags: options.flags })).search.state;
  expect([await stateOn('09-27'), await stateOn('09-28')]).toEqual(['in_progress', 'done']);
  const later = await run({ [PLAN]: underWay, [CONFIG]: team }, { ...options, asOf: '2027-09-28' });
  expect(later).toMatchObject({ status: 'pass', findings: [], timeline: { summary: { team_size: 2 } } });
  expect(later.outlook.milestones.map(({ state }) => state)).toEqual(['done', 'in_progress']);
  // A reader commits the example long before the day that it is about.
  const committed = [{ date: '01-04', files: { [PLAN]: underWay } }];
  const { search, findings } = await runAsOf(committed, '09-28', { flags: options.flags });
  expect([search.state, findings]).toEqual(['in_progress', []]);
});

test("the team's example is up to date, and has no finding", async () => {
  const paths = [`${TEAM_EXAMPLE}/${PLAN}`, ...listed(`${TEAM_EXAMPLE}/delivery`)];
  const files = {
    ...Object.fromEntries(paths.map((path) => [path, read(path)])),
    [CONFIG]: read(`${TEAM_EXAMPLE}/delivery-timeline.yml`),
  };
  expect(await run(files, { flags: {}, mode: 'check' })).toMatchObject({ changed: false, findings: [] });
});

test('the example with two plans is up to date, and `blog` waits for the 15 days of `orders`', async () => {
  const paths = ['shop', 'blog'].flatMap((name) =>
    [PLAN, TIMELINE].map((path) => `examples/two-plans/${name}/${path}`),
  );
  const files = {
    [CONFIG]: read('examples/two-plans/delivery-timeline.yml'),
    ...Object.fromEntries(paths.map((path) => [path, read(path)])),
  };
  const { json } = await run(files, { flags: {}, mode: 'check', asOf: '2027-09-22' });
  expect(json.plans).toMatchObject([
    { changed: false, outlook: { margin_days: 0, waits_for: [] } },
    { changed: false, outlook: { waits_for: [{ member: 'backend', project: 'shop', days: 15 }] } },
  ]);
});

test('the JSON Schemas accept the examples and catch mistakes', () => {
  const ajv = new Ajv({ validateFormats: false, allowUnionTypes: true });
  const [config, plan, timeline] = ['config', 'milestones', 'timeline'].map((name) =>
    ajv.compile(schemaOf(name)),
  );
  const document = parse(example[`examples/storefront/${TIMELINE}`]);
  const configs = [
    example[CONFIG],
    yamlBlocks(read('docs/settings.md'))[0],
    read(`${TEAM_EXAMPLE}/delivery-timeline.yml`),
    'team: [{ name: a, leave: [] }]',
    'qa-round: 1',
    'qa-days: 0',
    'checks: { qa-days: loud }',
  ];
  expect(configs.map((text) => config(parse(text)))).toEqual([true, true, true, false, false, false, false]);
  const plans = [
    example[EXAMPLE],
    read(`${TEAM_EXAMPLE}/${PLAN}`),
    ...yamlBlocks(read('README.md')).filter((text) => text.includes('milestones:')),
    'milestones: [{ remaining: 3 }]',
  ];
  expect(plans.map((text) => plan(parse(text)))).toEqual([true, true, true, true, false]);
  expect(timeline(parse(read(`${TEAM_EXAMPLE}/${TIMELINE}`)))).toBe(true);
  expect([timeline(document), timeline({ ...document, summary: {} })]).toEqual([true, false]);
});

test('every link in the docs leads to a file, and to a heading in it', () => {
  const links = ['README.md', 'SECURITY.md', ...listed('docs')].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
      file: path ? join(dirname(page), path) : page,
      anchor,
    })),
  );
  const anchors = (file) =>
    [...read(file).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  expect(
    links.filter(
      ({ file, anchor }) => !existsSync(join(ROOT, file)) || (anchor && !anchors(file).includes(anchor)),
    ),
  ).toEqual([]);
  expect(links.length).toBeGreaterThan(20);
});
