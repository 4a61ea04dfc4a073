import { parseYaml } from '../../../../src/core/input/files/yaml.js';
import { formatMilestoneKeys } from '../../../../src/core/input/plan/key-help.js';
import { PLAN_KEYS } from '../../../../src/core/input/plan/keys.js';
import { readPlan } from '../../../../src/core/input/plan/read-plan.js';
import { planSchema } from '../../../../src/core/input/plan/schema.js';
import { run, saying } from '../../../support/core.js';
import { PLAN, planOf } from '../../../support/plans.js';

const TEAM = ['Anna', 'Ben'];
const DATE = '2027-03-01';

/** Returns every finding from reading a plan's text, with `members` as its team. */
function findingsOf(text, members = TEAM) {
  const rules = { range: 'high', hoursPerDay: 8, daysPerWeek: 5, qaRounds: 1, members, hasTeam: true };
  const findings = [];
  const { plan } = readPlan(parseYaml(text, PLAN, findings), PLAN, rules, findings);
  return [...findings, ...plan.progressNotices];
}

/** Returns a plan of one milestone, whose `lines` begin on line 4. */
const milestoneWith = (...lines) =>
  ['milestones:', '  - id: a', '    duration: 3d'].concat(lines.map((line) => `    ${line}`)).join('\n');

const dated = (keys) => keys.split(' ').map((key) => `${key}: ${DATE}`);
const noticeNaming = (key, line) => ({
  check: 'clear-input',
  severity: 'notice',
  line,
  remedy: saying(`\`${key}\``),
});

/** Ways to write each thing that are not read, by the key or the status that the notice must name. */
const IGNORED = {
  'status: done': [
    'done: true',
    'completed: yes',
    'is_done: true',
    'finished: ✅',
    'state: done',
    'stage: Shipped',
    'progress: complete',
    'done: 1',
    'completed: 1',
  ],
  'status: blocked': [
    'blocked: true',
    'isBlocked: yes',
    'on_hold: true',
    'current_status: paused',
    'blocked: waiting on legal',
    'on_hold: Notice period',
    ...dated('blocked blocked_since paused_on'),
  ],
  'status: in_progress': [
    'started: true',
    'wip: yes',
    'in_progress: true',
    'state: In Progress',
    'phase: in_progress',
    'progress: { state: wip }',
  ],
  'status: in_review': ['in_review: true', 'column: Code review'],
  'status: cancelled': [
    'cancelled: true',
    'state: dropped',
    ...dated('cancelled_at canceled_on dropped_date'),
  ],
  status: ['status: [done]', 'status: { state: done }'],
  percent_complete: [
    'percent: 60',
    'pct_complete: 60',
    'progress: 60',
    'progress: 0.6',
    'progress: 3/5',
    'progress: 60% done',
    'complete: 60%',
    'completion: 60%',
    'done: 60%',
    'percentage: 60',
    'progress_pct: 60',
    '"% complete": 60',
    'percent_dne: 60',
    'done: 1%',
    'progress: { percent: 60 }',
  ],
  remaining: ['days_left: 2', 'hours_remaining: 6', 'remains: 2 days', 'days_to_go: 2', 'outstanding: 1w'],
  remaining_at: dated('remaining_on remaining_as_of remaining_date remaining_updated'),
  started_at: dated('start actual_start began begun_on date_started work_started kickoff startd_on'),
  completed_at: dated(
    'finishd_at compleded_at completed finished finished_on done_at date_completed completion_date actual_end closed_at merged_at ended ended_on',
  ),
  not_before: dated(
    'planned_start starts_on earliest no_earlier_than wait_until earliest_strat blocked_until on_hold_until',
  ),
  due: [
    ...dated(
      'targt_date complete_by finish_date finish_by done_by expected_completion plannedend delivery_date deu ends ending finishes ships_on end_date finish not_after no_later_than',
    ),
    'eta: mid March',
    `dates: { due: ${DATE} }`,
    `planned: { end: ${DATE} }`,
  ],
  owner: ['owned_by: Anna', 'owned_by: Zoe', 'owners: [Anna, Ben]', 'tech_owner: Ben', 'onwer: Anna'],
  assignee: [
    'assign_to: Anna',
    'asigned_to: Anna',
    'responsible: Anna',
    'who: Ben',
    'lead: "@anna"',
    'developers: [Anna, Ben]',
  ],
  tasks_file: ['tasks: t.yaml', 'task_list: tasks/a.yml', 'tasks_path: a.json'],
  issue: ['github_issue: 41', 'issue_number: "#41"', 'isue: 41'],
  github_milestone: ['gh_milestone: v1', 'github_milstone: v1'],
  workweek: [
    'allocation: 50%',
    'allocation: 50',
    'fte: 0.5',
    'capacity: 80%',
    'part_time: true',
    'allocation: { Anna: 50% }',
    'time_share: 50%',
    'percent_time: 50%',
    'pct_of_time: 50',
    'days_per_week: 3',
    'hours_per_day: 4',
    'assignee: { name: Anna, allocation: 50% }',
    'assignees: [{ name: Anna, focus: 50% }, Ben]',
    'owner: { name: Anna, days_per_week: 3 }',
  ],
  name: ['nmae: Search', 'titel: Search'],
  notes: ['ntoes: Large'],
};

