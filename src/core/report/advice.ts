import { code, count } from '../base/words.js';
import { friendly, toIso } from '../input/calendar/day.js';
import { nameOf } from '../format/schedule.js';
import { findingsOf, isUnusable, type PlanResult } from './result.js';
import type { Outlook } from '../scheduling/outlook.js';
import { finalPhases } from '../input/settings/phases.js';
import { criticalPath, daysOf, startDate, type Schedule } from '../scheduling/schedule.js';
import { spell } from '../input/settings/layer.js';
import type { Report } from './report.js';

/** A margin of this many working days or fewer is worth a word. */
const TIGHT_MARGIN = 5;
const SAFE_ODDS = 0.8;

function splitAdvice(critical: Outlook['critical']): string[] {
  const longest = critical.reduce<Outlook['critical'][number] | undefined>(
    (a, b) => (a && a.days >= b.days ? a : b),
    undefined,
  );
  if (!longest || longest.days < 2) return [];
  const { milestone, days } = longest;
  const name = milestone.name === milestone.id ? '' : `${nameOf(milestone.name, 60)}, `;
  return [
    `Split or trim ${code(milestone.id)} (${name}${count(days, 'day')}): it is the longest work left on the critical path.`,
  ];
}

function lateAdvice(schedule: Schedule, outlook: Outlook): string[] {
  const { plan, settings } = schedule;
  const [late, date] = [count(-outlook.margin, 'working day'), code(toIso(outlook.earliest))];
  const advice = [
    outlook.isRecoverable
      ? `Find ${late}, or move the deploy to ${date}.`
      : `Move the deploy to ${date}: the work left is too short to give up ${late}.`,
  ];
  if (!outlook.tracksStatus) {
    advice.push(
      `Work was due to start on ${friendly(startDate(schedule))}. If any is finished, mark it \`status: done\`.`,
    );
  }
  if (settings.qaRounds > 1) {
    const fewer = finalPhases(plan.strategy, { ...settings, qaRounds: settings.qaRounds - 1 });
    const saved = daysOf(schedule.finalPhases) - daysOf(fewer);
    if (saved >= -outlook.margin)
      advice.push(`One QA round fewer would save ${count(saved, 'working day')}, which is enough.`);
  }
  return advice;
}

export function recommendations({ schedule, outlook, change }: PlanResult): string[] {
  if (!schedule) return [];
  const grew = change?.kind === 'compared' && change.deliveryDays > 0;
  if (!outlook) {
    const open = criticalPath(schedule).filter(({ progress }) => progress !== 'done');
    return grew ? splitAdvice(open.map((milestone) => ({ milestone, days: milestone.estimate.days }))) : [];
  }
  const { margin, odds } = outlook;
  const isTight = margin <= TIGHT_MARGIN;
  const isRisky = odds !== undefined && odds.onTime < SAFE_ODDS;
  return [
    ...(margin < 0 ? lateAdvice(schedule, outlook) : []),
    ...(margin >= 0 && isTight && !outlook.tracksStatus
      ? [`Start by ${friendly(startDate(schedule))} to keep the date.`]
      : []),
    ...(isRisky && odds.p80 !== outlook.earliest
      ? [`A deploy on ${code(toIso(odds.p80))} has at least an 80% chance.`]
      : []),
    ...(grew || isTight || isRisky ? splitAdvice(outlook.critical) : []),
  ];
}

/** How a report with issues closes. */
export function waysForward({ plans, shell }: Report): [title: string, how: string][] {
  const findings = findingsOf(...plans);
  const failed = new Set(
    findings.filter(({ severity }) => severity === 'error').map(({ check }) => `${check}: warning`),
  );
  if (findings.length === 0) return [];
  let proceed = `warnings block nothing unless ${spell('fail-on', 'warning', shell)} is set.`;
  if (isUnusable(plans)) {
    proceed = 'not possible until the input can be used; nothing was written for that plan.';
  } else if (failed.size > 0) {
    proceed = `set ${spell('fail-on', 'never', shell)}, or put ${code(`checks: { ${[...failed].join(', ')} }`, 1000)} in the config file.`;
  }
  return [
    ['Fix the issues', 'each says how, above.'],
    [
      'Adjust the estimates',
      `edit \`estimated_duration\` and ${shell === 'flag' ? 'run this again' : 'push'}.`,
    ],
    ['Proceed as is', proceed],
  ];
}
