/** The first screen's lines for a plan that shares people: whom it waits for, and what its change does to other plans. */
import { code, codeList, count } from '../base/words.js';
import { describeLeftOut, describeWaits } from '../checks/dates/shared-members.js';
import { daysFrozen, isOnTimeByGuess, type Forecast, type Outlook } from '../forecast/forecast.js';
import { formatDay } from '../input/calendar/day.js';
import type { Ripple } from '../sharing/ripples.js';
import { formatShift } from './change-lines.js';
import type { FirstScreenLine } from './report.js';
import type { PlanResult } from './result.js';

/** The most other plans that get a line each. */
const MOST_RIPPLES = 3;

/**
 * Says how late or early the plan would be with its people to itself, which is the first outlook. If that
 * margin equals the one in `shared`, it says only that the date does not move.
 */
function describeAlone({ margin }: Outlook, shared: Outlook): string {
  if (margin === shared.margin) return 'That does not move the date.';
  const late = `be ${count(-margin, 'working day')} late`;
  const onTime = margin === 0 ? 'be on time' : `have ${count(margin, 'working day')} to spare`;
  return `With its people to itself, this plan would ${margin < 0 ? late : onTime}.`;
}

/**
 * Builds the line on whom the plan waits for, how it would stand without waiting, and which plans could not
 * be counted. Returns undefined if there is none of this to say, or if the plan is not in development.
 */
export function peopleLine({ sharing, forecast }: PlanResult): FirstScreenLine | undefined {
  const outcome = sharing?.outcome;
  if (!outcome || forecast?.stage !== 'development') return undefined;
  const own = outcome.alone?.outlook;
  const waits = describeWaits(outcome);
  const comparison =
    waits.length > 0 && own && forecast.outlook ? describeAlone(own, forecast.outlook) : undefined;
  const [lead, ...rest] = [...waits, comparison, describeLeftOut(outcome)].filter(
    (text) => text !== undefined,
  );
  return lead === undefined ? undefined : { topic: 'People', lead, rest: rest.join(' ') };
}

/** Says where a plan stands after moving by `days`, as in "and is now 2 days late". */
function describeStanding(forecast: Forecast, outlook: Outlook, days: number): string {
  const { margin } = outlook;
  if (margin < 0) {
    const daysLate = daysFrozen(forecast, outlook) - margin;
    return `${days > 0 ? 'and is now' : 'but is still'} ${count(daysLate, 'day')} late`;
  }
  const spare = margin === 0 ? 'no day to spare' : `${count(margin, 'day')} to spare`;
  const doubt = isOnTimeByGuess(outlook) ? ', though that is unconfirmed' : '';
  return `and ${days > 0 && margin > 0 ? 'still' : 'now'} has ${spare}${doubt}`;
}

/** Builds the line on what the change does to one other plan. */
function rippleLine({ project, days, schedule, forecast, members }: Ripple): FirstScreenLine {
  const link =
    members.length > 0
      ? `It shares ${codeList(members, 'and', 3)} with this plan`
      : 'It waits for a plan that this one moves';
  const outlook = forecast?.outlook;
  if (!outlook || !Number.isFinite(days)) {
    const lead = `${code(project)} can no longer be finished in the days that its people have left.`;
    return { topic: 'Others', lead, rest: `${link}.` };
  }
  const { deployDate } = schedule.settings;
  const dates = `, and its earliest deploy is ${formatDay(outlook.earliest, deployDate)}, not ${formatDay(deployDate)}`;
  return {
    topic: 'Others',
    lead: `${code(project)} moves ${formatShift(days)}, ${describeStanding(forecast, outlook, days)}.`,
    rest: `${link}${outlook.margin < 0 ? dates : ''}.`,
  };
}

/**
 * Builds the lines on the other plans that the change moves. Those that it leaves latest come first. If two
 * or more are left after the first `MOST_RIPPLES`, those are only named, in one last line.
 */
export function rippleLines({ sharing }: PlanResult): FirstScreenLine[] {
  const marginOf = ({ forecast }: Ripple): number => forecast?.outlook?.margin ?? -Number.MAX_VALUE;
  const ripples = (sharing?.ripples ?? []).toSorted((a, b) => marginOf(a) - marginOf(b));
  if (ripples.length <= MOST_RIPPLES + 1) return ripples.map(rippleLine);
  const others = ripples.slice(MOST_RIPPLES).map(({ project }) => project);
  return [
    ...ripples.slice(0, MOST_RIPPLES).map(rippleLine),
    { topic: 'Others', lead: '', rest: `${codeList(others)} move too.` },
  ];
}
