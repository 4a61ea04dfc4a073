import { readFileSync } from 'node:fs';
import { saying } from '../../support/core.js';
import { chain, DIAMOND, PLAN, planOf, SETTINGS, TIMELINE } from '../../support/plans.js';
import { cli, directoryWith, filesIn } from '../../support/processes.js';
import { action } from '../../support/runner.js';

const inWorkspace = async (plan, inputs, env) => {
  const workspace = directoryWith({ [PLAN]: plan });
  return { workspace, ...(await action(workspace, { ...SETTINGS, ...inputs }, { env })) };
};

test('with no token it writes the workspace, says so, and sets every output', async () => {
  const env = { SOURCE_DATE_EPOCH: '1800000000' };
  const { workspace, exit, outputs, summary } = await inWorkspace(planOf(DIAMOND), {}, env);
  expect(exit).toBe(0);
  expect(outputs).toEqual({
    status: 'pass',
    changed: 'true',
    operation: 'written',
    'commit-sha': '',
    'pull-request-number': '',
    'pull-request-url': '',
    'issue-number': '',
    'issue-url': '',
    'report-file': expect.any(String),
    'json-file': expect.any(String),
    'timeline-file': TIMELINE,
    'project-start-date': '2027-02-22',
    'deploy-date': '2027-03-26',
    'total-development-days': '12',
    'total-delivery-days': '24',
    // 24 working days from Mon 5 Jan 2026, which is 319 before the deploy.
    'earliest-deploy-date': '2026-02-06',
    'likely-deploy-date': expect.stringMatching(/^2026-02-(1|2)\d$/),
    'margin-days': '295',
    'on-time-chance': '1',
  });
  expect(summary).toContain('worked on the workspace');
  expect(readFileSync(outputs['report-file'], 'utf8')).toBe(summary);
  expect(JSON.parse(readFileSync(outputs['json-file'], 'utf8'))).toMatchObject({
    version: 1,
    plans: [{ critical_path: ['a', 'b', 'd'] }],
  });

  const byCommand = directoryWith({ [PLAN]: planOf(DIAMOND) });
  await cli(
    byCommand,
    Object.entries(SETTINGS).map(([name, value]) => `--${name}=${value}`),
    env,
  );
  expect(filesIn(workspace)).toEqual(filesIn(byCommand));
  expect((await action(workspace, { mode: 'workspace' })).outputs).toMatchObject({
    changed: 'false',
    operation: 'none',
  });
});

test.each([
  [chain(0), undefined, 'error', 1, 'fail'],
  [chain(0), undefined, 'never', 0, 'fail'],
  [chain(1), 'odd', '', 0, 'warn'],
  [chain(1), 'odd', 'warning', 1, 'warn'],
  [chain('soon'), undefined, 'never', 1, 'fail'],
])('%j with strategy %s and fail-on %j exits %i', async (rows, strategy, failOn, exit, status) => {
  const result = await inWorkspace(planOf(rows, strategy), { mode: 'workspace', 'fail-on': failOn });
  expect(result).toMatchObject({ exit, outputs: { status, 'timeline-file': TIMELINE } });
  expect(result.commands[0]).toMatch(/^::(error|warning) .*file=implementation\/milestones.yaml,line=\d+::/);
});

test('every bad input is reported at once, and nothing is written', async () => {
  const { workspace, exit, commands } = await inWorkspace(planOf(DIAMOND), {
    mode: 'comit',
    comment: 'maybe',
    'qa-days': 'x',
  });
  expect([exit, Object.keys(filesIn(workspace))]).toEqual([1, [PLAN]]);
  expect(commands).toEqual([
    saying('Did you mean `commit`?'),
    saying('`comment` input'),
    saying('`qa-days` input'),
  ]);
});

test("a plan's text is never a workflow command", async () => {
  const text = JSON.stringify('::set-output name=x::y\n::stop-commands::z ##[error]w');
  const { commands, outputs } = await inWorkspace(
    `project: ${text}\nmilestones:\n- { id: ${text}, duration: 0d }`,
  );
  expect(commands).toEqual([saying(/^::error title=no-zero-duration(?!.*##\[)/)]);
  expect(readFileSync(outputs['report-file'], 'utf8')).toMatch(/^(?!.*##\[).*## \[error]w/s);
});
