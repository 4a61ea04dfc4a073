// The action with two plans that share a person. Development has 25 working days from `TODAY`.
import { saying } from '../support/core.js';
import { SET_UP, startHub, WORKFLOW } from '../support/github.js';
import { expectAtMost, measure } from '../support/requests.js';
import { repositoryWith, runPlans, TODAY } from '../support/several-plans.js';

const SHOP = 'shop/milestones.yaml';
const INPUTS = { 'as-of': TODAY };

/** The files of `shop`, which began today with `days` of work for `ana`, and of `blog`, which has 12 days for her. */
function twoPlans(days, { blog, top } = {}) {
  const begun = { assignee: 'ana', status: 'in_progress', started_at: TODAY };
  return repositoryWith(
    { shop: { rows: [['a1', days, [], begun]] }, blog: { rows: [['b1', 12]], ...blog } },
    top,
  );
}

/** Starts a GitHub whose main branch has `files` and their timelines. */
async function hubWith(files) {
  const { written } = await runPlans(files);
  return startHub({ [WORKFLOW]: SET_UP[WORKFLOW], ...files, ...written });
}

const shopWith = (days) => ({ [SHOP]: twoPlans(days)[SHOP] });

test("a pull request that delays another plan says so, passes, and commits only its own plan's files", async () => {
  const hub = await hubWith(twoPlans(10, { top: { checks: { 'shared-members': 'error' } } }));
  const pull = await hub.propose('plan', shopWith(15));
  const before = await hub.entries('plan');
  const { exit, outputs } = await hub.run(hub.pullEvent(pull), { ...INPUTS, 'fail-on': 'warning' });

  expect(await hub.comments(pull)).toEqual([saying('`blog` moves 5 days later, and is now 2 days late')]);
  expect([exit, await hub.status('plan'), outputs['margin-days']]).toEqual([0, 'success', '10']);
  const changed = Object.values(await hub.entries('plan')).filter(
    ({ path, sha }) => before[path]?.sha !== sha,
  );
  expect(changed.map(({ path }) => path).sort()).toEqual(['shop/delivery/timeline.yaml', SHOP]);
});

test('a step for one plan has the shared forecast in its outputs', async () => {
  const hub = await hubWith(twoPlans(15));
  const inputs = { ...INPUTS, 'base-directory': 'blog', 'fail-on': 'warning' };
  const { exit, outputs, summary } = await hub.run(hub.mainEvent('schedule'), inputs);
  expect([exit, outputs['margin-days']]).toEqual([0, '-2']);
  expect(summary).toContain('`b1` waits 15 days for `ana`, who is on `shop`');
});

test('the status issue speaks when one plan makes another late', async () => {
  const hub = await hubWith(twoPlans(10));
  const inputs = { ...INPUTS, 'status-issue': 'true' };
  await hub.run(hub.mainEvent('schedule'), inputs);
  await hub.push('main', shopWith(15));
  await hub.run(hub.pushEvent(), inputs);
  const [issue] = await hub.issues();
  expect(await hub.comments(issue)).toEqual([saying(/blog.* is now \*\*late\*\*/)]);
});

test('a broken plan does not fail a pull request to the other', async () => {
  const hub = await hubWith(twoPlans(10, { blog: { text: 'milestones: [' } }));
  const pull = await hub.propose('plan', shopWith(15));
  const { exit } = await hub.run(hub.pullEvent(pull), { ...INPUTS, 'fail-on': 'warning' });
  expect([exit, await hub.comments(pull)]).toEqual([
    0,
    [saying(/10 working days to spare[^]*has no forecast/)],
  ]);
});

describe('requests', () => {
  async function measurePull(files) {
    const hub = await hubWith(files);
    return measure(hub, hub.pullEvent(await hub.propose('plan', shopWith(15))), INPUTS);
  }

  test('a plan that shares no name takes none, and one that does takes two: its plan and its timeline', async () => {
    const withoutBlog = await measurePull(repositoryWith({ shop: { text: twoPlans(10)[SHOP] } }));
    const separate = await measurePull(twoPlans(10, { blog: { team: ['bob'] } }));
    expect(separate).toEqual(withoutBlog);
    expectAtMost(await measurePull(twoPlans(10)), separate.inAll + 2, separate.inARow + 1);
  });
});

describe("a fork's pull request", () => {
  test("takes the other plans from the fork's commit", async () => {
    const hub = await hubWith(twoPlans(10));
    const pull = await hub.proposeFromFork('theirs', shopWith(15));
    await hub.push('main', {
      'blog/milestones.yaml': twoPlans(10, { blog: { rows: [['b1', 1]] } })['blog/milestones.yaml'],
    });
    const { summary } = await hub.run(hub.completionEvent(pull), INPUTS);
    expect(summary).toContain('`blog` moves 5 days later, and is now 2 days late');
  });

  test('counts a plan that is beyond its limit of 300 requests as unreadable, and still passes', async () => {
    const calendarFor = (index) => `BEGIN:VCALENDAR\nX-WR-CALNAME:${index}\nEND:VCALENDAR\n`;
    const calendars = Object.fromEntries(
      Array.from({ length: 300 }, (_, index) => [`${index}.ics`, calendarFor(index)]),
    );
    const hub = await hubWith({
      ...twoPlans(10, { blog: { 'days-off': Object.keys(calendars) } }),
      ...calendars,
    });
    const pull = await hub.proposeFromFork('theirs', shopWith(15));
    const { exit, summary } = await hub.run(hub.completionEvent(pull), INPUTS);
    expect([exit, await hub.status('theirs')]).toEqual([0, 'success']);
    expect(summary).toMatch(
      /10 working days to spare[^]*`blog` shares people with this plan but has no forecast/,
    );
    expect(hub.requests.length).toBeLessThanOrEqual(300);
  });
});
