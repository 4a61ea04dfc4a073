// What the forecast must say after each of many short histories. They are run in memory, through git and through the API.
//
// The dates are in 2027, where 1 March, 29 March and 5 April are Mondays. Development must end on Wednesday 14 April, so
// the margin is the working days from the end of `launch` to that day.
import { PLAN, TIMELINE } from './plans.js';
import { listing, planning, shop, taskFile, toDo, work } from './stories.js';

const PLANNED = planning('03-01', shop());
/** `api` is out of the way. */
const BEGUN = [PLANNED, work('03-02', 'Closes api')];
const DONE = 'status: done';
const LATE = ['deploy-date-reachable'];

const story = (name, commits, asOf, expected, more) => ({ name, commits, asOf, expected, ...more });
const empty = (date, message) => ({ date, message });
/** Returns a commit that changes code as well. */
const withCode = ({ date, message, files }) => work(date, message, { files });

/** One commit on `billing`, and then two on `launch`. */
export const SCAFFOLDING = [
  ...BEGUN,
  work('04-01', 'feat(billing): add invoices'),
  work('04-02', 'feat(launch): add a page'),
  work('04-05', 'feat(launch): add a form'),
];
// If `billing` is done, `launch` runs from 2 to 9 April. If not, `billing` ends on the 15th, and the 4 days that are left
// of `launch` run from the 16th to the 22nd.
const HOPEFUL = { billing: 'done 04-01', launch: 'in_progress 04-02', margin: 3 };
const CONFIRMED = { ...HOPEFUL, unconfirmed: [], cautious: null };

const GUESSES = [
  story('one commit on the next milestone changes little', SCAFFOLDING.slice(0, -1), '04-05', {
    billing: 'in_progress 04-01',
    margin: -6,
    unconfirmed: [],
  }),
  story('two make a guess', SCAFFOLDING, '04-05', {
    ...HOPEFUL,
    unconfirmed: ['billing'],
    cautious: -6,
    warned: [],
  }),
  story(
    'an empty commit confirms it',
    [...SCAFFOLDING, empty('04-06', 'Closes billing')],
    '04-06',
    CONFIRMED,
  ),
  story('so does one with code', [...SCAFFOLDING, work('04-06', 'Closes billing')], '04-06', CONFIRMED),
  story(
    'and a status',
    [...SCAFFOLDING, planning('04-06', shop({ billing: { status: 'done' } }))],
    '04-06',
    CONFIRMED,
  ),
  story(
    'and all its tasks',
    [PLANNED, listing('03-01', toDo(2)), ...SCAFFOLDING.slice(1), listing('04-06', [DONE, DONE])],
    '04-06',
    CONFIRMED,
  ),
  story(
    'to deny it gives the cautious forecast',
    [...SCAFFOLDING, planning('04-05T15:00:00Z', shop({ billing: { status: 'in_progress' } }))],
    '04-05',
    { billing: 'in_progress 04-01', margin: -6, unconfirmed: [], cautious: null, warned: LATE },
  ),
  ...[
    ['03-05', ['api']],
    ['03-08', ['api']],
    ['03-09', []],
  ].map(([asOf, unconfirmed]) =>
    story(
      `a guess about 5 days that began on 2 March, as of ${asOf}`,
      [PLANNED, work('03-02', 'api: a'), work('03-03', 'billing: b'), work('03-04', 'billing: c')],
      asOf,
      { api: 'done 03-02', unconfirmed },
    ),
  ),
  story(
    'a plan that is late anyway has no cautious margin',
    [...BEGUN, work('04-08', 'billing: a'), work('04-09', 'launch: b'), work('04-12', 'launch: c')],
    '04-12',
    { margin: -2, unconfirmed: ['billing'], cautious: null, warned: LATE },
  ),
];

/** `billing` begins on 22 March with `before` tasks, and has `after` two days later. Its 10 days leave 1 to spare. */
export function growing(before, after) {
  return [
    ...BEGUN,
    listing('03-03', before),
    work('03-22', 'feat(billing): add invoices'),
    listing('03-24', after),
  ];
}
const fits = { margin: 1, unconfirmed: [], cautious: null };
/** What is expected if the 10 days of `billing` may have become `days`. */
const mayTake = (days) => ({ margin: 1, unconfirmed: ['billing'], cautious: 11 - days, warned: [] });
const hours = (...sizes) => sizes.map((size) => `estimate_hours: ${size}`);
const FOUR_TO_EIGHT = growing(toDo(4), toDo(8));

