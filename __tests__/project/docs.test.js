import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { RUN_INPUTS } from '../../src/action/trigger/inputs.js';
import { outputsOf } from '../../src/action/reporting/outputs.js';
import { TUNABLE_CHECKS } from '../../src/core/base/check-ids.js';
import { FLAGS } from '../../src/cli/flags.js';
import { parseEstimate } from '../../src/core/input/plan/estimate.js';
import { renderMarkdown } from '../../src/core/report/markdown.js';
import { FLAG_SETTINGS, SETTING_NAMES } from '../../src/core/input/settings/schema.js';
import { run } from '../support/core.js';
import { CONFIG, PLAN, TIMELINE } from '../support/plans.js';
import { listed, read, ROOT, yamlBlocks } from '../support/project.js';

const action = parse(read('action.yml'));
const EXAMPLE = `examples/storefront/${PLAN}`;
const example = Object.fromEntries(
  [CONFIG, EXAMPLE, ...listed('examples/storefront/delivery')].map((path) => [path, read(path)]),
);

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
  expect(names('checks', 'Checks')).toEqual(['valid-input', ...TUNABLE_CHECKS]);
  const { json } = await run(example, { flags: {} });
  expect(sorted(names('report', 'JSON'))).toEqual(
    sorted([...Object.keys(json), ...Object.keys(json.plans[0])]),
  );
});

test('the documented estimates are read as documented', () => {
  const rules = { range: 'high', hoursPerDay: 8, daysPerWeek: 5 };
  const table = rows('plans', 'Estimates').flatMap(([written, days]) =>
    codeIn(written).map((text) => [text, days]),
  );
  expect(table.map(([text]) => [text, String(parseEstimate(text, rules).days ?? 'refused')])).toEqual(table);
  expect(table.length).toBeGreaterThan(20);
});

test("the README's comment is the real one, its plan works, and the example is up to date", async () => {
  const base = { ...example, [EXAMPLE]: example[EXAMPLE].replace('8-13 days', '8-10 days') };
  const { report, changed } = await run(example, { base, flags: {}, asOf: '2027-08-20' });
  const top = renderMarkdown(report)
    .split('\n\n**Project**')[0]
    .replace(/^## .*\n\n/, '');
  expect(read('README.md')).toContain(top.replace(/^/gm, '> ').replace(/ $/gm, ''));
  expect(changed).toBe(false);
  expect((await run({ [PLAN]: yamlBlocks(read('README.md'))[1] })).status).toBe('pass');
});

test('the JSON Schemas accept the examples and catch mistakes', () => {
  const ajv = new Ajv({ validateFormats: false });
  const [config, timeline] = ['config', 'timeline'].map((name) =>
    ajv.compile(JSON.parse(read(`schemas/${name}.schema.json`))),
  );
  const document = parse(example[`examples/storefront/${TIMELINE}`]);
  const configs = [
    example[CONFIG],
    yamlBlocks(read('docs/settings.md'))[0],
    'qa-round: 1',
    'qa-days: 0',
    'checks: { qa-days: loud }',
  ];
  expect(configs.map((text) => config(parse(text)))).toEqual([true, true, false, false, false]);
  expect([timeline(document), timeline({ ...document, summary: {} })]).toEqual([true, false]);
});

test('every link in the docs leads to a file, and to a heading in it', () => {
  const links = ['README.md', ...listed('docs')].flatMap((page) =>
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
