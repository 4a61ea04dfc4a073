/** The `shared-members` check: the only one that sees what other plans do to a plan's forecast. */
import { SEVERITIES } from '../../base/finding.js';
import { code, codeList, count, list } from '../../base/words.js';
import { isOnTimeByGuess, type Forecast, type Outlook } from '../../forecast/forecast.js';
import { toIso } from '../../input/calendar/day.js';
import type { SharedOutcome } from '../../sharing/share-people.js';
import type { Wait } from '../../sharing/waits.js';
import type { Check, Gap } from '../check.js';
import { howToMeetTheDate } from './deploy.js';
import { findReassignedWork, findUnconfirmed } from './progress.js';
import type { ScheduledPlan } from './scheduled-plan.js';

/** The most milestones, waits or plans that one sentence names. */
const MOST_NAMED = 3;
const IF_NAMESAKES = 'If these are different people, give them different names in `team`.';

/** Lists the first few milestones' ids as code, and counts the rest. */
const formatIds = (milestones: Wait['heldUp']): string =>
  codeList(
    milestones.map(({ id }) => id),
    'and',
    MOST_NAMED,
  );

/**
 * Returns a sentence for each wait for another plan, and then for each case of days that were split with one.
 * Only the first three are kept, and a last sentence counts any others.
 */
export function describeWaits({ waits, splitDays }: SharedOutcome): string[] {
  const sentences = [
    ...waits.map(({ heldUp, days, member, project }) => {
      const wait = heldUp.length === 1 ? 'waits' : 'wait';
      return `${formatIds(heldUp)} ${wait} ${count(days, 'day')} for ${code(member)}, who is on ${code(project)}.`;
    }),
    ...splitDays.map(
      ({ heldUp, days, member, project }) =>
        `${code(member)} has split ${count(days, 'day')} between ${formatIds(heldUp)} and work on ${code(project)}.`,
    ),
  ];
  const omitted = sentences.length - MOST_NAMED;
  return omitted > 0 ? [...sentences.slice(0, MOST_NAMED), `And ${count(omitted, 'more wait')}.`] : sentences;
}

/** Returns a sentence on the plans whose work is not counted, or undefined if there are none. */
export function describeLeftOut({ leftOut }: SharedOutcome): string | undefined {
  if (leftOut.length === 0) return undefined;
  const [share, have, its] = leftOut.length === 1 ? ['shares', 'has', 'its'] : ['share', 'have', 'their'];
  const plans = codeList(leftOut, 'and', MOST_NAMED);
  return `${plans} ${share} people with this plan but ${have} no forecast, so ${its} work is not counted.`;
}

/**
 * Returns a sentence that suggests giving someone else the other plans' unassigned milestones that this plan
 * waits for. Returns no sentence if there are none.
 */
function suggestReassigning({ waits }: SharedOutcome): string[] {
  const open = new Set(
    waits.flatMap(({ project, unassigned }) => unassigned.map(({ id }) => `${code(id)} in ${code(project)}`)),
  );
  if (open.size === 0) return [];
  const [has, it] = open.size === 1 ? ['has', 'it'] : ['have', 'them'];
  return [
    `${list([...open], 'and', MOST_NAMED)} ${has} no assignee: giving ${it} to someone else may be enough.`,
  ];
}

/**
 * Returns a gap if sharing people makes the plan late, or later than it already is. `outlook` is with its
 * people shared, and `own` with them to itself. The gap is only a notice if the lateness rests on something
 * that nobody has confirmed.
 */
function findDelay(shared: SharedOutcome, outlook: Outlook, own: Outlook): Gap[] {
  const { margin, earliest, decisive } = outlook;
  if (margin >= Math.min(0, own.margin)) return [];
  const delay =
    own.margin < 0
      ? `${count(own.margin - margin, 'working day')} later still`
      : `${count(-margin, 'working day')} late`;
  const summary = `Sharing people with other plans makes this one ${delay}`;
  const message = [`${summary}: the earliest deploy is ${toIso(earliest)}.`, ...describeWaits(shared)].join(
    ' ',
  );
  const remedy = [...suggestReassigning(shared), howToMeetTheDate(outlook), IF_NAMESAKES].join(' ');
  const line = (shared.waits[0] ?? shared.splitDays[0])?.heldUp[0]?.line;
  // As with `deploy-date-reachable`, lateness that may come from a late tick fails nothing.
  const noticeAt = decisive.length > 0 ? SEVERITIES : undefined;
  return [{ line, message, remedy, brief: `${summary}. ${remedy}`, noticeAt }];
}

/**
 * Returns the gaps in a shared forecast that the plan's own forecast, `alone`, does not have: a delay and, as
 * notices, a date that holds only by an assumption and work that is reassigned because a member leaves. If
 * sharing leaves the plan with no forecast, the only gap says why.
 */
function findHarm(shared: SharedOutcome, alone: Forecast): Gap[] {
  const { schedule, forecast, problem } = shared;
  if (problem) {
    const message = `With the days that other plans book, there is no forecast. ${problem.message}`;
    return [{ message, remedy: `${problem.remedy} ${IF_NAMESAKES}` }];
  }
  if (!forecast?.outlook || !alone.outlook) return [];
  const doubts = isOnTimeByGuess(alone.outlook)
    ? []
    : findUnconfirmed(forecast, schedule, (rest) => `With the other plans' work, ${rest}`);
  const saidAlready = new Set(findReassignedWork(alone, schedule).map(({ message }) => message));
  const handedOn = findReassignedWork(forecast, schedule)
    .filter(({ message }) => !saidAlready.has(message))
    .map((gap) => ({ ...gap, message: `${gap.message} Other plans take too many of their days.` }));
  return [
    ...findDelay(shared, forecast.outlook, alone.outlook),
    ...[...doubts, ...handedOn].map((gap) => ({ ...gap, noticeAt: SEVERITIES })),
  ];
}

/**
 * Reports what sharing people costs the plan, and gives a notice of any plans whose work is not counted
 * because they have no forecast. The check is skipped if the plan shares nobody, has no forecast, or is not
 * in development.
 */
function checkSharedMembers({ schedule, forecast, shared }: ScheduledPlan): Gap[] | undefined {
  if (!shared || forecast?.stage !== 'development') return undefined;
  const gaps = shared.alone ? findHarm(shared, shared.alone) : [];
  const leftOut = describeLeftOut(shared);
  if (leftOut !== undefined) {
    const remedy = 'Run the other plan, or open its report, to see why it has none.';
    // No plan fails for the faults of another.
    gaps.push({ message: leftOut, remedy, noticeAt: SEVERITIES });
  }
  return gaps.map((gap) => ({ ...gap, file: schedule.plan.file }));
}

export const SHARED_MEMBERS: Check<ScheduledPlan> = {
  id: 'shared-members',
  holds: 'Sharing people with other plans does not make this one late',
  severity: 'notice',
  run: checkSharedMembers,
};
