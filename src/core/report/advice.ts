import { at, groupBy } from '../base/lists.js';
import { code, codeList, count } from '../base/words.js';
import { toIso } from '../input/calendar/day.js';
import { memberKey } from '../input/plan/constraints.js';
import { isFinished } from '../input/plan/plan.js';
import { spell } from '../input/settings/layer.js';
import type { PlanActuals } from '../progress/actuals.js';
import type { Option } from '../forecast/options.js';
import type { Schedule } from '../schedule/schedule.js';
import type { Report } from './report.js';
import { findingsOf, isUnusable, type PlanResult } from './result.js';

function optionText(option: Option, isStillFrozen: boolean): string {
  const saves = `saves ${count(option.daysSaved, 'working day')}${isStillFrozen ? ', but the freeze would hold the deploy as long' : ''}`;
  if (option.kind !== 'shorten')
    return `${option.kind === 'add-person' ? 'One more on the team' : 'One QA round fewer'} ${saves}.`;
  const { milestone, of, by, isRest } = option;
  const left = isRest ? 'what is left of ' : '';
  const cut = `${left}${code(milestone.id)} from ${of} days to ${of - by}`;
  return `Cutting ${cut} ${saves}.`;
}

/** Nothing unless the date is missed, or its odds are under one in two. */
export function whatWouldHelp({ schedule, forecast }: PlanResult): string[] {
  if (!schedule || !forecast?.outlook?.options) return [];
  const { options, odds, signoff, earliest } = forecast.outlook;
  const { calendar, freezes } = schedule.settings;
  const isStillFrozen = ({ daysSaved }: Option): boolean =>
    freezes.nextOpen(calendar, calendar.add(signoff, -daysSaved)) === earliest;
  return [
    ...options.map((option) => optionText(option, isStillFrozen(option))),
    ...(odds ? [`A deploy on ${code(toIso(odds.p80))} has odds of 4 in 5.`] : []),
  ];
}

/** Without named members, a plan can put one name on two things at once. */
function doubleBooking({ settings, milestones }: Schedule, { byMilestone }: PlanActuals): string[] {
  if (settings.members.length > 0) return [];
  const open = milestones.filter(
    ({ milestone, position }) => milestone.assignees.length > 0 && !isFinished(at(byMilestone, position)),
  );
  const named = open.flatMap((placed) => placed.milestone.assignees.map((name) => ({ name, ...placed })));
  const byName = groupBy(
    named.sort((a, b) => a.start - b.start),
    ({ name }) => memberKey(name),
  );
  for (const own of byName.values()) {
    for (const [index, { name, milestone, start }] of own.entries()) {
      const earlier = own[index - 1];
      if (!earlier || earlier.finish <= start || earlier.milestone === milestone) continue;
      const names = [...byName.values()].flatMap((group) => group[0]?.name ?? []);
      const both = codeList([earlier.milestone.id, milestone.id]);
      return [
        `${code(name)} has ${both} at the same time. To schedule around that, put ${code(`team: [${names.join(', ')}]`, 300)} in the config.`,
      ];
    }
  }
  return [];
}

/** The advice that is not on the first screen. */
export function recommendations({ schedule, forecast }: PlanResult): string[] {
  return schedule && forecast?.stage === 'development' ? doubleBooking(schedule, forecast.actuals) : [];
}

/** How a report with a failed check closes. */
export function waysForward({ plans, settingOrigin }: Report): string | undefined {
  const errors = findingsOf(...plans).filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return undefined;
  if (isUnusable(plans))
    return 'fix the issues above; nothing is written for a plan until its input can be used.';
  const levels = [...new Set(errors.map(({ check }) => `${check}: warning`))].join(', ');
  const proceed = `${spell('fail-on', 'never', settingOrigin)}, or ${code(`checks: { ${levels} }`, 1000)} in the config`;
  return `fix the issues above, adjust the estimates, or proceed as is with ${proceed}.`;
}
