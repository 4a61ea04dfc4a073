/** The dates that a plan's milestones ask for, against those that they get. */
import { inputNotice, type Finding } from '../../base/finding.js';
import { at } from '../../base/lists.js';
import { code, codeList, count } from '../../base/words.js';
import { friendly, toIso, type Day } from '../../input/calendar/day.js';
import { isFinished, type Milestone } from '../../input/plan/plan.js';
import { datesOf, isOver } from '../../forecast/forecast.js';
import { earlierStart, workToPass } from '../../forecast/due.js';
import { dateOf, type Schedule } from '../../schedule/schedule.js';
import type { Check, Gap } from '../check.js';
import type { ScheduledPlanWithDocuments } from './scheduled-plan.js';

function checkStartDates({
  documents,
  schedule: { plan, settings, unmet },
}: ScheduledPlanWithDocuments): Gap[] | undefined {
  if (!documents.found || !plan.milestones.some(({ notBefore }) => notBefore)) return undefined;
  const early = documents.placedMilestones().flatMap(({ milestone, entry }) => {
    const [start, held] = [documents.dateOf(entry.start_day), milestone.notBefore];
    if (!held || start === undefined || start >= held.day) return [];
    return [
      documents.planGap(
        milestone,
        held.line,
        `starts on ${toIso(start)} in the timeline, but may not before ${toIso(held.day)}.`,
      ),
    ];
  });
  const held = unmet?.milestone.notBefore;
  if (early.length === 0 || !held) return early;
  const { calendar, freezes, deployDate } = settings;
  const works = freezes.nextOpen(calendar, calendar.add(deployDate, unmet.days));
  return [
    documents.planGap(
      unmet.milestone,
      held.line,
      `may not start before ${toIso(held.day)}, which is too late for a deploy on ${toIso(deployDate)}. The timeline leaves out every \`not_before\`.`,
      `Set \`deploy-date\` to ${code(toIso(works))} or later, or let it start sooner.`,
    ),
  ];
}

/** Each takes a forecast of its own. */
const MAX_ADVISED_MILESTONES = 10;

/** The ways to meet it that cost nothing. */
function suggestFreeRemedies(
  { schedule, forecast }: ScheduledPlanWithDocuments,
  milestone: Milestone,
  due: Day,
  late: number,
): string[] {
  if (!forecast?.outlook) return [];
  const position = schedule.plan.milestones.findIndex(({ id }) => id === milestone.id);
  const passed = workToPass(schedule, forecast, position, due).map(({ id }) => id);
  const start = earlierStart(schedule, forecast, position, due, late);
  return [
    ...(passed.length > 0
      ? [`Do it before ${codeList(passed, 'and', 4)}, which costs the deploy date nothing.`]
      : []),
    ...(start === undefined
      ? []
      : [
          `Start work on ${friendly(start, schedule.settings.deployDate)}, ${count(late, 'working day')} before the timeline does.`,
        ]),
  ];
}

function checkDueDates(subject: ScheduledPlanWithDocuments): Gap[] | undefined {
  const { documents, schedule, actuals, forecast } = subject;
  const { plan, settings, reviewDays } = schedule;
  const isOpen = plan.milestones.some(
    ({ due }, position) => due && !isFinished(at(actuals.byMilestone, position)),
  );
  if (isOver(forecast) || !isOpen || actuals.unreadable.length > 0) return undefined;
  const isUnderWay = actuals.hasBegun;
  let advised = 0;
  const completions: [Milestone, Day | undefined][] = isUnderWay
    ? (forecast?.work.map((work) => [work.milestone, work.left && datesOf(forecast, work, reviewDays)[1]]) ??
      [])
    : documents
        .placedMilestones()
        .map(({ milestone, entry }) => [milestone, documents.dateOf(entry.completion_day)]);
  return completions.flatMap(([milestone, completion]) => {
    const { id, due } = milestone;
    if (!due || completion === undefined || completion <= due.day) return [];
    const days = settings.calendar.between(due.day + 1, completion + 1);
    const late = count(days, 'working day');
    const when = (day: Day): string => friendly(day, settings.deployDate);
    const message = `misses its due date, ${when(due.day)}, by ${late}: the ${isUnderWay ? 'forecast' : 'timeline'} has it complete on ${when(completion)}.`;
    const free =
      advised++ < MAX_ADVISED_MILESTONES ? suggestFreeRemedies(subject, milestone, due.day, days) : [];
    const remedy = [...free, `Shorten the work up to it, or set its due date to ${code(toIso(completion))}.`]
      .map((way, index) => (index === 0 ? way : `Or ${way.charAt(0).toLowerCase()}${way.slice(1)}`))
      .join(' ');
    return [
      {
        ...documents.planGap(milestone, due.line, message, remedy),
        gist: `${code(id)} misses ${when(due.day)} by ${late}`,
        brief: `${code(id)} misses its due date. ${remedy}`,
      },
    ];
  });
}

/** A `start_date` could be a wish or a record, so it moves nothing. That is worth a word where it would have. */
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