test.each(Object.entries(IGNORED).flatMap(([key, lines]) => lines.map((line) => [line, key])))(
  '`%s` gets one notice, which names `%s`',
  (line, key) => expect(findingsOf(milestoneWith(line))).toMatchObject([noticeNaming(key, 4)]),
);

const OWN_KEYS = [
  ...dated(
    'created_at updated_at review_date approved_on last_reviewed demo_date contract_end archive_after issued valid_until date',
  ),
  ...dated('contract_start campaign_start_date design_review_completed cert_not_after removed_at'),
  'design_status: done',
  'blocked: no',
  'blocked: not any more',
  'blocked: 0',
  'blocked_reason: legal',
  'blocked_by: legal',
  'descoped: offline mode',
  'done: 0',
  'merged: 1',
  'phase: discovery',
  'status: []',
  'requests_per_day: 4000',
  'market_share: 50%',
  `contract: { start: ${DATE}, end: ${DATE} }`,
  `dates: { review: ${DATE}, invoice_due: soon }`,
  'budget: { remaining: 5000 }',
  'rollout: { percent: 10 }',
  'tasks: { done: 3, total: 5 }',
  'assignee: { name: Anna, role: lead }',
  'risk_notes: The vendor is slow',
  'completion_notes: Most of it was done in March 2027',
  'definition_of_done: All tests pass',
  'done_when: [tests pass, docs written]',
  'completed_by: Anna',
  'created_by: Anna',
  'reviewer: Ben',
  'qa_lead: Ben',
  'assigner: Anna',
  'product_owner: Zoe',
  'owner_email: zoe@example.org',
  'team: platform',
  'target_audience: junior staff',
  'target_version: 2027.1',
  'target_coverage: 80%',
  'rollout_percent: 10',
  'traffic_allocation: 50%',
  'availability: 99.9%',
  'confidence: 70%',
  'capacity: 5000',
  'start_command: npm start',
  'progress: 4 of the 9 screens are drawn',
  'status_page: https://example.org/status',
  'review_status: approved',
  'needs_review: true',
  'optional: true',
  'done: false',
  'state: Texas',
  'stage: beta',
  'phase: 2',
  'priority: 1',
  'task_count: 12',
  'tasks: [design, build]',
  'issue_count: 3',
  'design_file: a.md',
  'branch_name: search',
  'milestone_type: feature',
  'tag: v1',
  'node: 20',
  'votes: 3',
  'game: chess',
];

test.each(OWN_KEYS)("`%s` is the team's own", (line) => {
  expect(findingsOf(milestoneWith(line))).toEqual([]);
  expect(findingsOf(milestoneWith(line), [])).toEqual([]);
});

test.each([
  ['done: true', 'status: done'],
  ['wip: true', 'status: in_review'],
  ['percent: 60', 'percent_complete: 60'],
  ['owned_by: Anna', 'assignee: Anna'],
  ['blocked: waiting on legal', 'status: blocked'],
  [`blocked_since: ${DATE}`, 'status: done'],
  [`blocked_until: ${DATE}`, `not_before: ${DATE}`],
  [`dates: { end: ${DATE} }`, `due: ${DATE}`],
  [`finishd_at: ${DATE}`, `completed_at: ${DATE}`],
])('`%s` loses nothing beside `%s`', (...lines) => expect(findingsOf(milestoneWith(...lines))).toEqual([]));

