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
import { advisedDeployDate, isOnTimeByGuess } from '../forecast/forecast.js';
import type { Option } from '../forecast/options.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Report } from './report.js';
import { findingsOf, hasUnusableInput, type PlanResult } from './result.js';

/** Words an option as a sentence. `isStillFrozen` means that a freeze would keep the deploy on the same day anyway. */
function describeOption(option: Option, isStillFrozen: boolean): string {
  const caveat = isStillFrozen ? ', but the freeze would hold the deploy as long' : '';
  const saves = `saves ${count(option.daysSaved, 'working day')}${caveat}`;
  if (option.kind !== 'shorten') {
    const step = option.kind === 'add-person' ? 'One more on the team' : 'One QA round fewer';
    return `${step} ${saves}.`;
  }
  const { milestone, of, by, isRest } = option;
  const work = isRest ? `what is left of ${code(milestone.id)}` : code(milestone.id);
  return `Cutting ${work} from ${of} days to ${of - by} ${saves}.`;
}

/**
 * Lists the ways to finish sooner, and then a safer deploy date. The list is empty unless the date is missed, or its
 * odds are under one in two. It is empty too while the date rests on a guess, since the answer comes first.
 */
export function whatWouldHelp({ schedule, forecast }: PlanResult): string[] {
  if (!schedule || !forecast?.outlook?.options || isOnTimeByGuess(forecast.outlook)) return [];
  const { options, odds, signoff, earliest } = forecast.outlook;
  const { calendar, freezes } = schedule.settings;
  const advised = advisedDeployDate(forecast.outlook);
  const isStillFrozen = ({ daysSaved }: Option): boolean =>
    freezes.nextOpen(calendar, calendar.add(signoff, -daysSaved)) === earliest;
  return [
    ...options.map((option) => describeOption(option, isStillFrozen(option))),
    ...(odds
      ? [`A deploy on ${code(toIso(advised))} has odds of ${advised > odds.p80 ? 'at least ' : ''}4 in 5.`]
      : []),
  ];
}

/**
 * Finds the first assignee who has two unfinished milestones at the same time, and returns advice to set `team`. The
 * list is empty if nobody has. Only a team with named members makes the schedule keep a person's work apart.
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

/** Returns the advice for the Recommendations section, which is the advice that is not on the first screen. */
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