const GROWTH = [
  story('from 4 tasks to 8', FOUR_TO_EIGHT, '03-25', mayTake(20)),
  story('by exactly a quarter', growing(toDo(4), toDo(5)), '03-25', mayTake(13)),
  story('by a fifth', growing(toDo(5), toDo(6)), '03-25', fits),
  story('in size alone', growing(hours(1, 1, 2), hours(1, 1, 4)), '03-25', mayTake(15)),
  story('by many small tasks', growing(hours(8, 8, 8), hours(8, 8, 8, 1, 1, 1)), '03-25', fits),
  story('from 2 tasks to a backlog of 8', growing(toDo(2), toDo(8)), '03-25', mayTake(40)),
  story('from 2 tasks to 4', growing(toDo(2), toDo(4)), '03-25', fits),
  story(
    'from 2 tasks to 8 that were each written just before they were done',
    growing(toDo(2), [...Array(7).fill(DONE), '']),
    '03-25',
    { unconfirmed: [] },
  ),
  story(
    'before work began',
    [...BEGUN, listing('03-03', toDo(4)), listing('03-19', toDo(8)), work('03-22', 'billing: a')],
    '03-25',
    fits,
  ),
  // One task of eight is done on 24 March. That leaves 9 days of 10, or 18 of 20.
  ...[
    ['in the commit of the first tick', [listing('03-24', [DONE, ...toDo(7)])]],
    [
      'while the first task was marked in progress',
      [
        listing('03-19', ['status: in_progress', ...toDo(3)]),
        listing('03-22', ['status: in_progress', ...toDo(7)]),
        listing('03-24', [DONE, ...toDo(7)]),
      ],
    ],
  ].map(([name, edits]) =>
    story(name, [...BEGUN, listing('03-03', toDo(4)), ...edits], '03-24', {
      margin: 0,
      unconfirmed: ['billing'],
      cautious: -9,
    }),
  ),
  story(
    'on the day that work began',
    [...BEGUN, listing('03-03', toDo(4)), work('03-22', 'billing: a'), listing('03-22T15:00:00Z', toDo(8))],
    '03-25',
    fits,
  ),
  story('after `as-of`', FOUR_TO_EIGHT, '03-23', fits),
  ...[
    ['estimate', { days: 11 }, 0],
    // 7 of the 10 days are left on 25 March.
    ['`remaining`', { remaining: '7 days' }, 1],
    ['percentage', { percent_complete: 30 }, 1],
  ].map(([what, billing, margin]) =>
    story(
      `before an edit of the ${what}`,
      [...FOUR_TO_EIGHT, planning('03-25', shop({ billing }))],
      '03-25',
      {
        ...fits,
        margin,
      },
    ),
  ),
  story(
    'before a `remaining` is typed beside the `pending` that the plan came with',
    [
      planning('03-01', shop({ billing: { status: 'pending' } })),
      ...FOUR_TO_EIGHT.slice(1),
      planning('03-25', shop({ billing: { status: 'pending', remaining: '7 days' } })),
    ],
    '03-25',
    { ...fits, billing: 'in_progress 03-22' },
  ),
  story(
    'before an edit of something else',
    [...FOUR_TO_EIGHT, planning('03-25', shop({ billing: { days: '2 weeks', name: 'Invoices' } }))],
    '03-25',
    mayTake(20),
  ),
  story(
    'again after an edit of the estimate',
    [...FOUR_TO_EIGHT, planning('03-25', shop({ billing: { days: 8 } })), listing('03-26', toDo(12))],
    '03-26',
    { margin: 3, unconfirmed: ['billing'], cautious: -1 },
  ),
  story('of a milestone that is done', [...FOUR_TO_EIGHT, work('03-25', 'Closes billing')], '03-25', {
    unconfirmed: [],
  }),
];

const WITH_M2 = [...shop(), ['m2', 5]];
const renamed = (id, name) => [[id, 5, [], { name }]];
const PAYMENTS = planning('03-01', renamed('m1', 'Payments'));

