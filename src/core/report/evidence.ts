/** What the sources say of each milestone, so that a reader can check it and overrule it. */
import { at } from '../base/lists.js';
import { friendly, type Day } from '../input/calendar/day.js';
import type { MilestoneActuals } from '../progress/actuals.js';
import { howToFinish, type EvidenceLink } from '../progress/sources/evidence.js';
import type { PlanResult } from './result.js';

export const EVIDENCE_TITLE = 'Where the progress came from';
export const HOW_TO_OVERRULE =
  'To overrule a source, give the milestone a `status` or a new `remaining` in the plan. `done` and `cancelled` always stand; any other status stands until the source has newer evidence.';

const MOST_LINKS = 5;

export interface EvidenceRow {
  id: string;
  /** A sentence. */
  says: string;
  links: EvidenceLink[];
}

function standing(
  { status, source, started, completed, evidence = [] }: MilestoneActuals,
  when: (day: Day) => string,
): string {
  if (status === 'done') return completed === undefined ? 'is done' : `was done on ${when(completed)}`;
  const words = status === 'waiting' ? 'has not started' : `is ${status.replace('-', ' ')}`;
  if ((source === 'plan' && status !== 'in-progress') || evidence.some(({ done }) => done))
    return `${words} by the plan, which overrules what was found`;
  return started === undefined || status === 'waiting'
    ? words
    : `has been in progress since ${when(started)}`;
}

export function evidenceRows({ schedule, forecast }: PlanResult): EvidenceRow[] {
  if (!schedule || !forecast) return [];
  const when = (day: Day): string => friendly(day, forecast.today.asOf);
  return schedule.milestones.flatMap(({ milestone: { id }, position }) => {
    const actual = at(forecast.actuals.byMilestone, position);
    const { status, evidence = [] } = actual;
    const shown = evidence.filter(({ activity }) => activity.length > 0);
    if (shown.length === 0) return [];
    const next = status === 'done' ? '' : ` To finish it, ${howToFinish(evidence)}.`;
    const says = `${standing(actual, when)}: ${shown.map(({ summary }) => summary).join('; ')}.${next}`;
    return [{ id, says, links: shown.flatMap(({ links }) => links).slice(0, MOST_LINKS) }];
  });
}
