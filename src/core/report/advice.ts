/**
 * The report's advice: what would bring the deploy forward, other recommendations, and what to do about a failed check.
 */
import { at, groupBy } from '../base/lists.js';
import { code, codeList, count } from '../base/words.js';
import { toIso } from '../input/calendar/day.js';
import { memberKey } from '../input/plan/constraints.js';
import { isFinished } from '../input/plan/plan.js';
import { formatSetting } from '../input/settings/layer.js';
import type { PlanActuals } from '../progress/actuals.js';
import { advisedDeployDate, isOnTimeByGuess, type Outlook } from '../forecast/forecast.js';
import type { Option } from '../forecast/options.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Report } from './report.js';
import { findingsOf, hasUnusableInput, type PlanResult } from './result.js';

/** The text leaves out an option that wins back less than this share of the days by which the plan is late. */
const LEAST_SHARE_SHOWN = 1 / 5;

/** Words what an option changes, as an instruction. */
function describeStep(option: Option): string {
  switch (option.kind) {
    case 'add-person':
      return 'Add a member to the team';
    case 'drop-qa-round':
      return 'Drop one QA round';
    case 'reassign':
      return `Give ${code(option.milestone.id)} to ${code(option.to)}`;
    case 'shorten': {
      const { milestone, from, to, isRest } = option;
      return `Cut ${isRest ? 'what is left of ' : ''}${code(milestone.id)} from ${from} days to ${to}`;
    }
  }
}

/** Whether an option wins back all the days by which a plan is late. */
const isEnough = ({ daysSaved }: Option, margin: number): boolean => margin < 0 && daysSaved >= -margin;

/** Words the advice to move the deploy to the advised date, with that date's odds if the outlook has any. */
function describeLaterDeploy(outlook: Outlook): string {
  const { odds } = outlook;
  const advised = advisedDeployDate(outlook);
  const move = `Move the deploy to ${code(toIso(advised))}`;
  return odds ? `${move}, which has odds of ${advised > odds.p80 ? 'at least ' : ''}4 in 5.` : `${move}.`;
}

/** Words an option as a sentence, which says so if it is enough to meet the date, or if a freeze would undo it. */
function describeOption(
  option: Option,
  { settings }: Schedule,
  { margin, signoff, earliest }: Outlook,
): string {
  const { calendar, freezes } = settings;
  const saves = `${describeStep(option)}: that saves ${count(option.daysSaved, 'working day')}`;
  if (isEnough(option, margin)) return `${saves}, enough to meet the date.`;
  const isStillFrozen = freezes.nextOpen(calendar, calendar.add(signoff, -option.daysSaved)) === earliest;
  return isStillFrozen ? `${saves}, but the freeze would hold the deploy as long.` : `${saves}.`;
}

/**
 * Lists the ways to finish sooner, the largest saving first, and then a safer deploy date. The list is empty unless the
 * date is missed, or its odds are under one in two. It is empty too while the date rests on a guess, since the answer
 * comes first. Options that win back little of the lateness are left out, unless `listsAll` is set.
 */
export function whatWouldHelp({ schedule, forecast }: PlanResult, { listsAll = false } = {}): string[] {
  const outlook = forecast?.outlook;
  if (!schedule || !outlook?.options || isOnTimeByGuess(outlook)) return [];
  const { options, margin } = outlook;
  return [
    ...options
      .filter(({ daysSaved }) => listsAll || margin >= 0 || daysSaved / -margin >= LEAST_SHARE_SHOWN)
      .map((option) => describeOption(option, schedule, outlook)),
    describeLaterDeploy(outlook),
  ];
}

/**
 * Picks one sentence of `whatWouldHelp`: the largest saving or, if that would leave the plan late, the later
 * deploy date. Returns undefined if that list is empty.
 */
export function bestHelp(plan: PlanResult): string | undefined {
  const { margin = 0, options = [] } = plan.forecast?.outlook ?? {};
  const staysLate = margin < 0 && !options.some((option) => isEnough(option, margin));
  return whatWouldHelp(plan).at(staysLate ? -1 : 0);
}

/**
 * Finds the first assignee who has two unfinished milestones at the same time, and returns advice to set
 * `team`. The list is empty if nobody has, or if the team already has named members, since the schedule then
 * keeps each person's work apart.
 */
function findDoubleBooking({ settings, milestones }: Schedule, { byMilestone }: PlanActuals): string[] {
  if (settings.members.length > 0) return [];
  const bookings = milestones
    .filter(({ position }) => !isFinished(at(byMilestone, position)))
    .flatMap((placed) => placed.milestone.assignees.map((name) => ({ name, ...placed })))
    .sort((a, b) => a.start - b.start);
  const bookingsByPerson = [...groupBy(bookings, ({ name }) => memberKey(name)).values()];
  for (const personBookings of bookingsByPerson) {
    for (const [index, { name, milestone, start }] of personBookings.entries()) {
      const earlier = personBookings[index - 1];
      if (!earlier || earlier.finish <= start || earlier.milestone === milestone) continue;
      const everyone = bookingsByPerson.map((group) => at(group, 0).name);
      const both = codeList([earlier.milestone.id, milestone.id]);
      const setting = code(`team: [${everyone.join(', ')}]`, 300);
      return [
        `${code(name)} has ${both} at the same time. To schedule around that, put ${setting} in the config.`,
      ];
    }
  }
  return [];
}

/**
 * Returns the advice for the Recommendations section: to set `team`, if someone has two milestones at the
 * same time. The list is empty unless the plan has a forecast and is still in development.
 */
export function recommendations({ schedule, forecast }: PlanResult): string[] {
  return schedule && forecast?.stage === 'development' ? findDoubleBooking(schedule, forecast.actuals) : [];
}

/** Returns the sentence that closes a report with errors, or undefined if there are no errors. */
export function waysForward({ plans, settingOrigin }: Report): string | undefined {
  const errors = findingsOf(...plans).filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return undefined;
  if (hasUnusableInput(plans))
    return 'fix the issues above; nothing is written for a plan until its input can be used.';
  const levels = [...new Set(errors.map(({ check }) => `${check}: warning`))].join(', ');
  const proceed = `${formatSetting('fail-on', 'never', settingOrigin)}, or ${code(`checks: { ${levels} }`, 1000)} in the config`;
  return `fix the issues above, adjust the estimates, or proceed as is with ${proceed}.`;
}
