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
import { forwardPass, readyDay, type Network, type Task } from './network.js';
import type { Crew } from './team/layout.js';
import { levelResources, type SearchOptions } from './team/search.js';

/** The inputs that every schedule of one plan shares. */
export interface ScheduleContext {
  plan: Plan;
  settings: Settings;
  /** The working days, with the deploy as day 0. */
  line: DayLine;
  /**
   * Returns the team's leave with days counted from `origin` on the line, or undefined if nobody has leave.
   */
  leaveFrom: (origin: number) => Leave | undefined;
  /** The days of a milestone's own pull request. */
  reviewDays: number;
  /** The total days of the closing phases. */
  closingDays: number;
}

/** The result of fitting the milestones in before the closing phases. */
export interface Development {
  /** The levelled network that the timeline is made from. */
  network: Network;
  /** The same work levelled without leave or `not_before`, so that its order depends on no date. */
  undated: Network;
  /** The length of development, which is also the day on which the closing phases start. */
  span: number;
  /** A `not_before` that no start can meet, and by how many days it would delay signoff. */
  unmet?: { milestone: Milestone; days: number };
}

/** Returns whether the plan has leave or a `not_before`, so that its length depends on when it starts. */
export function dependsOnDates({ plan, leaveFrom }: ScheduleContext): boolean {
  return leaveFrom(0) !== undefined || plan.milestones.some(({ notBefore }) => notBefore);
}

/**
 * Returns the task for a milestone as planned: its whole estimate, waiting only for its dependencies. Each
 * link's gap is set here, for the timeline and the forecast alike; `readyDay` applies it.
 */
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

/** Throws, pointing at the largest estimate, if `span` days of development take delivery over the limit. */
function refuseIfTooLong({ plan, closingDays }: ScheduleContext, span: number): void {
  if (span + closingDays <= LIMITS.days) return;
  const largest = plan.milestones.reduce((largestSoFar, milestone) =>
    milestone.estimate.high > largestSoFar.estimate.high ? milestone : largestSoFar,
  );
  const message = `Delivery would take ${number(span + closingDays)} working days; the limit is ${number(LIMITS.days)}.`;
  throw new UserError(
    { file: plan.file, line: largest.estimateLine },
    { message, remedy: 'Check the estimates and their units.' },
  );
}

/**
 * Returns whether the member has a `from` date later than `LIMITS.absence` days before the deploy. Starting
 * earlier gives other members more days but gives a joiner none, so a joiner is the likely reason that work
 * does not fit.
 */
function isJoiner({ line }: ScheduleContext, member: Member | undefined): boolean {
  return member?.from !== undefined && member.from > line.date(-LIMITS.absence);
}

/**
 * Builds the error for those of `members` who have leave. If any is a joiner (see `isJoiner`), it blames the
 * `from` of the last to join. Otherwise it blames the `days-off` of them all. `shortage` ends the sentence,
 * as in "too few days for `api`".
 */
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

/** Throws if a member, other than a joiner, is away on all of the `LIMITS.absence` days before the deploy. */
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

/**
 * Returns the milestone whose `not_before` causes an attempt's overrun, and the days of that overrun. It is
 * the milestone at the start of the critical path.
 */
function findUnmetDate({ plan }: ScheduleContext, { network, overrun }: Attempt): Development['unmet'] {
  const finishes = new Float64Array(network.size);
  const end = forwardPass(network, finishes);
  let position = network.tasks.findLast((task) => finishes[task.position] === end)?.position ?? 0;
  for (const task of network.tasks.toReversed()) {
    if (task.position !== position) continue;
    const ready = readyDay(task.release, task.links, finishes);
    // Step back to the predecessor that decided the start, unless the task's own date did.
    const driver = task.links.find(({ from, gap }) => at(finishes, from) + gap === ready);
    if (driver && ready > task.release) position = driver.from;
  }
  return { milestone: at(plan.milestones, position), days: overrun };
}

/**
 * Returns the last task whose assignees have too few days before its latest finish, or undefined if there is
 * none. This is a backward pass, because a forward pass from a very early start makes all of a joiner's work
 * look late.
 */
function findTaskWithNoRoom({ network, span }: Attempt): Task | undefined {
  const latestFinishes = new Float64Array(network.size).fill(span);
  for (const task of network.tasks.toReversed()) {
    const members = task.takesAnyone ? [] : task.members;
    const latestCompletion = at(latestFinishes, task.position) - task.review;
    const latestStart = addWorkDays(network.leave, members, latestCompletion, task.days, -1);
    if (latestStart === -Infinity) return task;
    for (const { from, gap } of task.links) {
      latestFinishes[from] = Math.min(at(latestFinishes, from), latestStart - gap);
    }
  }
  return undefined;
}

