import { code, codeList, count, number } from '../base/words.js';
import { toIso } from '../input/calendar/day.js';
import type { Change } from '../scheduling/change.js';
import type { Outlook } from '../scheduling/outlook.js';
import type { Schedule } from '../scheduling/schedule.js';
import type { Check, Gap } from './check.js';

/** These two judge the plan itself and not the arithmetic, so they do take the scheduler's word. */
export interface Review {
  schedule: Schedule;
  change?: Change;
  outlook?: Outlook;
}

function scheduleSlip({ schedule: { plan, settings }, change }: Review): Gap[] | undefined {
  if (settings.maxSlip === undefined || change?.kind !== 'compared') return undefined;
  const excess = change.deliveryDays - settings.maxSlip;
  if (excess <= 0) return [];
  const cause = change.edits.find((edit) => edit.slackAfter === 0);
  return [
    {
      file: plan.file,
      line: plan.milestones.find(({ id }) => id === cause?.id)?.estimateLine,
      message: `Delivery grows by ${count(change.deliveryDays, 'working day')}, and \`max-slip\` allows ${number(settings.maxSlip)}.`,
      remedy: `Take ${count(excess, 'day')} off the critical path, or raise \`max-slip\`.`,
    },
  ];
}

function deployDateReachable({ schedule: { plan, settings }, outlook }: Review): Gap[] | undefined {
  if (!outlook) return undefined;
  if (outlook.margin >= 0) return [];
  const earliest = toIso(outlook.earliest);
  const critical = outlook.critical.map(({ milestone }) => milestone);
  const message =
    `${toIso(settings.deployDate)} cannot be met: the earliest deploy is ${earliest}, ` +
    `by way of ${codeList(critical.map(({ id }) => id))}.` +
    (outlook.tracksStatus ? '' : ' No milestone has a `status`, so none counts as done.');
  const move = `\`deploy-date\` to ${code(earliest)}.`;
  const remedy = outlook.isRecoverable
    ? `Take ${count(-outlook.margin, 'day')} off the critical path, or set ${move}`
    : `Set ${move}`;
  return [{ file: plan.file, line: critical[0]?.line, message, remedy }];
}

export const REVIEW: Check<Review>[] = [
  { id: 'schedule-slip', holds: 'Delivery grows by no more than `max-slip`', run: scheduleSlip },
  {
    id: 'deploy-date-reachable',
    holds: 'The deploy date can still be met',
    severity: 'warning',
    run: deployDateReachable,
  },
];
