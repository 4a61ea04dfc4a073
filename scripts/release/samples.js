// What a release is run on when it is recorded. Add to these whenever a release learns to store or say more.
const PLAN = 'implementation/milestones.yaml';
const CONFIG = '.github/delivery-timeline.yml';
const SETTINGS = 'deploy-date: 2027-10-29\nqa-rounds: 2\nqa-days: 3\n';
const EXPORTS = 'exports: [markdown, ics, csv]\n';

const plan = ({ strategy = 'risk-first', ledger = '1.5 weeks', status = '' } = {}) => `# The autumn release
project: Billing
meta: { ordering_strategy: ${strategy} }
milestones:
  - id: ledger
    name: "Ledger: café & 日本語"
    estimated_duration: ${ledger} # agreed in May
${status}  - { id: invoices, name: 'No', dependencies: [ledger], estimated_duration: 4-6 days }
  - id: refunds
    depends_on: ledger
    duration: 20 hours
  - id: launch
    dependencies: [invoices, refunds]
    estimated_days: 2
`;

const CALENDAR = `BEGIN:VCALENDAR
BEGIN:VEVENT
SUMMARY:Company day
DTSTART;VALUE=DATE:20200915
RRULE:FREQ=YEARLY
END:VEVENT
BEGIN:VEVENT
SUMMARY:Office move
DTSTART;VALUE=DATE:20271011
DTEND;VALUE=DATE:20271013
END:VEVENT
END:VCALENDAR
`;
const CALENDARS = 'country: US\ndays-off: [2027-10-04..2027-10-05, office.ics]\n';

const EVERY_KEY = `on-day-off: next
range: mid
hours-per-day: 6
handoff-days: 0
phases: { pr-review: 1, review-feedback: 3, deployment: 2, signoff: 2 }
workweek: sun-thu
checks: { no-zero-duration: warning }
max-slip: 4
plans: [.]
`;

const TEAM = `team:
  - backend
  - name: mobile
    days-off: [2027-09-06..2027-09-10, office.ics]
deploy-freezes: [2027-11-01..2027-11-12, mon]
working-days: [Columbus Day]
country: US
`;

const teamPlan = ({ strategy = 'risk-first', api = '', app = '', top = '' } = {}) => `project: Field app
meta: { ordering_strategy: ${strategy} }
${top}milestones:
  - id: api
    estimated_duration: 6 days
    assignee: backend
${api}  - id: app
    dependencies: [{ id: api, lag: 2 days }]
    estimated_duration: 1-2 weeks
    assignee: mobile
${app}  - id: sync
    dependencies: [api]
    estimated_duration: 4 days
    not_before: 2027-09-01
  - id: docs
    estimated_duration: 3 days
  - id: beta
    dependencies: [app, sync]
    estimated_duration: 2 days
    assignee: [backend, mobile]
    due: 2027-10-15
`;
const UNDER_WAY = {
  api: '    status: done\n    started_at: 2027-07-12\n    completed_at: 2027-07-22\n',
  app: '    status: in_progress\n    started_at: 2027-07-28\n    remaining: 8 days\n',
};
const withTeam = (options, more = '') => ({
  [PLAN]: teamPlan(options),
  [CONFIG]: SETTINGS + TEAM + more,
  'office.ics': CALENDAR,
});

const PART_TIME = `team:
  - backend
  - { name: mobile, workweek: mon-wed, from: 2027-06-01, until: 2027-12-31 }
`;
const partTime = (options, more = '') => ({
  [PLAN]: teamPlan(options),
  [CONFIG]: SETTINGS + PART_TIME + more,
});

const TASKS = 'implementation/tasks/app.yaml';
const appTasks = (first) => `tasks:
  - { id: app-001, estimate_minutes: 120${first} }
  - { id: app-002, estimate_minutes: 120 }
  - { id: app-003, estimate_minutes: 240 }
`;
const tracked = (api = '') => ({
  ...partTime({ api, app: '    tasks_file: app.yaml\n' }, `${EXPORTS}progress-from: [commits, tasks]\n`),
  [TASKS]: appTasks(''),
});
const TICKED = { [TASKS]: appTasks(', status: done, completed_at: 2027-07-27') };

/** Progress that only the commits and a task file record. */
const WORKED = [
  { date: '2027-07-05', message: 'Add the plan', files: tracked() },
  { date: '2027-07-12', message: 'feat(api): add the routes', files: { 'api.js': '1' } },
  { date: '2027-07-20', message: 'feat(api): add paging\n\nCloses api', files: { 'api.js': '2' } },
  { date: '2027-07-27', message: 'feat(app): add the shell', files: { 'app.js': '1', ...TICKED } },
  { date: '2027-07-28', message: 'Add the list (app-002)', files: { 'app.js': '2' } },
];

