// Random projects with teams, leave, lags and dates, and the rules for them, stated without the scheduler.
import fc from 'fast-check';
import { run } from './core.js';
import { CONFIG, naiveAdd, PLAN, planOf } from './plans.js';

export const DEPLOY = '2027-06-04';
/**
 * Settings for a deploy on a Friday in June, with two QA rounds: 24 days follow development, or 20 under `multi-pr`.
 */
export const JUNE = { 'deploy-date': DEPLOY, 'qa-rounds': '2', 'qa-days': '5' };
export const NAMES = ['backend', 'mobile', 'web'];

/**
 * Runs rows for `planOf` against the June deploy. `top` is more of the plan's own keys. Each finding gains `at`, the
 * text of its line.
 */
export async function inJune(rows, { config = '', strategy, top = '', files, ...options } = {}) {
  const plan = planOf(rows, strategy) + top;
  const result = await run({ [PLAN]: plan, [CONFIG]: config, ...files }, { flags: JUNE, ...options });
  const textAt = ({ file, line }) => result.after[file]?.toString().split('\n')[line - 1]?.trim();
  return { ...result, findings: result.findings.map((finding) => ({ ...finding, at: textAt(finding) })) };
}

export const nextDate = (iso) => naiveAdd(iso, 1, () => false);

/**
 * Numbers the working days of 2026 to 2028. Returns their `dates`, `numberOf(date)` and `add(date, days)`. A date that
 * is off has the number of the next working day.
 */
export function calendarOf(holidays = []) {
  const dates = WEEKDAYS.filter((date) => !holidays.includes(date));
  const numberOf = (iso) => dates.findIndex((date) => date >= iso);
  return { dates, numberOf, add: (iso, days) => dates[numberOf(iso) + days] };
}

const WEEKDAYS = ['2026-01-05'];
while (WEEKDAYS.length < 750) WEEKDAYS.push(naiveAdd(WEEKDAYS.at(-1), 1));

const weekdays = calendarOf();
/** An arbitrary date that is from `least` to `most` working days before the deploy. */
const dateBeforeDeploy = (least, most) =>
  fc.integer({ min: least, max: most }).map((n) => weekdays.add(DEPLOY, -n));
/** An arbitrary that draws from `arbitrary` one time in `oneIn`, and is `otherwise` the rest of the time. */
const rarely = (arbitrary, otherwise, oneIn = 4) =>
  fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(otherwise), weight: oneIn - 1 });
/** An arbitrary list of one member's days off, in up to two breaks. */
const leave = fc
  .array(fc.tuple(dateBeforeDeploy(15, 60), fc.integer({ min: 1, max: 7 })), { maxLength: 2 })
  .map((breaks) =>
    breaks.flatMap(([from, length]) => Array.from({ length }, (_, day) => weekdays.add(from, day))),
  );

export const numberedTeams = fc.integer({ min: 1, max: 3 });
/** An arbitrary team of one to three members, each with a `name` and the dates that they are `off`. */
export const namedTeams = (daysOff = leave) =>
  fc
    .array(daysOff, { minLength: 1, maxLength: 3 })
    .map((all) => all.map((off, index) => ({ name: NAMES[index], off })));

/**
 * An arbitrary project of up to `most` tasks, each listed after those that it depends on. Its `team` is absent, a
 * number, or a list of `{ name, off }`. `lags` and `dates` say whether links may have lags, and tasks a `not_before`.
 */
export function projects({
  teams = fc.oneof(fc.constant(undefined), numberedTeams, namedTeams(), namedTeams()),
  lags = true,
  dates = true,
  most = 7,
} = {}) {
  const task = fc.record({
    days: fc.integer({ min: 1, max: 8 }),
    links: fc.array(fc.tuple(fc.nat(20), lags ? rarely(fc.nat(4), 0) : fc.constant(0)), { maxLength: 2 }),
    picks: fc.array(fc.nat(5), { maxLength: 2 }),
    notBefore: dates ? rarely(dateBeforeDeploy(32, 60), undefined, 6) : fc.constant(undefined),
  });
  return fc
    .record({
      team: teams,
      tasks: fc.array(task, { minLength: 1, maxLength: most, size: 'max' }),
      handoff: fc.nat(2),
      strategy: fc.constantFrom('multi-pr', 'value-first'),
      holidays: fc.array(dateBeforeDeploy(1, 60), { maxLength: 3 }),
    })
    .map(({ team, tasks, ...rest }) => ({
      ...rest,
      team,
      review: rest.strategy === 'multi-pr' ? 4 : 0,
      closing: rest.strategy === 'multi-pr' ? 20 : 24,
      tasks: tasks.map(({ links, picks, ...own }, index) => ({
        ...own,
        id: `m${index}`,
        links: [...new Map(index === 0 ? [] : links.map(([pick, lag]) => [`m${pick % index}`, lag]))],
        assignees: Array.isArray(team)
          ? [...new Set(picks.map((pick) => team[pick % team.length].name))]
          : [],
      })),
    }));
}

