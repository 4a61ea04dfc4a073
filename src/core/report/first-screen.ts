/** What a reader needs first, each thing once: the date, the change, progress, and what would help. */
import { code, list } from '../base/words.js';
import { friendly, type Day } from '../input/calendar/day.js';
import { criticalWork, type Forecast, type Odds, type Outlook } from '../forecast/forecast.js';
import type { Schedule } from '../schedule/schedule.js';
import { whatWouldHelp } from './advice.js';
import { changeLine } from './change.js';
import { idsOf, MOST_NAMED, progressLines } from './progress.js';
import type { Line } from './report.js';
import { findingsOf, type PlanResult } from './result.js';

/** Roundly, and never as a certainty: the model is not that good. */
function oddsText({ onTime }: Odds): string {
  const tenths = Math.round(onTime * 10);
  if (tenths === 0) return 'less than 1 in 10';
  return tenths === 10 ? 'better than 9 in 10' : `about ${tenths} in 10`;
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
    ...(schedule && forecast ? progressLines(schedule, forecast) : []),
    dueLine(plan),
    help.length > 0 ? { topic: 'Help' as const, lead: 'What would help:', items: help } : undefined,
  ];
  return lines.filter((line) => line !== undefined);
}
