/**
 * Compares the dates that milestones ask for (`not_before`, `due` and `start_date`) with the dates that they
 * get.
 */
import { inputNotice, type Finding } from '../../base/finding.js';
import { at } from '../../base/lists.js';
import { code, codeList, count } from '../../base/words.js';
import { formatDay, toIso, type Day } from '../../input/calendar/day.js';
import { isFinished, type Milestone } from '../../input/plan/plan.js';
import { milestoneDates, isForecastOver } from '../../forecast/forecast.js';
import { earlierStart, workToPass } from '../../forecast/due.js';
import { dateOf, type Schedule } from '../../schedule/schedule.js';
import type { Check, Gap } from '../check.js';
import type { ScheduledPlanWithDocuments } from './scheduled-plan.js';

/**
 * Finds milestones that the timeline starts before their `not_before`. If the cause is a `not_before` that
 * the deploy date leaves no room for, it reports only that one, with the first deploy date that would work.
 * The check is skipped if there is no readable timeline, or no milestone has a `not_before`.
 */
function checkStartDates({ documents, schedule }: ScheduledPlanWithDocuments): Gap[] | undefined {
  const { plan, settings, unmet } = schedule;
  if (!documents.found || !plan.milestones.some(({ notBefore }) => notBefore)) return undefined;
  const earlyStarts = documents.placedMilestones().flatMap(({ milestone, entry }) => {
    const { notBefore } = milestone;
    const start = documents.dateOf(entry.start_day);
    if (!notBefore || start === undefined || start >= notBefore.day) return [];
    const message = `starts on ${toIso(start)} in the timeline, but may not before ${toIso(notBefore.day)}.`;
    return [documents.planGap(milestone, notBefore.line, message)];
  });
  const unmetDate = unmet?.milestone.notBefore;
  if (earlyStarts.length === 0 || !unmetDate) return earlyStarts;
  const { calendar, freezes, deployDate } = settings;
  const earliestDeploy = freezes.nextOpen(calendar, calendar.add(deployDate, unmet.days));
  return [
    documents.planGap(
      unmet.milestone,
      unmetDate.line,
      `may not start before ${toIso(unmetDate.day)}, which is too late for a deploy on ${toIso(deployDate)}. The timeline leaves out every \`not_before\`.`,
      `Set \`deploy-date\` to ${code(toIso(earliestDeploy))} or later, or let it start sooner.`,
    ),
  ];
}

/** How many missed due dates get `suggestFreeRemedies`, which takes a forecast of its own for each. */
const MAX_ADVISED_MILESTONES = 10;

/**
 * Returns a sentence for each way to meet a due date that does not delay the deploy: doing the milestone
 * ahead of other work, or starting the project earlier.
 */
function suggestFreeRemedies(
  { schedule, forecast }: ScheduledPlanWithDocuments,
  milestone: Milestone,
  due: Day,
  daysLate: number,
): string[] {
  if (!forecast?.outlook) return [];
  const position = schedule.plan.milestones.findIndex(({ id }) => id === milestone.id);
  const remedies: string[] = [];
  const overtaken = workToPass(schedule, forecast, position, due).map(({ id }) => id);
  if (overtaken.length > 0) {
    remedies.push(`Do it before ${codeList(overtaken, 'and', 4)}, which costs the deploy date nothing.`);
  }
  const start = earlierStart(schedule, forecast, position, due, daysLate);
  if (start !== undefined) {
    const date = formatDay(start, schedule.settings.deployDate);
    remedies.push(`Start work on ${date}, ${count(daysLate, 'working day')} before the timeline does.`);
  }
  return remedies;
}

/** Joins sentences as alternatives: "Do this. Or do that." */
function joinAlternatives(sentences: string[]): string {
  return sentences
    .map((sentence, index) =>
      index === 0 ? sentence : `Or ${sentence.charAt(0).toLowerCase()}${sentence.slice(1)}`,
    )
    .join(' ');
}

