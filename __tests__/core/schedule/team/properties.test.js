import fc from 'fast-check';
import { run } from '../../../support/core.js';
import { seeded } from '../../../support/graphs.js';
import {
  anyOrderFits,
  calendarOf,
  DEPLOY,
  JUNE,
  lastFinish,
  namedTeams,
  numberedTeams,
  placeNext,
  projects,
  recordsOf,
  runProject,
} from '../../../support/projects.js';

/** Asserts that `property` holds for up to `runs` seeded draws of `arbitrary`. */
const assertProperty = (arbitrary, runs, property) =>
  fc.assert(fc.asyncProperty(arbitrary, property), seeded(runs));
const withoutDates = (project) => ({
  ...project,
  tasks: project.tasks.map((task) => ({ ...task, notBefore: undefined })),
});

/** A project's timeline, with the project as it was scheduled: without its dates, if no start could meet them. */
async function scheduleProject(asked) {
  const result = await runProject(asked);
  const project = result.warned.includes('start-dates') ? withoutDates(asked) : asked;
  const calendar = calendarOf(project.holidays);
  const records = recordsOf(result.timeline);
  const first = calendar.numberOf(result.timeline.workback.project_start_date);
  const last = calendar.numberOf(DEPLOY) - project.closing;
  const inOrder = project.tasks.toSorted((a, b) => records[a.id].start.localeCompare(records[b.id].start));
  /** Each member's order of work, laid out again from day `from`, with `longer` days added by id. */
  const layOutFrom = (from, longer = {}) =>
    inOrder.reduce(
      (placed, task) =>
        placeNext(
          project,
          calendar,
          from,
          placed,
          { ...task, days: task.days + (longer[task.id] ?? 0) },
          records[task.id].assignees,
        ),
      {},
    );
  return { ...result, project, calendar, records, first, last, layOutFrom };
}

test('nobody is booked twice or on a day off, and every check passes, in check mode too', () =>
  assertProperty(projects({ most: 6 }), 30, async (asked) => {
    const { project, calendar, records, findings, after } = await scheduleProject(asked);
    const { team, tasks, handoff } = project;
    const takenOn = (date) =>
      Object.values(records).filter(
        ({ start, finish }) => start <= date && date < calendar.add(finish, handoff),
      );
    for (const { id, days, assignees: wanted } of tasks) {
      const { start, completion, assignees } = records[id];
      const taken = takenOn(start);
      expect(taken.length).toBeLessThanOrEqual(team?.length ?? team ?? Infinity);
      const names = taken.flatMap((record) => record.assignees);
      expect(names).toEqual([...new Set(names)]);
      if (wanted.length > 0) expect(assignees.toSorted()).toEqual(wanted.toSorted());
      else expect(assignees).toHaveLength(Array.isArray(team) ? 1 : 0);
      const off = assignees.flatMap((name) => team.find((member) => member.name === name).off);
      const worked = calendar.dates.filter(
        (date) => start <= date && date < completion && !off.includes(date),
      );
      expect([worked.length, worked[0], calendar.add(worked.at(-1), 1)]).toEqual([days, start, completion]);
    }
    const expected = project === asked ? [] : ['start-dates', 'deploy-date-reachable'];
    expect(findings.map(({ check }) => check)).toEqual(expected);
    const audit = await run(after, { flags: JUNE, mode: 'check', now: '2030-01-01' });
    expect([audit.failed, audit.changed, audit.findings.length]).toEqual([[], false, findings.length]);
  }));

test("with each member's order held, nothing could start earlier, no later start fits, and slack is exact", () =>
  assertProperty(
    projects({ teams: fc.oneof(fc.constant(undefined), namedTeams(), namedTeams()), most: 5 }),
    25,
    async (asked) => {
      const { calendar, records, first, last, layOutFrom, slack, critical_path } =
        await scheduleProject(asked);
      const placed = layOutFrom(first);
      for (const [id, { start, finish }] of Object.entries(placed)) {
        expect(records[id]).toMatchObject({ start: calendar.dates[start], finish: calendar.dates[finish] });
        expect(lastFinish(layOutFrom(first, { [id]: slack[id] }))).toBeLessThanOrEqual(last);
        expect(lastFinish(layOutFrom(first, { [id]: slack[id] + 1 }))).toBeGreaterThan(last);
        expect(critical_path.includes(id)).toBe(slack[id] === 0);
      }
      expect(lastFinish(layOutFrom(first + 1))).toBeGreaterThan(last);
    },
  ));

test('a small plan starts as late as an exhaustive search says it can', () =>
  assertProperty(projects({ most: 4 }), 25, async (asked) => {
    const { project, calendar, first, last, warned } = await scheduleProject(asked);
    expect(anyOrderFits(project, calendar, first, last)).toBe(true);
    expect(anyOrderFits(project, calendar, first + 1, last)).toBe(false);
    expect(warned.includes('start-dates')).toBe(!anyOrderFits(asked, calendar, 0, last));
  }));

test('the deploy date that start-dates offers is the first that works', () =>
  assertProperty(projects({ most: 4 }), 10, async (project) => {
    const calendar = calendarOf(project.holidays);
    const tasks = project.tasks.with(0, { ...project.tasks[0], notBefore: '2027-05-07' });
    const late = { ...project, tasks };
    const { remedy } = (await runProject(late)).findings.find(({ check }) => check === 'start-dates');
    const last = calendar.numberOf(/\d{4}-\d\d-\d\d/.exec(remedy)[0]) - project.closing;
    expect([last - 1, last].map((day) => anyOrderFits(late, calendar, 0, day))).toEqual([false, true]);
  }));

test('a team of one gives the schedule of the same milestones in a chain', () =>
  assertProperty(projects({ teams: fc.constant(1), lags: false, dates: false }), 8, async (project) => {
    const { timeline } = await runProject(project);
    const ids = Object.keys(recordsOf(timeline));
    const tasks = ids.map((id, index) => ({
      ...project.tasks.find((task) => task.id === id),
      links: index === 0 ? [] : [[ids[index - 1], 0]],
    }));
    const chained = await runProject({ ...project, tasks, team: undefined });
    expect(timeline.workback).toEqual(chained.timeline.workback);
  }));

test('a team as large as the plan changes no date', () =>
  assertProperty(projects({ teams: fc.constant(undefined) }), 8, async (project) => {
    const alone = await runProject(project);
    const staffed = await runProject({ ...project, team: project.tasks.length });
    expect(staffed.timeline.workback).toEqual(alone.timeline.workback);
  }));

test("on the project's start date, the forecast is never later than the timeline", () =>
  assertProperty(projects({ teams: fc.oneof(numberedTeams, namedTeams()), most: 6 }), 8, async (asked) => {
    const { project, timeline } = await scheduleProject(asked);
    const { outlook } = await runProject(project, { asOf: timeline.workback.project_start_date });
    expect(outlook.margin_days).toBeGreaterThanOrEqual(0);
  }));