const PLANNING = [
  story('adding a milestone', [PLANNED, planning('03-02', WITH_M2, 'Add m2 to the plan')], '03-09', {
    m2: 'waiting',
  }),
  story('adding one with code', [PLANNED, withCode(planning('03-02', WITH_M2, 'feat(m2): add'))], '03-09', {
    m2: 'waiting',
  }),
  story(
    'commits from before it was added',
    [PLANNED, work('03-02', 'm2: a'), work('03-03', 'Closes m2'), planning('03-04', WITH_M2)],
    '03-09',
    { m2: 'waiting' },
  ),
  story('work after it was added', [PLANNED, planning('03-02', WITH_M2), work('03-03', 'm2: a')], '03-04', {
    m2: 'in_progress 03-03',
  }),
  story(
    'an edit of the plan, its tasks and its timeline',
    [
      PLANNED,
      {
        date: '03-02',
        message: 'api: estimate again',
        files: {
          ...planning('03-02', shop({ api: { days: 6 } })).files,
          ...taskFile(''),
          [TIMELINE]: 'project: shop\n',
        },
      },
    ],
    '03-03',
    { api: 'waiting' },
  ),
  story(
    'an edit of the plan and of code',
    [PLANNED, withCode(planning('03-02', shop({ api: { days: 6 } }), 'api: a'))],
    '03-03',
    { api: 'in_progress 03-02' },
  ),
  story('an empty commit', [PLANNED, empty('03-02', 'api: a')], '03-03', { api: 'in_progress 03-02' }),
  story(
    'an edit of the plan that closes',
    [PLANNED, planning('03-02', shop({ launch: { days: 6 } }), 'Closes api')],
    '03-03',
    { api: 'done 03-02' },
  ),
  story('writing down two tasks', [...BEGUN, listing('03-03', toDo(2), 'Add b-1 and b-2')], '03-04', {
    billing: 'waiting',
  }),
  story(
    'writing down two tasks, with code',
    [...BEGUN, withCode(listing('03-03', toDo(2), 'Add b-1 and b-2'))],
    '03-04',
    { billing: 'in_progress 03-03' },
  ),
  story(
    'sizing a task',
    [...BEGUN, listing('03-03', toDo(1)), listing('03-04', hours(3), 'Estimate b-1')],
    '03-05',
    { billing: 'waiting' },
  ),
  story(
    'a merged pull request that writes down a task',
    [
      ...BEGUN,
      { ...listing('03-03', toDo(1), 'Add b-1'), branch: 'b-1' },
      { date: '03-04', merge: 'b-1', message: 'Merge pull request #7 from acme/b-1', files: taskFile('') },
    ],
    '03-05',
    { billing: 'waiting' },
  ),
  story(
    'a merged pull request that writes down a task, with code',
    [
      ...BEGUN,
      { ...withCode(listing('03-03', toDo(1), 'Add b-1')), branch: 'b-1' },
      work('03-04', 'Merge pull request #7 from acme/b-1', { merge: 'b-1', files: taskFile('') }),
    ],
    '03-05',
    { billing: 'in_progress 03-03' },
  ),
  story(
    'a new id keeps the commits',
    [PAYMENTS, work('03-02', 'm1: a'), planning('03-03', renamed('pay', 'Payments'))],
    '03-04',
    { pay: 'in_progress 03-02' },
  ),
  story(
    'a new id keeps the dates of the statuses',
    [
      PAYMENTS,
      planning('03-02', [['m1', 5, [], { name: 'Payments', status: 'in_progress' }]]),
      planning('03-03', [['pay', 5, [], { name: 'Payments', status: 'in_progress' }]]),
    ],
    '03-04',
    { pay: 'in_progress 03-02' },
  ),
  story(
    'a new id with a new name is another milestone',
    [PAYMENTS, work('03-02', 'm1: a'), planning('03-03', renamed('pay', 'Payroll'))],
    '03-04',
    { pay: 'waiting' },
  ),
  story(
    'numbering the milestones again',
    [
      PAYMENTS,
      work('03-02', 'm1: a'),
      planning('03-03', [...renamed('m1', 'Accounts'), ...renamed('m2', 'Payments')]),
    ],
    '03-04',
    { m1: 'waiting', m2: 'in_progress 03-02' },
  ),
  story(
    'an edit of the plan before it was moved',
    [
      { date: '03-01', files: { 'plan.yaml': PLANNED.files[PLAN] } },
      {
        date: '03-02',
        message: 'api: estimate again',
        files: { 'plan.yaml': PLANNED.files[PLAN].replace('5 days', '6 days') },
      },
      {
        date: '03-03',
        files: { 'plan.yaml': null, [PLAN]: PLANNED.files[PLAN].replace('5 days', '6 days') },
      },
    ],
    '03-04',
    { api: 'waiting' },
  ),
];

/** Development ends on 12 April, with 2 days to spare. Nobody closes `api`. */
const IN_QA = [
  PLANNED,
  work('03-02', 'feat(api): a'),
  work('03-09', 'feat(billing): b'),
  work('03-22', 'feat(billing): c'),
  work('03-23', 'Closes billing'),
  work('04-12', 'feat(launch): d\n\nCloses launch'),
];
const MOVED_ON = IN_QA.slice(0, 4);