/** Runs one of `projects` against the June deploy. `progress` has more keys for some of the milestones, by id. */
export function runProject(project, { progress = {}, config = 'odds: false', ...options } = {}) {
  const { tasks, team, handoff, holidays, strategy } = project;
  const rows = tasks.map(({ id, days, links, assignees, notBefore }) => [
    id,
    days,
    links.map(([from, lag]) => (lag > 0 ? `{ id: ${from}, lag: ${lag} days }` : from)),
    {
      ...(assignees.length > 0 && { assignees: `[${assignees}]` }),
      ...(notBefore && { not_before: notBefore }),
      ...progress[id],
    },
  ]);
  const members = Array.isArray(team) ? team.map(({ name, off }) => ({ name, 'days-off': off })) : team;
  const settings = [`handoff-days: ${handoff}`, `days-off: [${holidays}]`, config];
  if (team) settings.push(`team: ${JSON.stringify(members)}`);
  return inJune(rows, { strategy, config: settings.join('\n'), ...options });
}

/** Each milestone's dates and members in a timeline, by id. Its `finish` is the date of its merge, if it has one. */
export function recordsOf({ timeline, workback }) {
  const row = (id) => workback.schedule.find((entry) => entry.id === id);
  return Object.fromEntries(
    timeline
      .filter(({ type }) => type === 'milestone')
      .map(({ id, assignees = [] }) => {
        const { start_date: start, completion_date: completion } = row(id);
        return [
          id,
          { start, completion, finish: row(`${id}-merge`)?.completion_date ?? completion, assignees },
        ];
      }),
  );
}

/** Returns the progress keys, by id, that a team which keeps to its timeline has recorded by `asOf`. */
export function progressOn(asOf, timeline) {
  const entries = Object.entries(recordsOf(timeline)).map(([id, { start, finish }]) => {
    if (finish <= asOf) return [id, { status: 'done', started_at: start, completed_at: finish }];
    return [id, start <= asOf ? { status: 'in_progress', started_at: start } : {}];
  });
  return Object.fromEntries(entries);
}

/**
 * Returns the day numbers on which `days` of work start and complete, if they may start on day `from` and pause for the
 * members' leave.
 */
export function workSpan({ team }, { dates }, members, from, days) {
  const away = Array.isArray(team) ? team.filter(({ name }) => members.includes(name)) : [];
  const worked = [];
  for (let day = from; worked.length < days; day++) {
    if (!away.some(({ off }) => off.includes(dates[day]))) worked.push(day);
  }
  return [worked[0], worked.at(-1) + 1];
}

/** Places a task after all in `placed`, which has `{ finish, members }` by id, in a project that starts on day `first`. */
export function placeNext(project, calendar, first, placed, task, members) {
  const { handoff, review } = project;
  const from = Math.max(
    first,
    task.notBefore ? calendar.numberOf(task.notBefore) : first,
    ...task.links.map(([id, lag]) => placed[id].finish + handoff + lag),
    ...Object.values(placed)
      .filter((other) => other.members.some((member) => members.includes(member)))
      .map(({ finish }) => finish + handoff),
  );
  const [start, completion] = workSpan(project, calendar, members, from, task.days);
  return { ...placed, [task.id]: { start, completion, finish: completion + review, members } };
}

/** Returns the day on which the last of the placed tasks finishes. */
export const lastFinish = (placed) => Math.max(...Object.values(placed).map(({ finish }) => finish));

/** Whether any order of work, with any choice of members, starts on day `first` and finishes by day `last`. */
export function anyOrderFits(project, calendar, first, last, placed = {}) {
  const { tasks, team } = project;
  if (lastFinish(placed) > last) return false;
  const left = tasks.filter(({ id }) => !placed[id]);
  if (left.length === 0) return true;
  const anyone = team ? NAMES.slice(0, team.length ?? team).map((name) => [name]) : [[]];
  return left
    .filter(({ links }) => links.every(([id]) => placed[id]))
    .some((task) =>
      (task.assignees.length > 0 ? [task.assignees] : anyone).some((members) =>
        anyOrderFits(
          project,
          calendar,
          first,
          last,
          placeNext(project, calendar, first, placed, task, members),
        ),
      ),
    );
}
