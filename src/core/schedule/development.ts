/** The timeline's development: the plan's milestones, fitted in before the closing phases. */
import { UserError } from '../base/finding.js';
import { LIMITS } from '../base/limits.js';
import { at } from '../base/lists.js';
import { code, number } from '../base/words.js';
import type { Milestone, Plan } from '../input/plan/plan.js';
import type { Settings } from '../input/settings/settings.js';
import type { Member } from '../input/settings/team.js';
import type { DayLine } from './day-line.js';
import { datedSearchEffort, findLatestStart, type Attempt } from './latest-start.js';
import { addWorkDays, hasLeave, isAnyAway, type Leave } from './leave.js';
import { forwardPass, type Network, type Task } from './network.js';
import type { Crew } from './team/layout.js';
import { levelResources, type SearchOptions } from './team/search.js';

/** What every schedule of one plan has in common. The line's day 0 is the deploy. */
export interface ScheduleContext {
  plan: Plan;
  settings: Settings;
  line: DayLine;
  leaveFrom: (origin: number) => Leave | undefined;
  /** The days of a milestone's own pull request. */
  reviewDays: number;
  closingDays: number;
}

export interface Development {
  /** With the order of work held. */
  network: Network;
  /** The same with no leave or `not_before`, whose order therefore depends on no date. */
  undated: Network;
  /** The day on which the closing phases start. */
  span: number;
  /** A `not_before` that no start can meet, and by how many days it would delay signoff. */
  unmet?: { milestone: Milestone; days: number };
}

/** Whether the same work takes other lengths at other times of the year. */
export function dependsOnDates({ plan, leaveFrom }: ScheduleContext): boolean {
  return leaveFrom(0) !== undefined || plan.milestones.some(({ notBefore }) => notBefore);
}

/** A milestone as planned: all of it to do, and nothing to wait for but its dependencies. */
export function plannedTask({ plan, settings, reviewDays }: ScheduleContext, position: number): Task {
  const { estimate, dependencies, lags, assignees } = at(plan.milestones, position);
  const members = settings.members.length > 0 ? assignees.map((name) => settings.members.indexOf(name)) : [];
  return {
    position,
    days: estimate.days,
    review: reviewDays,
    release: 0,
    links: dependencies.map((from) => ({
      from,
      gap: settings.handoffDays + (lags?.get(from) ?? 0),
      isForMember: false,
    })),
    members,
    takesAnyone: settings.team !== undefined && members.length === 0,
  };
}

function refuseIfTooLong({ plan, closingDays }: ScheduleContext, span: number): void {
  if (span + closingDays <= LIMITS.days) return;
  const largest = plan.milestones.reduce((a, b) => (b.estimate.high > a.estimate.high ? b : a));
  const message = `Delivery would take ${number(span + closingDays)} working days; the limit is ${number(LIMITS.days)}.`;
  throw new UserError(
    { file: plan.file, line: largest.estimateLine },
    { message, remedy: 'Check the estimates and their units.' },
  );
}

/** An earlier start gives more days to anyone else, so it is their `from` that work cannot get round. */
function isJoiner({ line }: ScheduleContext, member: Member | undefined): boolean {
  return member?.from !== undefined && member.from > line.date(-LIMITS.absence);
}

function leaveError(context: ScheduleContext, members: readonly number[], shortage: string): UserError {
  const away = members
    .flatMap((member) => context.settings.team?.members[member] ?? [])
    .filter(({ leave }) => leave);
  const [joiner] = away
    .filter((member) => isJoiner(context, member))
    .sort((a, b) => (b.from ?? 0) - (a.from ?? 0));
  if (joiner) {
    return new UserError(joiner.placeOfFrom, {
      message: `The \`from\` date of ${code(joiner.name)} leaves ${shortage}.`,
      remedy: 'Give that work to someone who is there earlier, or move the deploy date.',
    });
  }
  const message = `The \`days-off\` of ${away.map(({ name }) => code(name)).join(' and ')} leave ${shortage}.`;
  return new UserError(away[0]?.place ?? {}, {
    message,
    remedy: 'Look for a range or a recurring event that is too wide.',
  });
}

function refuseIfAlwaysAway(context: ScheduleContext): void {
  const leave = context.leaveFrom(0);
  for (const member of leave?.keys() ?? []) {
    if (isJoiner(context, context.settings.team?.members[member])) continue;
    let day = -1;
    while (day >= -LIMITS.absence && isAnyAway(leave, [member], day)) day--;
    if (day < -LIMITS.absence)
      throw leaveError(context, [member], `no day in the ${number(LIMITS.absence)} before the deploy`);
  }
}