/**
 * Throws the error for work that no start date can fit, naming the milestone and the members at fault. If no
 * milestone is at fault and the work is over the limit on days, it throws the error for that limit instead.
 */
function refuseOverrun(context: ScheduleContext, attempt: Attempt): never {
  const { network, span } = attempt;
  const finishes = new Float64Array(network.size);
  const end = forwardPass(network, finishes);
  const late =
    findTaskWithNoRoom(attempt) ??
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

/** Returns the team with everyone free from day 0, or undefined if no team is set. */
export function buildCrew({ team, handoffDays }: Settings): Crew | undefined {
  return team && { size: team.size, handoff: handoffDays, underWayCount: 0, freeFrom: [] };
}

/** Levels the network for the plan's team. Without a team, returns the network unchanged. */
function levelForTeam({ settings }: ScheduleContext, network: Network, search?: SearchOptions): Network {
  const crew = buildCrew(settings);
  return crew ? levelResources(network, crew, search) : network;
}

/** Returns the plan's levelled network, ignoring leave and `not_before`. */
export function levelUndated(context: ScheduleContext): Network {
  const tasks = context.plan.order.map((position) => plannedTask(context, position));
  const size = tasks.length;
  return levelForTeam(
    context,
    { size, tasks },
    { effort: dependsOnDates(context) ? datedSearchEffort(size) : 1 },
  );
}

/** Returns each `not_before` by position, as a day counted from the start of the closing phases. */
function notBeforeDays({ plan, line, closingDays }: ScheduleContext): Map<number, number> {
  const days = new Map<number, number>();
  for (const [position, { notBefore }] of plan.milestones.entries()) {
    if (notBefore) days.set(position, line.index(notBefore.day) + closingDays);
  }
  return days;
}

/**
 * Finds the latest start for the tasks, given the team's leave and the days from `notBeforeDays`. With
 * neither, it returns `undated` as an attempt that fits. If no start fits, the attempt has an overrun.
 */
function fitAroundDates(
  context: ScheduleContext,
  tasks: readonly Task[],
  undated: Network,
  notBefore: ReadonlyMap<number, number>,
): Attempt {
  const { closingDays, leaveFrom } = context;
  if (notBefore.size === 0 && !leaveFrom(0))
    return { network: undated, span: forwardPass(undated), overrun: 0 };
  const networkAt = (span: number): Network => {
    const datedTasks = tasks.map((task) => {
      const day = notBefore.get(task.position);
      return { ...task, release: day === undefined ? 0 : Math.max(0, span + day) };
    });
    return { size: undated.size, tasks: datedTasks, leave: leaveFrom(-closingDays - span) };
  };
  return findLatestStart({
    networkAt,
    levelForTeam: (network, search) => levelForTeam(context, network, search),
    undated,
    spanCoveringDates: notBefore.size === 0 ? Infinity : 1 - Math.min(...notBefore.values()),
  });
}

/**
 * Levels the milestones and finds the latest start that finishes them before the closing phases. If a
 * `not_before` cannot be met, it is reported as `unmet` and every `not_before` is ignored. Throws a
 * `UserError` if the work cannot fit for another reason.
 */
export function fitDevelopment(context: ScheduleContext): Development {
  const { plan } = context;
  const tasks = plan.order.map((position) => plannedTask(context, position));
  // The limit holds whichever end of a range is scheduled.
  const longestTasks = tasks.map((task) => ({
    ...task,
    days: at(plan.milestones, task.position).estimate.high,
  }));
  refuseIfTooLong(context, forwardPass({ size: plan.milestones.length, tasks: longestTasks }));
  refuseIfAlwaysAway(context);
  const undated = levelUndated(context);
  refuseIfTooLong(context, forwardPass(undated));

  let attempt = fitAroundDates(context, tasks, undated, notBeforeDays(context));
  let unmet: Development['unmet'];
  if (attempt.isBlockedByDate && Number.isFinite(attempt.overrun)) {
    unmet = findUnmetDate(context, attempt);
    attempt = fitAroundDates(context, tasks, undated, new Map());
  }
  if (attempt.overrun > 0) refuseOverrun(context, attempt);
  refuseIfTooLong(context, attempt.span);
  return { network: attempt.network, undated, span: attempt.span, unmet };
}