/**
 * Returns each milestone with the date on which it is expected to complete: the timeline's until work has
 * begun, and then the forecast's. The forecast has no such date for finished work. The list is empty if work
 * has begun but there is no forecast.
 */
function expectedCompletions(subject: ScheduledPlanWithDocuments): [Milestone, Day | undefined][] {
  const { documents, schedule, actuals, forecast } = subject;
  if (!actuals.hasBegun) {
    return documents
      .placedMilestones()
      .map(({ milestone, entry }) => [milestone, documents.dateOf(entry.completion_day)]);
  }
  if (!forecast) return [];
  return forecast.work.map((work) => {
    if (!work.left) return [work.milestone, undefined];
    const [, completion] = milestoneDates(forecast, work, schedule.reviewDays);
    return [work.milestone, completion];
  });
}

/**
 * Finds unfinished milestones that are expected to complete after their `due` date, by the timeline until
 * work has begun and then by the forecast. The check is skipped if no unfinished milestone has a `due`, if
 * the plan is delivered or has lapsed, or if a source of progress could not be read.
 */
function checkDueDates(subject: ScheduledPlanWithDocuments): Gap[] | undefined {
  const { documents, schedule, actuals, forecast } = subject;
  const { plan, settings } = schedule;
  const hasOpenDueDate = plan.milestones.some(
    ({ due }, position) => due && !isFinished(at(actuals.byMilestone, position)),
  );
  if (isForecastOver(forecast) || !hasOpenDueDate || actuals.unreadable.length > 0) return undefined;
  const basis = actuals.hasBegun ? 'forecast' : 'timeline';
  const formatDate = (day: Day): string => formatDay(day, settings.deployDate);
  const gaps: Gap[] = [];
  for (const [milestone, completion] of expectedCompletions(subject)) {
    const { id, due } = milestone;
    if (!due || completion === undefined || completion <= due.day) continue;
    const daysLate = settings.calendar.between(due.day + 1, completion + 1);
    const lateness = count(daysLate, 'working day');
    const message = `misses its due date, ${formatDate(due.day)}, by ${lateness}: the ${basis} has it complete on ${formatDate(completion)}.`;
    const freeRemedies =
      gaps.length < MAX_ADVISED_MILESTONES ? suggestFreeRemedies(subject, milestone, due.day, daysLate) : [];
    const remedy = joinAlternatives([
      ...freeRemedies,
      `Shorten the work up to it, or set its due date to ${code(toIso(completion))}.`,
    ]);
    gaps.push({
      ...documents.planGap(milestone, due.line, message, remedy),
      shortMessage: `${code(id)} misses ${formatDate(due.day)} by ${lateness}`,
      brief: `${code(id)} misses its due date. ${remedy}`,
    });
  }
  return gaps;
}

/**
 * Returns a notice for each milestone that the timeline starts before its `start_date`, unless it also has a
 * `not_before` or a `started_at`. A `start_date` could be a wish or a record, so it moves nothing, which its
 * author may not expect.
 */
export function findIgnoredStartDates(schedule: Schedule): Finding[] {
  return schedule.milestones.flatMap(({ milestone: { id, startDate, notBefore, progress }, start }) => {
    if (!startDate || notBefore || progress.startedAt || dateOf(schedule, start) >= startDate.day) return [];
    const message = `The \`start_date\` of ${code(id)} is not read: the timeline starts it earlier, on ${toIso(dateOf(schedule, start))}.`;
    const remedy = `To hold it back, write ${code(`not_before: ${toIso(startDate.day)}`)}; to record when it began, \`started_at\`.`;
    return [inputNotice({ file: schedule.plan.file, line: startDate.line }, { message, remedy })];
  });
}

export const START_DATES: Check<ScheduledPlanWithDocuments> = {
  id: 'start-dates',
  holds: 'No milestone starts before its `not_before`',
  severity: 'warning',
  run: checkStartDates,
};

export const DUE_DATES: Check<ScheduledPlanWithDocuments> = {
  id: 'due-dates',
  holds: 'Every unfinished milestone completes by its `due`',
  severity: 'notice',
  run: checkDueDates,
};