/** Statuses with no dates, which the plan's history gives. */
const TYPED = [
  { date: '2027-07-05', message: 'Add the plan', files: partTime() },
  { date: '2027-07-12', message: 'Start', files: partTime({ api: '    status: in_progress\n' }) },
  {
    date: '2027-07-26',
    message: 'Update',
    files: partTime({ api: '    status: done\n', app: '    status: in_progress\n    remaining: 9 days\n' }),
  },
  {
    date: '2027-07-28',
    message: 'Update',
    files: partTime({ api: '    status: done\n', app: '    status: blocked\n    remaining: 9 days\n' }),
  },
];

/** A plan that must start on 15 September, and the days on which its status issue is brought up to date. */
export const WATCHED = {
  files: { [PLAN]: plan(), [CONFIG]: SETTINGS },
  days: ['2027-08-23', '2027-08-30', '2027-09-06', '2027-09-20'],
};

/** Repositories whose files are stored as the release wrote them. */
export const PROJECTS = {
  defaults: { [PLAN]: plan(), [CONFIG]: SETTINGS + EXPORTS },
  calendars: { [PLAN]: plan(), [CONFIG]: SETTINGS + EXPORTS + CALENDARS, 'office.ics': CALENDAR },
  'multi-pr': {
    [PLAN]: plan({ strategy: 'multi-pr' }).replaceAll('\n', '\r\n'),
    [CONFIG]: SETTINGS + EXPORTS + CALENDARS,
    'office.ics': CALENDAR,
  },
  'every-key': { [PLAN]: plan(), [CONFIG]: SETTINGS + EXPORTS + EVERY_KEY },
  'under-way': { [PLAN]: plan({ status: '    status: done\n' }), [CONFIG]: SETTINGS + EXPORTS },
  team: withTeam({}, EXPORTS),
  'team-under-way': withTeam({ strategy: 'multi-pr', ...UNDER_WAY }, EXPORTS),
  'team-by-number': { [PLAN]: plan(), [CONFIG]: `${SETTINGS}${EXPORTS}team: 1\nodds: false\n` },
  'part-timer-with-tasks': { ...tracked(), ...TICKED },
};

const sound = { [PLAN]: plan(), [CONFIG]: SETTINGS };
const faulty = { ...sound, [PLAN]: plan({ ledger: '0 days' }) };
const doubtful = { ...sound, [PLAN]: plan({ strategy: 'demo-first' }) };
const unusable = { ...sound, [PLAN]: plan({ ledger: 'soon' }) };
const everySetting = {
  'base-directory': 'app',
  'milestones-file': 'app/plan.yaml',
  'timeline-file': 'app/dates.yaml',
  'deploy-date': '2027-07-05',
  'qa-rounds': '1',
  'qa-days': '4',
  'on-day-off': 'previous',
  country: 'US',
  'config-file': 'app/config.yml',
};
const elsewhere = { 'app/plan.yaml': plan(), 'app/config.yml': 'handoff-days: 2\n' };

/** Runs of the command (`args`) or the action (`inputs`). `committed` is what git has on `main`; `commits` is a whole history. */
export const RUNS = [
  { files: sound, args: [] },
  { files: sound, args: ['--check'] },
  { files: sound, args: ['--dry-run', '--as-of', '2027-10-01', '--fail-on', 'warning'] },
  { files: faulty, args: [] },
  { files: faulty, args: ['--fail-on', 'never'] },
  { files: doubtful, args: [] },
  { files: unusable, args: ['--fail-on', 'never'] },
  { files: elsewhere, args: Object.entries(everySetting).map(([name, value]) => `--${name}=${value}`) },
  {
    committed: sound,
    files: { [PLAN]: plan({ ledger: '3 weeks' }), [CONFIG]: `${SETTINGS}max-slip: 2\n` },
    args: ['--against', 'main'],
  },
  { files: withTeam(), args: ['--fail-on', 'warning'] },
  { files: sound, args: ['--team', 'ana, ben'] },
  { files: withTeam(UNDER_WAY), args: ['--as-of', '2027-10-04'] },
  { files: withTeam(UNDER_WAY), args: ['--deploy-date', '2027-11-03'] },
  { files: withTeam({ top: 'delivery_progress: { phase: signoff, started_at: 2027-08-02 }\n' }), args: [] },
  { committed: withTeam({ api: UNDER_WAY.api }), files: withTeam(UNDER_WAY), args: ['--against', 'main'] },
  { commits: WORKED, files: {}, args: ['--fail-on', 'warning'] },
  { commits: WORKED, files: {}, args: ['--progress-from', 'none'] },
  { commits: TYPED, files: {}, args: [] },
  { commits: TYPED, files: {}, args: ['--against', 'main~1'] },
  { files: withTeam(UNDER_WAY, 'odds: false\n'), inputs: { 'status-issue': 'true' } },
  { files: sound, inputs: { team: '2' } },
  { files: elsewhere, inputs: { ...everySetting, mode: 'workspace' } },
  { files: faulty, inputs: {} },
  { files: doubtful, inputs: { 'fail-on': 'warning' } },
];