const FINISHED_WORK = [
  ...['test', 'refactor', 'perf', 'build', 'ci'].map((type) =>
    story(`a ${type} commit during QA`, [...IN_QA, work('04-20', `${type}(api): e`)], '04-21', {
      api: 'done 03-02',
      margin: 2,
    }),
  ),
  story(
    'upkeep before work has moved on is work',
    [PLANNED, work('03-02', 'feat(api): a'), work('03-04', 'test(api): b'), ...MOVED_ON.slice(2)],
    '03-23',
    { api: 'done 03-04' },
  ),
  story(
    'closing what depends on it',
    [PLANNED, work('03-02', 'api: a'), work('03-10', 'Closes billing')],
    '03-10',
    {
      api: 'done 03-02',
    },
  ),
  story(
    'closing what depends on it indirectly',
    [PLANNED, work('03-02', 'api: a'), work('03-10', 'Closes launch')],
    '03-10',
    { api: 'done 03-02', billing: 'waiting' },
  ),
  story('a feature reopens it', [...MOVED_ON, work('03-23', 'feat(api): e')], '04-02', {
    api: 'overdue 03-02',
  }),
  story('during QA, for two quiet days', [...IN_QA, work('04-15', 'feat(api): e')], '04-19', {
    api: 'overdue 03-02',
  }),
  story('and not for three', [...IN_QA, work('04-15', 'feat(api): e')], '04-20', { api: 'done 04-15' }),
  story(
    'which upkeep does not interrupt',
    [...IN_QA, work('04-15', 'feat(api): e'), work('04-19', 'test(api): f')],
    '04-20',
    { api: 'done 04-15' },
  ),
  story(
    'upkeep after a status said that it is done',
    [...MOVED_ON, planning('03-23', shop({ api: { status: 'done' } })), work('03-24', 'test(api): e')],
    '03-25',
    { api: 'done 03-02' },
  ),
];

const withTasks = (tasks, ...later) => [...BEGUN, listing('03-03', tasks), ...later];
const DATED = 'status: done, completed_at: 2027-03-04';

const TASK_FILES = [
  story('a tick dates a task', withTasks([DATED, ''], listing('03-17', [DATED, DONE])), '03-18', {
    billing: 'done 03-17',
  }),
  story(
    'unless a commit names it',
    withTasks([DATED, ''], work('03-10', 'Add tax (b-2)'), listing('03-17', [DATED, DONE])),
    '03-18',
    { billing: 'done 03-10' },
  ),
  story(
    'a later edit of the file moves no date',
    withTasks([DATED, ''], listing('03-10', [DATED, DONE]), listing('03-17', [DATED, 'done: true'])),
    '03-18',
    { billing: 'done 03-10' },
  ),
  story('a task that was added with its tick has no date', withTasks([DONE]), '03-18', {
    billing: 'done undated',
  }),
  // `launch` then runs from 12 to 19 April.
  story('late only by a tick', withTasks([''], listing('04-09', [DONE])), '04-09', { margin: -3 }),
  ...['in_progress', 'blocked'].flatMap((status) => {
    const marked = withTasks([''], work('03-04', 'Add tax (b-1)'), listing('03-05', [`status: ${status}`]));
    return [
      story(`a task marked ${status} after its commit`, marked, '03-09', { billing: 'in_progress 03-04' }),
      story(`and before another`, [...marked, work('03-08', 'Fix tax (b-1)')], '03-09', {
        billing: 'done 03-08',
      }),
    ];
  }),
  ...['WIP b-1', 'Start b-1', 'feat: begin work on b-1', 'Add tax (part of b-1)'].map((message) =>
    story(message, withTasks([''], work('03-04', message)), '03-05', { billing: 'in_progress 03-04' }),
  ),
  // Half of its 10 days are left. With `launch`, that is from 5 to 22 March.
  ...['cancelled', 'skipped'].map((status) =>
    story(`a ${status} task`, withTasks(toDo(2), listing('03-04', [`status: ${status}`, ''])), '03-05', {
      billing: 'waiting',
      margin: 17,
    }),
  ),
];

const CLOSED = [PLANNED, work('03-02', 'api: a'), work('03-03', 'Closes api')];
const OPEN = { api: 'in_progress 03-02' };
const MERGED = [
  PLANNED,
  work('03-02', 'api: a', { branch: 'side' }),
  work('03-03', 'Closes api', { branch: 'side' }),
  work('03-03', 'billing: b'),
  work('03-04', 'Merge pull request #12 from acme/side\n\nThe API', { merge: 'side' }),
];
const revertOfMerge = work(
  '03-05',
  (hashes) =>
    `Revert "Merge pull request #12 from acme/side"\n\nThis reverts commit ${hashes[4]}, reversing\nchanges made to ${hashes[3]}.`,
);
const UNMERGED = { api: 'waiting', billing: 'in_progress 03-03' };
const squashed = (date, title, ...lines) =>
  work(date, `${title} (#12)\n\n${lines.map((line) => `* ${line}`).join('\n\n')}`);