test.each([
  [[`dates: { start: ${DATE}, end: ${DATE} }`], 4, 4],
  [['dates:', `  start: ${DATE}`, `  end: ${DATE}`], 5, 6],
])('each key in %j gets its own notice', (lines, startLine, endLine) => {
  expect(findingsOf(milestoneWith(...lines))).toMatchObject([
    { ...noticeNaming('started_at', startLine), message: saying('`start` in the `dates` of `a`') },
    noticeNaming('due', endLine),
  ]);
});

test('a key that is indented under a heading gets only the notice about its indentation', () => {
  const findings = findingsOf(milestoneWith('dates:', `  due: ${DATE}`));
  expect(findings).toMatchObject([{ line: 5, message: saying('`due` is inside `dates`') }]);
});

test.each([
  ['due_diligence: true', 'due'],
  ['dues: 30', 'due'],
  [`invoice_due: ${DATE}`, 'due'],
  ['budget_remaining: 5000', 'remaining'],
  ['states: [CA]', 'status'],
])('`%s` keeps the notice that release 1.2.0 gave it', (line, key) => {
  expect(findingsOf(milestoneWith(line))).toMatchObject([noticeNaming(key, 4)]);
});

test('a flag that contradicts the status gets a notice', () => {
  const findings = findingsOf(milestoneWith('blocked: true', 'status: in_progress'));
  expect(findings).toMatchObject([noticeNaming('status: blocked', 4)]);
});

test('with no named members, only a word of our own keys points to a person', () => {
  expect(findingsOf(milestoneWith('owned_by: Anna'), [])).toMatchObject([noticeNaming('owner', 4)]);
  expect(findingsOf(milestoneWith('lead: Anna'), [])).toEqual([]);
});

test.each([
  ['delivery_progres: qa', 'delivery_progress'],
  ['projcet: shop', 'project'],
  ['mtea: { author: Anna }', 'meta'],
  ['meta: { delivry_progress: qa }', 'delivery_progress'],
  ['project: { nmae: shop }', 'name'],
  [`delivery_progress: { phase: merge, startd_at: ${DATE} }`, 'started_at'],
  ['delivery_progress: { phsae: qa }', 'phase'],
])('`%s` at the top gets one notice, which names `%s`', (line, key) => {
  expect(findingsOf(`${line}\n${milestoneWith()}`)).toMatchObject([noticeNaming(key, 1)]);
});

test.each(['lga: 2', 'lags: 2', 'wait_days: 2'])(
  '`%s` in a link gets one notice, which names `lag`',
  (pair) => {
    const text = `${milestoneWith(`dependencies: [{ id: b, tag: 2, ${pair} }]`)}\n  - { id: b, duration: 1d }`;
    expect(findingsOf(text)).toMatchObject([noticeNaming('lag', 4)]);
  },
);

const DATE_SPELLINGS = Object.values(PLAN_KEYS.milestone)
  .filter(({ kind }) => kind === 'date')
  .flatMap(({ name, aliases = [] }) => [name, ...aliases]);

test.each(DATE_SPELLINGS)('`%s` with its second letter doubled is a typo of it', (spelling) => {
  const typo = spelling.slice(0, 2) + spelling.slice(1);
  expect(findingsOf(milestoneWith(`${typo}: ${DATE}`))).toMatchObject([noticeNaming(spelling, 4)]);
});

test('a key gets one notice for the plan whatever its values, and fails nothing', async () => {
  const values = ['true', '60%', DATE];
  const rows = Array.from({ length: 30 }, (_, index) => [`m${index}`, 1, [], { done: values[index % 3] }]);
  const { findings, status } = await run({ [PLAN]: planOf(rows) });
  expect(status).toBe('pass');
  expect(findings).toMatchObject([{ check: 'clear-input', message: saying('`m0`, `m1`, `m2` and 27 more') }]);
});

test("the editors' schema accepts aliases in place of the main names", () => {
  const milestones = [{ id: 'b', title: 'Search', depends_on: ['a'], duration: '3 days', deadline: DATE }];
  expect(planSchema.safeParse({ metadata: {}, milestones }).success).toBe(true);
});

test('the help lists every key that is offered, within 80 columns', () => {
  const help = formatMilestoneKeys();
  for (const { name, isUnlisted } of Object.values(PLAN_KEYS.milestone)) {
    if (!isUnlisted) expect(help.split(/[\s,]+/)).toContain(name);
  }
  expect(help).not.toContain('start_after');
  expect(help.split('\n').filter((line) => line.length > 80)).toEqual([]);
});
