import { groupBy } from '../base/lists.js';
import { code, codeList, count, list, number } from '../base/words.js';
import { friendly, toIso, type Day } from '../input/calendar/day.js';
import { nameOf } from '../format/schedule.js';
import type { PlanResult } from './result.js';
import { LARGE_PROJECT, memberNames, startDate, type Schedule } from '../schedule/schedule.js';
import type { Origin } from '../input/settings/layer.js';
import { REQUIRED_SETTINGS } from '../input/settings/schema.js';
import type { Settings } from '../input/settings/settings.js';

const ORIGINS: Record<Origin, string> = {
  input: "the workflow's inputs",
  flag: 'the command line',
  answer: 'your answers',
  config: 'the config file',
  timeline: "the existing timeline's summary",
};

const withWeekday = (day: Day): string => `${toIso(day)} (${friendly(day).slice(0, 3)})`;

function projectSize({ developmentDays, milestones }: Schedule): string {
  const reasons = [
    ...(developmentDays > LARGE_PROJECT.days ? [`over ${LARGE_PROJECT.days} development days`] : []),
    ...(milestones.length > LARGE_PROJECT.milestones ? [`over ${LARGE_PROJECT.milestones} milestones`] : []),
  ];
  return reasons.length > 0 ? `Large (${list(reasons)})` : 'Small';
}

export function facts(project: string, schedule: Schedule): [label: string, value: string][] {
  const { plan, settings, developmentDays, deliveryDays } = schedule;
  const weeks = Math.round((developmentDays / settings.daysPerWeek) * 10) / 10;
  return [
    ['Project', nameOf(project)],
    ['Delivery Model', plan.strategy],
    ['Total Development Days', `${number(developmentDays)} (${weeks} ${weeks === 1 ? 'week' : 'weeks'})`],
    ['Total Delivery Days', number(deliveryDays)],
    ['Project Size', projectSize(schedule)],
    ['QA Rounds', `${settings.qaRounds} × ${count(settings.qaDays, 'day')} each`],
    ['Production Deploy', withWeekday(settings.deployDate)],
    ['Project Start', withWeekday(startDate(schedule))],
  ];
}

/** Worth a word only where the settings could come from somewhere that a reader would not look. */
function originsNote({ origins }: Settings): string | false {
  const groups = [...groupBy(REQUIRED_SETTINGS, (name) => ORIGINS[origins[name]])];
  if (groups.length === 1 && origins['deploy-date'] !== 'timeline') return false;
  return `Settings: ${groups.map(([origin, names]) => `${list(names.map((name) => code(name)))} from ${origin}`).join('; ')}.`;
}

/** How the input was read, where a reader might have expected otherwise. */
export function readingNotes({ plan, settings }: Schedule): string[] {
  const estimates = plan.milestones.map(({ estimate }) => estimate);
  const { calendar, movedFrom, deployDate, range, hoursPerDay } = settings;
  const notes = [
    movedFrom !== undefined &&
      `The deploy date moved from ${withWeekday(movedFrom)}, ${calendar.isWorking(movedFrom) ? 'in a deploy freeze' : 'a day off'}, to ${withWeekday(deployDate)}, as \`on-day-off\` asks.`,
    estimates.some(({ isRange }) => isRange) &&
      `Ranges are scheduled at their ${range === 'mid' ? 'midpoint' : `${range} end`}.`,
    estimates.some(({ usesHours }) => usesHours) &&
      `Hours count at ${hoursPerDay} to a day, rounded up to whole days for each milestone.`,
    originsNote(settings),
  ];
  return notes.filter((note) => note !== false);
}

/** With a team: the work on the critical path that waits for a member, and not for a dependency. */
export function teamNote({ schedule, forecast }: PlanResult): string | undefined {
  const team = schedule?.settings.team;
  if (!team || forecast?.stage !== 'development') return undefined;
  // Until work begins, the timeline's days are the ones that a reader is looking at.
  const placed = forecast.actuals.hasBegun
    ? forecast.work.flatMap(({ milestone, left, rest }) =>
        left && rest.days > 0 ? [{ milestone, ...left }] : [],
      )
    : schedule.milestones;
  const waits = placed
    .filter(({ memberWait, slack }) => memberWait > 0 && slack === 0)
    .map(({ milestone, memberWait, members }) => {
      const who =
        memberNames(schedule, members)
          .map((name) => nameOf(name, 40))
          .join(' + ') || 'a free member';
      return `${code(milestone.id)} waits ${count(memberWait, 'day')} for ${who}`;
    });
  const { extraMemberSaves: saves, options } = forecast.outlook ?? {};
  const isSaidAbove = options?.some(({ kind }) => kind === 'add-person');
  const more =
    saves === undefined || isSaidAbove
      ? ''
      : ` One more member would save ${saves > 0 ? count(saves, 'working day') : 'nothing'}.`;
  const delays = list(waits, 'and', 5) || (saves ? '' : 'waiting for them does not delay delivery');
  return `${count(team.size, 'member')}${delays && `; ${delays}`}.${more}`;
}

export function correctionNotes({ overwritten }: PlanResult, written: boolean): string[] {
  if (!overwritten) return [];
  const { corrected, repaired, droppedNotes } = overwritten;
  const items = corrected.map(({ id, was, days }) => `${code(id)} (${nameOf(was, 20)} → ${days})`);
  const toBe = written ? '' : 'to be ';
  const notes = [
    items.length > 0 && `Stale \`estimated_days\` ${toBe}corrected: ${list(items)}.`,
    repaired && `Damaged timeline ${toBe}replaced.`,
    droppedNotes.length > 0 && `Timeline notes ${toBe}dropped with their entries: ${codeList(droppedNotes)}.`,
  ];
  return notes.filter((note) => note !== false);
}