const TOOLS = [
  story('`revert:`', [...CLOSED, work('03-04', 'revert: Closes api')], '03-05', OPEN),
  story(
    'a revert by an abbreviated hash',
    [
      ...CLOSED,
      work('03-04', (hashes) => `Undo\n\nThis reverts commit ${hashes[2].slice(0, 7)} (x, 2027-03-03).`),
    ],
    '03-05',
    OPEN,
  ),
  story(
    'two reverts in one',
    [...CLOSED, work('03-04', ([, a, b]) => `Undo\n\nThis reverts commit ${a}.\nThis reverts commit ${b}.`)],
    '03-05',
    { api: 'waiting' },
  ),
  story('a revert after `as-of`', [...CLOSED, work('03-08', 'revert: Closes api')], '03-05', {
    api: 'done 03-03',
  }),
  story('a reverted merge', [...MERGED, revertOfMerge], '03-08', UNMERGED),
  story(
    'a reverted pull request',
    [...MERGED, work('03-05', 'Revert "The API" (#13)\n\nReverts acme/shop#12')],
    '03-08',
    UNMERGED,
  ),
  story(
    'a merge that is reverted and restored',
    [...MERGED, revertOfMerge, work('03-08', (hashes) => `Reapply it\n\nThis reverts commit ${hashes[5]}.`)],
    '03-08',
    { api: 'done 03-03' },
  ),
  story(
    'a squashed closing',
    [PLANNED, squashed('03-02', 'The API', 'feat(api): a', 'Closes api')],
    '03-03',
    {
      api: 'done 03-02',
    },
  ),
  story('a squashed task', withTasks([''], squashed('03-04', 'Tax', 'feat: add tax (b-1)')), '03-05', {
    billing: 'done 03-04',
  }),
  story(
    'squashed work is one commit',
    [PLANNED, work('03-02', 'api: a'), squashed('03-03', 'Tax', 'feat(billing): b', 'feat(billing): c')],
    '03-04',
    { ...OPEN, billing: 'in_progress 03-03' },
  ),
  story(
    'squashed lines are no work if the subject names a milestone',
    [PLANNED, squashed('03-02', 'feat(api): a', 'feat(billing): b')],
    '03-03',
    { ...OPEN, billing: 'waiting' },
  ),
  story(
    'a reverted squash',
    [
      PLANNED,
      squashed('03-02', 'The API', 'feat(api): a', 'Closes api'),
      work('03-03', 'Revert "The API (#12)" (#13)\n\nReverts acme/shop#12'),
    ],
    '03-04',
    { api: 'waiting' },
  ),
  story(
    "a merged pull request's title",
    [
      PLANNED,
      work('03-02', 'api: a', { branch: 'side' }),
      work('03-04', 'Merge pull request #12 from acme/side\n\nComplete api', { merge: 'side' }),
    ],
    '03-05',
    { api: 'done 03-04' },
  ),
];

const AT_DUSK = '03-02T17:30:00-08:00';
const CALIFORNIA = { config: 'time-zone: America/Los_Angeles' };

const TIME_ZONES = [
  story('a commit, in UTC', [PLANNED, work(AT_DUSK, 'Closes api')], '03-04', { api: 'done 03-03' }),
  story('a commit', [PLANNED, work(AT_DUSK, 'Closes api')], '03-02', { api: 'done 03-02' }, CALIFORNIA),
  story(
    'a commit that is after `as-of` in the east',
    [PLANNED, work('03-02T12:00:00Z', 'Closes api')],
    '03-02',
    { api: 'waiting' },
    { config: 'time-zone: Pacific/Auckland' },
  ),
  story(
    'a status',
    [PLANNED, planning(AT_DUSK, shop({ api: { status: 'in_progress' } }))],
    '03-04',
    { api: 'in_progress 03-02' },
    CALIFORNIA,
  ),
  story(
    'a tick',
    [PLANNED, listing('03-01', ['']), listing(AT_DUSK, [DONE])],
    '03-04',
    { billing: 'done 03-02' },
    CALIFORNIA,
  ),
];

/** The stories, by what they are about. */
export const STORIES = {
  'a guess that a milestone is finished': GUESSES,
  growth: GROWTH,
  planning: PLANNING,
  'finished work': FINISHED_WORK,
  'task files': TASK_FILES,
  'commits as tools write them': TOOLS,
  "the team's own day": TIME_ZONES,
};
