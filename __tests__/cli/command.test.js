import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '../../src/cli/run.js';
import { saying } from '../support/core.js';
import { chain, CONFIG, DIAMOND, edited, PLAN, planOf, SETTINGS_YAML, TIMELINE } from '../support/plans.js';
import { cli, CLI, directoryWith, execute, filesIn, NODE, writeAll } from '../support/processes.js';
import { read } from '../support/project.js';

const project = (rows = DIAMOND, more) =>
  directoryWith({ [PLAN]: planOf(rows), [CONFIG]: SETTINGS_YAML, ...more });
const AS_OF = ['--as-of', '2026-01-05'];

/** As `cli`, from the source and in this process, for the tests that have many cases. */
async function inProcess(cwd, args) {
  const result = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (result[name] += text) });
  const real = globalThis.process;
  const own = { cwd: () => cwd, stdin: {}, stdout: stream('stdout'), stderr: stream('stderr') };
  globalThis.process = Object.create(real, Object.getOwnPropertyDescriptors(own));
  try {
    const exit = await runCommand(args);
    return { ...result, exit };
  } finally {
    globalThis.process = real;
  }
}

const json = async (cwd, args = [], start = cli) =>
  JSON.parse((await start(cwd, [...args, '--format', 'json'])).stdout);

test('it writes the files and prints the report; a second run changes no byte', async () => {
  const cwd = project();
  chmodSync(join(cwd, PLAN), 0o640);
  const first = await cli(cwd, AS_OF, { SOURCE_DATE_EPOCH: '1800000000' });
  expect(first).toEqual({ exit: 0, stderr: '', stdout: saying(/Project Start: +2027-02-22[^]*Wrote/) });
  expect(first.stdout).not.toContain('\x1b');
  const files = filesIn(cwd);
  expect(Object.keys(files).sort()).toEqual([CONFIG, TIMELINE, PLAN]);
  expect(files[TIMELINE]).toContain('generated: "2027-01-15T08:00:00Z"');
  expect(statSync(join(cwd, PLAN)).mode & 0o777).toBe(0o640);
  expect([(await cli(cwd, [])).exit, (await cli(cwd, ['--check'])).exit, filesIn(cwd)]).toEqual([
    0,
    0,
    files,
  ]);
});

test.each([
  [['--dry-run'], DIAMOND, 0, 'would write'],
  [['--check'], DIAMOND, 1, 'run `delivery-timeline`'],
  [['--check', '--fail-on', 'never'], DIAMOND, 0, 'up-to-date'],
  [['--dry-run', '--format', 'markdown'], chain(0), 1, '### ❌'],
  [['--fail-on', 'never'], chain('soon'), 2, `${PLAN}:6`],
  [['--qa-round', '2'], DIAMOND, 2, 'Did you mean `--qa-rounds`?'],
  [['--qa-days', '--check'], DIAMOND, 2, '`--qa-days` has no value'],
  [['--handoff-days', '0'], DIAMOND, 2, CONFIG],
  [['--deploy-date', '2027-03-27'], DIAMOND, 2, '--on-day-off previous'],
  [['--format', 'xml'], DIAMOND, 2, '`json`'],
  [['.', 'other'], DIAMOND, 2, 'second directory'],
  [['--config-file', 'none.yml'], DIAMOND, 2, 'does not exist'],
  [['--timeline-file', 'implementation'], DIAMOND, 2, 'is a directory'],
  [['--against', 'main'], DIAMOND, 2, 'git repository'],
  [['--help'], DIAMOND, 0, 'Usage: delivery-timeline'],
])('%j writes nothing', async (args, rows, exit, said) => {
  const cwd = project(rows);
  const before = filesIn(cwd);
  expect(await inProcess(cwd, args)).toEqual({ exit, stderr: '', stdout: saying(said) });
  expect(filesIn(cwd)).toEqual(before);
});

test("the command's version is the package's", async () => {
  expect((await cli(directoryWith(), ['--version'])).stdout).toBe(
    `${JSON.parse(read('package.json')).version}\n`,
  );
});

test('away from a terminal it never asks, and unusable input is JSON too', async () => {
  expect(await json(directoryWith())).toMatchObject({
    version: 1,
    status: 'fail',
    plans: [{ timeline: null, findings: [{ check: 'valid-input' }] }],
  });
  expect((await json(directoryWith({ [PLAN]: planOf(DIAMOND) }))).plans[0].findings).toHaveLength(3);
});

test('it finds the plan and the config from wherever it is run', async () => {
  const root = directoryWith({
    '.git/HEAD': '',
    [CONFIG]: SETTINGS_YAML,
    [`a/${PLAN}`]: planOf(DIAMOND),
    [`b/${PLAN}`]: planOf(DIAMOND),
  });
  const places = [
    [root, ['a']],
    [root, [`a/${PLAN}`]],
    [join(root, 'a'), []],
    [join(root, 'a/implementation'), []],
    [join(root, 'b'), ['../a/']],
    [directoryWith(), [join(root, 'a')]],
  ];
  for (const [cwd, args] of places) {
    expect((await json(cwd, [...args, '--dry-run', ...AS_OF], inProcess)).plans).toMatchObject([
      { status: 'pass', timeline_file: `a/${TIMELINE}` },
    ]);
  }
  expect((await cli(root, ['a', '--timeline-file', '../t.yaml'])).stdout).toContain('outside the repository');
});

