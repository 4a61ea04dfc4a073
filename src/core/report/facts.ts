/**
 * The gap analysis's facts about a plan, and its notes on the team, on how the input was read and on what was
 * corrected.
 */
import { groupBy } from '../base/lists.js';
import { code, codeList, count, list, number } from '../base/words.js';
import { formatDay, toIso, type Day } from '../input/calendar/day.js';
import { formatName } from '../format/schedule.js';
import type { Forecast } from '../forecast/forecast.js';
import type { Milestone } from '../input/plan/plan.js';
import type { PlanResult } from './result.js';
import { LARGE_PROJECT, memberNames, startDate, type Schedule } from '../schedule/schedule.js';
import type { LayerOrigin } from '../input/settings/layer.js';
import { REQUIRED_SETTINGS } from '../input/settings/schema.js';
import type { Settings } from '../input/settings/settings.js';

/** What the report calls each place that a setting can come from. */
const ORIGIN_LABELS: Record<LayerOrigin, string> = {
  input: "the workflow's inputs",
  flag: 'the command line',
  answer: 'your answers',
  config: 'the config file',
  timeline: "the existing timeline's summary",
};

/** Formats a date as "2027-03-26 (Fri)". */
const withWeekday = (day: Day): string => `${toIso(day)} (${formatDay(day).slice(0, 3)})`;

/** Returns "Small", or "Large" with the thresholds that the project is over. */
function describeProjectSize({ developmentDays, milestones }: Schedule): string {
  const reasons = [];
  if (developmentDays > LARGE_PROJECT.days) reasons.push(`over ${LARGE_PROJECT.days} development days`);
  if (milestones.length > LARGE_PROJECT.milestones)
    reasons.push(`over ${LARGE_PROJECT.milestones} milestones`);
  return reasons.length > 0 ? `Large (${list(reasons)})` : 'Small';
}

/** Returns the labelled figures that open the gap analysis. */
export function projectFacts(project: string, schedule: Schedule): [label: string, value: string][] {
  const { plan, settings, developmentDays, deliveryDays } = schedule;
  const weeks = Math.round((developmentDays / settings.daysPerWeek) * 10) / 10;
  return [
    ['Project', formatName(project)],
    ['Delivery Model', plan.strategy],
    ['Total Development Days', `${number(developmentDays)} (${weeks} ${weeks === 1 ? 'week' : 'weeks'})`],
    ['Total Delivery Days', number(deliveryDays)],
    ['Project Size', describeProjectSize(schedule)],
    ['QA Rounds', `${settings.qaRounds} × ${count(settings.qaDays, 'day')} each`],
    ['Production Deploy', withWeekday(settings.deployDate)],
    ['Project Start', withWeekday(startDate(schedule))],
  ];
}

/**
 * Says where each required setting came from. Returns undefined if they all came from one place, unless that place is
 * the existing timeline, where a reader would not think to look.
 */
function originsNote({ origins }: Settings): string | undefined {
  const groups = [...groupBy(REQUIRED_SETTINGS, (name) => ORIGIN_LABELS[origins[name]])];
  if (groups.length === 1 && origins['deploy-date'] !== 'timeline') return undefined;
  const clauses = groups.map(([origin, names]) => `${codeList(names)} from ${origin}`);
  return `Settings: ${clauses.join('; ')}.`;
}

/**
 * Lists notes on how the input was read, each only where it applies: that the deploy date was moved, how
 * ranges and hours were counted, and where the settings came from.
 */
export function readingNotes({ plan, settings }: Schedule): string[] {
  const { calendar, movedFrom, deployDate, range, hoursPerDay } = settings;
  const notes = [];
  if (movedFrom !== undefined) {
    const reason = calendar.isWorking(movedFrom) ? 'in a deploy freeze' : 'a day off';
    notes.push(
      `The deploy date moved from ${withWeekday(movedFrom)}, ${reason}, to ${withWeekday(deployDate)}, as \`on-day-off\` asks.`,
    );
  }
  if (plan.milestones.some(({ estimate }) => estimate.isRange))
    notes.push(`Ranges are scheduled at their ${range === 'mid' ? 'midpoint' : `${range} end`}.`);
  if (plan.milestones.some(({ estimate }) => estimate.usesHours))
    notes.push(`Hours count at ${hoursPerDay} to a day, rounded up to whole days for each milestone.`);
  const origins = originsNote(settings);
  if (origins !== undefined) notes.push(origins);
  return notes;
}

/**
 * Describes each milestone on the critical path that waits for a team member, and not for a dependency. Those
 * in `explained` are left out. The waits are the forecast's once work has begun, and the timeline's until
 * then.
 */
function describeMemberWaits(
  schedule: Schedule,
  forecast: Forecast,
  explained: readonly Milestone[],
): string[] {
  // Until work begins, the timeline's days are the ones that a reader is looking at.
  const placed = forecast.actuals.hasBegun
    ? forecast.work.flatMap(({ milestone, left, rest }) =>
        left && rest.days > 0 ? [{ milestone, ...left }] : [],
      )
    : schedule.milestones;
  return placed
    .filter(
      ({ milestone, memberWait, slack }) => memberWait > 0 && slack === 0 && !explained.includes(milestone),
    )
    .map(({ milestone, memberWait, members }) => {
      const names = memberNames(schedule, members).map((name) => formatName(name, 40));
      const who = names.join(' + ') || 'a free member';
      return `${code(milestone.id)} waits ${count(memberWait, 'day')} for ${who}`;
    });
}

/**
 * Gives the team's size, the critical work that waits for its members, and what one more member would save. Returns
 * undefined if there is no team, or if the forecast has no development left. The saving is left out if it was not
 * measured, or if the first screen already advises adding a member.
 */
export function teamNote({ schedule, forecast, sharing }: PlanResult): string | undefined {
  const team = schedule?.settings.team;
  if (!team || forecast?.stage !== 'development') return undefined;
  const { extraMemberSaves, options } = forecast.outlook ?? {};
  // The first screen already says which milestones wait for other plans, and why.
  const waitingForOthers = sharing?.outcome?.waits.flatMap(({ heldUp }) => heldUp) ?? [];
  const waits = describeMemberWaits(schedule, forecast, waitingForOthers);

  let note = count(team.size, 'member');
  if (waits.length > 0) note += `; ${list(waits, 'and', 5)}`;

  const isOnFirstScreen = options?.some(({ kind }) => kind === 'add-person');
  if (extraMemberSaves === undefined || isOnFirstScreen) return `${note}.`;
  const saving = extraMemberSaves > 0 ? count(extraMemberSaves, 'working day') : 'nothing';
  return `${note}. One more member would save ${saving}.`;
}

/**
 * Lists what regenerating overwrites in the user's files. Unless `wasWritten`, the notes say that this is yet to
 * happen.
 */
export function correctionNotes({ overwritten }: PlanResult, wasWritten: boolean): string[] {
  if (!overwritten) return [];
  const { corrected, repaired, droppedNotes } = overwritten;
  const items = corrected.map(({ id, was, days }) => `${code(id)} (${formatName(was, 20)} → ${days})`);
  const toBe = wasWritten ? '' : 'to be ';
  const notes = [
    items.length > 0 && `Stale \`estimated_days\` ${toBe}corrected: ${list(items)}.`,
    repaired && `Damaged timeline ${toBe}replaced.`,
    droppedNotes.length > 0 && `Timeline notes ${toBe}dropped with their entries: ${codeList(droppedNotes)}.`,
  ];
  return notes.filter((note) => note !== false);
}
