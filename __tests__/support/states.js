// A pull request on one small project, in each state that its comment can have.
import { planCommit, runAsOf } from './progress.js';

/** Development takes 27 days and has to end on 14 April, so the latest start is 8 March. */
const rows = ({ days = 10, needs = 'api', api, checkout, launch } = {}) => [
  ['api', 10, [], { name: 'Orders API', ...api }],
  ['checkout', days, [needs], { name: 'Cart and checkout', ...checkout }],
  ['launch', 5, ['checkout'], { name: 'Launch pages', ...launch }],
];
const done = (from, to) => ({ status: 'done', started_at: `2027-${from}`, completed_at: `2027-${to}` });
const since = (from) => ({ status: 'in_progress', started_at: `2027-${from}` });

const UNDER_WAY = { api: done('03-01', '03-15'), checkout: since('03-16') };
const SLOW = { api: done('01-04', '03-01'), checkout: { ...since('03-02'), remaining: '3 days' } };
const EXTRAS = ['search', 'reviews', 'coupons'].map((id) => [id, 10, ['api']]);
const BUILT = { ...UNDER_WAY, checkout: done('03-16', '03-30'), launch: done('03-31', '04-07') };
const phase = (name, from) => ({ top: `delivery_progress: { phase: ${name}, started_at: 2027-${from} }\n` });

/** Runs a pull request whose one commit is the last of `commits`, on the day of that commit. */
const pullRequest = (commits, config = '') =>
  runAsOf(commits, commits.at(-1).date, { against: commits.length - 1, config: `odds: true\n${config}` });

/** Each state's name, and a function that runs its pull request. */
export const STATES = {
  early: () => pullRequest([planCommit('02-01', rows({ days: 8 })), planCommit('02-08', rows())]),
  'on time': () =>
    pullRequest([
      planCommit('03-16', rows(UNDER_WAY)),
      planCommit('03-22', rows({ ...UNDER_WAY, days: 11 })),
    ]),
  'poor odds': () =>
    pullRequest([planCommit('03-30', rows(SLOW)), planCommit('03-31', [...rows(SLOW), ...EXTRAS])]),
  unconfirmed: () =>
    pullRequest(
      [
        planCommit('03-01', rows({ days: 3 })),
        { date: '03-29', message: 'feat(api): list the orders' },
        { date: '03-30', message: 'feat(api): take a payment' },
        { date: '03-31', message: 'feat(checkout): add the cart' },
        { date: '04-01', message: 'feat(checkout): add the receipt' },
        planCommit('04-02', rows({ days: 4 })),
      ],
      'progress-from: commits',
    ),
  late: () =>
    pullRequest([
      planCommit('03-16', rows(UNDER_WAY)),
      planCommit('03-22', rows({ ...UNDER_WAY, days: 18 })),
    ]),
  stalled: () =>
    pullRequest([
      planCommit('03-16', rows(UNDER_WAY)),
      planCommit('04-20', rows({ ...UNDER_WAY, launch: { description: 'The landing page' } })),
    ]),
  'in QA': () =>
    pullRequest([
      planCommit('04-07', rows(BUILT)),
      planCommit('04-16', rows(BUILT), phase('qa-deadline', '04-15')),
    ]),
  delivered: () =>
    pullRequest([
      planCommit('04-16', rows(BUILT), phase('qa-deadline', '04-15')),
      planCommit('04-30', rows(BUILT), phase('deployed', '04-30')),
    ]),
  unreadable: () => pullRequest([planCommit('02-01', rows()), planCommit('02-08', rows({ needs: 'apo' }))]),
};