test('outside a repository, the timeline can be anywhere', async () => {
  const root = directoryWith({ [`shop/${PLAN}`]: planOf(DIAMOND), [`shop/${CONFIG}`]: SETTINGS_YAML });
  await cli(join(root, 'shop'), ['--timeline-file', '../out/t.yaml']);
  expect(filesIn(root)['out/t.yaml']).toContain(`milestones_file: ../shop/${PLAN}\n`);
});

test('a plan that is a link stays one', async () => {
  const cwd = directoryWith({ 'real.yaml': planOf(DIAMOND), [CONFIG]: SETTINGS_YAML });
  symlinkSync('real.yaml', join(cwd, 'milestones.yaml'));
  await cli(cwd, []);
  expect([lstatSync(join(cwd, 'milestones.yaml')).isSymbolicLink(), filesIn(cwd)['real.yaml']]).toEqual([
    true,
    saying('estimated_days: 3'),
  ]);
});

test('if one file cannot be written, none is', async () => {
  const cwd = project();
  const before = filesIn(cwd);
  // The name is allowed, but too long to have a temporary file beside it.
  expect(await cli(cwd, ['--timeline-file', `${'t'.repeat(248)}.yaml`])).toMatchObject({
    exit: 2,
    stdout: saying('could not be written'),
  });
  expect(filesIn(cwd)).toEqual(before);
});

test('--against compares with the merge base', async () => {
  const cwd = project();
  const git = (command) =>
    execFileSync(
      'git',
      ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...command.split(' ')],
      { cwd, stdio: 'ignore' },
    );
  await cli(cwd, []);
  ['init -b main', 'add .', 'commit -m one', 'branch work'].forEach(git);
  writeAll(cwd, { [PLAN]: planOf(edited(DIAMOND, 'a', { 1: 20 })) });
  ['commit -am two', 'checkout work'].forEach(git);
  writeAll(cwd, { [PLAN]: planOf(edited(DIAMOND, 'b', { 1: 8 })) });
  expect((await json(cwd, ['--against', 'main'])).plans[0].change).toMatchObject({
    delivery_days: 3,
    edits: [{ id: 'b' }],
  });
  expect((await json(cwd, ['--against', 'main', '--qa-days', '8'])).plans[0].change.delivery_days).toBe(
    3 + 5,
  );
  expect(await cli(cwd, ['--against=--output=x'])).toMatchObject({
    exit: 2,
    stdout: saying('git knows no commit'),
  });
});

// util-linux's `script` lends a program a terminal.
const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');

(hasScript ? describe : describe.skip)('on a terminal', () => {
  /** `answers` are typed in turn, each once its question has appeared. */
  function converse(cwd, answers, env) {
    let heard = 0;
    const onOutput = (output, stdin) => {
      if (answers.length === 0 || !output.slice(heard).includes(answers[0][0])) return;
      heard = output.length;
      stdin.write(answers.shift()[1]);
    };
    return execute('script', ['-qec', `'${NODE}' '${CLI}' --as-of 2026-01-05`, '/dev/null'], {
      cwd,
      env,
      onOutput,
    });
  }

  test('it asks for what is missing, and again after a bad answer', async () => {
    const cwd = directoryWith({ [`a/${PLAN}`]: planOf(chain(1)), [`b/${PLAN}`]: planOf(DIAMOND) });
    const { exit, stdout } = await converse(cwd, [
      ['holds the plan [1-2]', '2\n'],
      ['deploy date (', '03/04/2027\n'],
      ['ambiguous', '27 March 2027\n'],
      ['Number of QA rounds', '1\n'],
      ['each QA round', '3\n'],
      ['Deploy on [1-2]', '1\n'],
    ]);
    expect([exit, filesIn(cwd)[`b/${TIMELINE}`]]).toEqual([0, saying('project_start_date: "2027-02-22"')]);
    expect(stdout).toContain('\x1b[32m✓');
  });

  test('giving up writes nothing', async () => {
    const cwd = directoryWith({ [PLAN]: planOf(DIAMOND) });
    expect([(await converse(cwd, [['deploy date (', '\x04']])).exit, Object.keys(filesIn(cwd))]).toEqual([
      2,
      [PLAN],
    ]);
  });

  test('NO_COLOR is honoured', async () => {
    expect(await converse(project(), [], { NO_COLOR: '1' })).toMatchObject({
      exit: 0,
      stdout: expect.not.stringContaining('\x1b'),
    });
  });
});