/** The `not_before` at the head of the chain of waits that ends last. */
function findUnmetDate({ plan }: ScheduleContext, { network, overrun }: Attempt): Development['unmet'] {
  const finishes = new Float64Array(network.size);
  const end = forwardPass(network, finishes);
  let position = network.tasks.findLast((task) => finishes[task.position] === end)?.position ?? 0;
  for (const task of network.tasks.toReversed()) {
    if (task.position !== position) continue;
    let ready = task.release;
    for (const { from, gap } of task.links) {
      if (at(finishes, from) + gap > ready) [position, ready] = [from, at(finishes, from) + gap];
    }
  }
  return { milestone: at(plan.milestones, position), days: overrun };
}

function refuseOverrun(context: ScheduleContext, { network, span }: Attempt): never {
  const finishes = new Float64Array(network.size);
  const end = forwardPass(network, finishes);
  // So early a start makes all of a joiner's work late. Counting back from the end finds the part that has no room.
  const latest = new Float64Array(network.size).fill(span);
  const unfit = network.tasks.findLast(({ position, members, takesAnyone, days, review, links }) => {
    const start = addWorkDays(
      network.leave,
      takesAnyone ? [] : members,
      at(latest, position) - review,
      days,
      -1,
    );
    for (const { from, gap } of links) latest[from] = Math.min(at(latest, from), start - gap);
    return start === -Infinity;
  });
  const late =
    unfit ??
    network.tasks.find(
      ({ position, members }) => at(finishes, position) > span && hasLeave(network.leave, members),
    );
  if (!late) refuseIfTooLong(context, end);
  throw leaveError(
    context,
    late?.members ?? [],
    `too few days for ${code(at(context.plan.milestones, late?.position ?? 0).id)}`,
  );
}

export function buildCrew({ team, handoffDays }: Settings): Crew | undefined {
  return team && { size: team.size, handoff: handoffDays, underWayCount: 0, freeFrom: [] };
}

function levelForTeam({ settings }: ScheduleContext, network: Network, search?: SearchOptions): Network {
  const crew = buildCrew(settings);
  return crew ? levelResources(network, crew, search) : network;
}

export function levelUndated(context: ScheduleContext): Network {
  const tasks = context.plan.order.map((position) => plannedTask(context, position));
  const size = tasks.length;
  return levelForTeam(
    context,
    { size, tasks },
    { effort: dependsOnDates(context) ? datedSearchEffort(size) : 1 },
  );
}

export function fitDevelopment(context: ScheduleContext): Development {
  const { plan, line, closingDays, leaveFrom } = context;
  const tasks = plan.order.map((position) => plannedTask(context, position));
  const size = plan.milestones.length;
  const milestoneOf = ({ position }: Task): Milestone => at(plan.milestones, position);
  // The limit holds whichever end of a range is scheduled.
  refuseIfTooLong(
    context,
    forwardPass({ size, tasks: tasks.map((task) => ({ ...task, days: milestoneOf(task).estimate.high })) }),
  );
  refuseIfAlwaysAway(context);
  const undated = levelUndated(context);
  refuseIfTooLong(context, forwardPass(undated));
  /** By position, the days from the start of the closing phases to each `not_before`. */
  const notBeforeDays = new Map(
    plan.milestones.flatMap(({ notBefore }, position) =>
      notBefore ? [[position, line.index(notBefore.day) + closingDays]] : [],
    ),
  );
  const fit = (dates: ReadonlyMap<number, number>): Attempt => {
    if (dates.size === 0 && !leaveFrom(0))
      return { network: undated, span: forwardPass(undated), overrun: 0 };
    const networkAt = (span: number): Network => {
      const dated = tasks.map((task) => ({
        ...task,
        release: Math.max(0, span + (dates.get(task.position) ?? -span)),
      }));
      return { size, tasks: dated, leave: leaveFrom(-closingDays - span) };
    };
    const spanCoveringDates = dates.size === 0 ? Infinity : 1 - Math.min(...dates.values());
    return findLatestStart({
      networkAt,
      levelForTeam: (network, search) => levelForTeam(context, network, search),
      undated,
      spanCoveringDates,
    });
  };
  let attempt = fit(notBeforeDays);
  const unmet =
    attempt.isBlockedByDate && Number.isFinite(attempt.overrun) ? findUnmetDate(context, attempt) : undefined;
  if (unmet) attempt = fit(new Map());
  if (attempt.overrun > 0) refuseOverrun(context, attempt);
  refuseIfTooLong(context, attempt.span);
  return { network: attempt.network, undated, span: attempt.span, unmet };
}
