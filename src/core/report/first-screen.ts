/**
 * The report's first screen, which has what a reader needs first: whether the date holds, what the change did
 * to it, and what to do next.
 */
import { code, list } from '../base/words.js';
import { wordQuestion } from '../checks/dates/question.js';
import { formatDay, type Day } from '../input/calendar/day.js';
import {
  criticalWork,
  isOnTimeByGuess,
  advisedDeployDate,
  type Forecast,
  type Outlook,
} from '../forecast/forecast.js';
import type { Schedule } from '../schedule/schedule.js';
import { whatWouldHelp } from './advice.js';
import { changeLine } from './change-lines.js';
import { nextStep } from './next-step.js';
import { formatIds, MAX_NAMED, progressLines } from './progress-lines.js';
import type { FirstScreenLine } from './report.js';
import { findingsOf, type PlanResult } from './result.js';
import { peopleLine, rippleLines } from './sharing-lines.js';
import { formatOdds } from './verdict.js';

/** With lower odds than these, a plan that is on time is also told of a safer date. */
const COMFORTABLE_ODDS = 0.75;

/**
 * Builds the Date line for a plan that can meet its deploy date, with any odds and the earliest deploy. It
 * adds a safer date if the odds are below `COMFORTABLE_ODDS` and the outlook has no options. A plan that is
 * on time only by a guess gets just its earliest deploy "at best". `when` formats a date.
 */
function onTimeLine(
  { settings }: Schedule,
  { today }: Forecast,
  outlook: Outlook,
  when: (day: Day) => string,
): FirstScreenLine {
  const { deployDate } = settings;
  const { earliest, odds, options } = outlook;
  // Odds that rest on a guess would be read as a promise.
  if (isOnTimeByGuess(outlook))
    return {
      topic: 'Date',
      lead: '',
      rest: `As of ${when(today.asOf)}, the earliest deploy is ${when(earliest)} at best.`,
    };
  const prospect = odds ? `has odds of ${formatOdds(odds)}` : 'can be met';
  const earliestClause =
    earliest < deployDate ? `the earliest deploy is ${when(earliest)}` : 'that is the earliest deploy';
  let rest = `As of ${when(today.asOf)}, ${earliestClause}.`;
  // With options, the Help line gives the safer date.
  if (odds && !options && odds.onTime < COMFORTABLE_ODDS)
    rest += ` ${when(advisedDeployDate(outlook))} has odds of 4 in 5.`;
  return { topic: 'Date', lead: `${formatDay(deployDate)} ${prospect}.`, rest };
}

/** Builds the Date line for a plan that misses its deploy date, with the reasons. `when` formats a date. */
function lateLine(
  { settings }: Schedule,
  forecast: Forecast,
  outlook: Outlook,
  when: (day: Day) => string,
): FirstScreenLine {
  const { deployDate, freezes } = settings;
  const { earliest, signoff, odds } = outlook;
  const critical = criticalWork(forecast);
  const route = critical.length > 0 ? `, by way of ${formatIds(critical)}` : '';
  const sentences = [`Counted from ${when(forecast.today.asOf)}${route}.`];
  if (earliest > signoff)
    sentences.push(`Signoff on ${when(signoff)} is in the deploy freeze ${code(freezes.on(signoff) ?? '')}.`);
  if (odds) sentences.push(`The odds of beating the estimates and making the date are ${formatOdds(odds)}.`);
  return {
    topic: 'Date',
    lead: `The earliest deploy is ${when(earliest)}, not ${formatDay(deployDate)}.`,
    rest: sentences.join(' '),
  };
}

/** Builds the line that says whether the deploy date can be met. */
function dateLine(schedule: Schedule, forecast: Forecast, outlook: Outlook): FirstScreenLine {
  /** Formats a day, without its year if the deploy date, today and the forecast date are all in that year. */
  const when = (day: Day): string =>
    formatDay(day, schedule.settings.deployDate, forecast.today.asOf, outlook.earliest);
  return outlook.margin >= 0
    ? onTimeLine(schedule, forecast, outlook, when)
    : lateLine(schedule, forecast, outlook, when);
}

/**
 * Builds the lines on the date: any question that decides whether it holds, and then the forecast for it.
 * There are no lines if the plan has no schedule or no outlook.
 */
function dateLines({ schedule, forecast }: PlanResult): FirstScreenLine[] {
  if (!schedule || !forecast?.outlook) return [];
  const date = dateLine(schedule, forecast, forecast.outlook);
  const question = wordQuestion(schedule, forecast);
  if (!question) return [date];
  return [{ topic: 'Question', lead: question.stake, rest: question.reason }, date];
}

/** Builds the line that sums up the `due-dates` findings, or returns undefined if there are none. */
function dueLine(plan: PlanResult): FirstScreenLine | undefined {
  const misses = findingsOf(plan).flatMap(({ check, shortMessage }) =>
    check === 'due-dates' && shortMessage ? [shortMessage] : [],
  );
  return misses.length > 0
    ? { topic: 'Due', lead: '', rest: `${list(misses, 'and', MAX_NAMED)}.` }
    : undefined;
}

/**
 * Builds the Next line with the next step, and a Help line if anything else would help. There are no lines if
 * there is no next step.
 */
function adviceLines(plan: PlanResult): FirstScreenLine[] {
  const step = nextStep(plan);
  if (step === undefined) return [];
  const next: FirstScreenLine = { topic: 'Next', lead: step };
  const items = whatWouldHelp(plan).filter((help) => help !== step);
  return items.length > 0 ? [next, { topic: 'Help', lead: '', items }] : [next];
}

/** Returns the lines of a plan's first screen, in order, for any renderer to lay out. */
export function firstScreenLines(plan: PlanResult): FirstScreenLine[] {
  const { schedule, forecast } = plan;
  const lines = [
    ...dateLines(plan),
    peopleLine(plan),
    changeLine(plan),
    ...rippleLines(plan),
    ...adviceLines(plan),
    ...(schedule && forecast ? progressLines(schedule, forecast) : []),
    dueLine(plan),
  ];
  return lines.filter((line) => line !== undefined);
}
