/** What a reader needs first, each thing once: the date, the change, progress, and what would help. */
import { code, codeList, count, list, number } from '../base/words.js';
import { friendly, type Day } from '../input/calendar/day.js';
import {
  criticalWork,
  type Forecast,
  type Odds,
  type Outlook,
  type Work,
} from '../scheduling/forecast/forecast.js';
import { hasBegun } from '../scheduling/forecast/projection.js';
import { startDate, type Schedule } from '../scheduling/schedule.js';
import { whatWouldHelp } from './advice.js';
import { changeLine } from './change.js';
import type { Line } from './report.js';
import { findingsOf, type PlanResult } from './result.js';

const MOST_NAMED = 4;

const idsOf = (work: readonly Work[]): string =>
  codeList(
    work.map(({ milestone }) => milestone.id),
    'and',
    MOST_NAMED,
  );

/** Roundly, and never as a certainty: the model is not that good. */
function oddsText({ onTime }: Odds): string {
  const tenths = Math.round(onTime * 10);
  if (tenths === 0) return 'less than 1 in 10';
  return tenths === 10 ? 'better than 9 in 10' : `about ${String(tenths)} in 10`;
}

function dateLine({ settings }: Schedule, forecast: Forecast, outlook: Outlook): Line {
  const { deployDate, freezes } = settings;
  const { margin, earliest, signoff, odds, options } = outlook;
  const { asOf } = forecast.today;
  const when = (day: Day): string => friendly(day, deployDate, asOf, earliest);
  if (margin >= 0) {
    const safer = odds && !options && odds.onTime < 0.75 ? ` ${when(odds.p80)} has odds of 4 in 5.` : '';
    const isBetter = earliest < deployDate;
    return {
      topic: 'Date',
      lead: `${friendly(deployDate)} ${odds ? `has odds of ${oddsText(odds)}` : 'can be met'}.`,
      rest: `As of ${when(asOf)}, ${isBetter ? `the earliest deploy is ${when(earliest)}` : 'that is the earliest deploy'}.${safer}`,
    };
  }
  const critical = criticalWork(forecast);
  const reasons = [
    earliest > signoff &&
      `Signoff on ${when(signoff)} is in the deploy freeze ${code(freezes.on(signoff) ?? '')}.`,
    odds && `The odds of making the date are ${oddsText(odds)}.`,
  ];
  return {
    topic: 'Date',
    lead: `The earliest deploy is ${when(earliest)}, not ${friendly(deployDate)}.`,
    rest: [
      `Counted from ${when(asOf)}${critical.length > 0 ? `, by way of ${idsOf(critical)}` : ''}.`,
      ...reasons,
    ]
      .filter(Boolean)
      .join(' '),
  };
}

function overdueText(overdue: readonly Work[], { held, states }: Forecast): string {
  const [only] = overdue;
  const task = held.tasks.find(({ position }) => states[position]?.milestone === only?.milestone);
  if (!only || !task || overdue.length > 1) return `${idsOf(overdue)} are overdue.`;
  const left = count(task.days + task.review, 'day');
  const counted = only.milestone.progress?.remaining
    ? `it has ${left} left`
    : `the forecast gives it ${left} more`;
  return `${code(only.milestone.id)} is overdue, after ${count(only.worked, 'day')}; ${counted}.`;
}

function closingText(
  { current, phases, work, today, stage }: Forecast,
  { settings }: Schedule,
): string | false {
  if (stage === 'untraced') return 'With no date for the end of development, there is no forecast.';
  if (current) {
    const { phase, worked, left, isOverdue } = current;
    return isOverdue
      ? `${phase.name} is overdue, after ${count(worked, 'day')}; the forecast gives it ${count(left, 'day')} more.`
      : `${phase.name} has ${count(left, 'day')} left.`;
  }
  const start = phases[0]?.start ?? 0;
  const isDated = start < 0 || work.some(({ completed }) => completed === 0);
  return (
    stage === 'closing' &&
    `The closing phases count from ${isDated ? friendly(today.dateOf(start), settings.deployDate) : 'today'}.`
  );
}

function progressLine(schedule: Schedule, forecast: Forecast): Line | undefined {
  const { work, pace, outlook, stage } = forecast;
  if (!hasBegun(schedule.plan)) {
    if (!outlook || outlook.margin >= 0 || startDate(schedule) >= forecast.today.asOf) return undefined;
    const rest = `none is recorded, though work was due to start on ${friendly(startDate(schedule))}. Mark milestones \`status: done\` or \`status: in_progress\`.`;
    return { topic: 'Progress', lead: 'Progress:', rest };
  }
  const having = (state: Work['state']): Work[] => work.filter((one) => one.state === state);
  const [done, cancelled, active, overdue] = [
    having('done'),
    having('cancelled'),
    having('in_progress'),
    having('overdue'),
  ];
  const tally = [
    stage === 'development'
      ? `${number(done.length)} of ${number(work.length - cancelled.length)} done`
      : 'development is done',
    cancelled.length > 0 && `${number(cancelled.length)} cancelled`,
    active.length > 0 && `${idsOf(active)} in progress`,
  ];
  const ratio = pace?.ratio.toFixed(1);
  const sentences = [
    stage !== 'delivered' && `${tally.filter(Boolean).join(', ')}.`,
    overdue.length > 0 && overdueText(overdue, forecast),
    closingText(forecast, schedule),
    // Once development is over, the pace is history.
    ratio &&
      stage !== 'closing' &&
      stage !== 'untraced' &&
      `Finished work took ${ratio === '1.0' ? 'about as long as' : `${ratio} times`} its estimates.`,
  ].filter(Boolean);
  return sentences.length > 0
    ? { topic: 'Progress', lead: stage === 'delivered' ? '' : 'Progress:', rest: sentences.join(' ') }
    : undefined;
}

function dueLine(plan: PlanResult): Line | undefined {
  const misses = findingsOf(plan).flatMap(({ check, gist }) => (check === 'due-dates' && gist ? [gist] : []));
  return misses.length > 0
    ? { topic: 'Due', lead: 'Due dates:', rest: `${list(misses, 'and', MOST_NAMED)}.` }
    : undefined;
}

export function firstScreenLines(plan: PlanResult): Line[] {
  const { schedule, forecast } = plan;
  const help = whatWouldHelp(plan);
  const lines = [
    schedule && forecast?.outlook && dateLine(schedule, forecast, forecast.outlook),
    changeLine(plan),
    schedule && forecast && progressLine(schedule, forecast),
    dueLine(plan),
    help.length > 0 ? { topic: 'Help' as const, lead: 'What would help:', items: help } : undefined,
  ];
  return lines.filter((line) => line !== undefined);
}
