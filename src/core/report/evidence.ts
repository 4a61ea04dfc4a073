/** Reports what the sources say of each milestone, so that a reader can check it and overrule it. */
import { at } from '../base/lists.js';
import { code } from '../base/words.js';
import { formatDay, type Day } from '../input/calendar/day.js';
import { isOnlyAssumedDone, type MilestoneActuals } from '../progress/actuals.js';
import { howToFinish, showsDone, type EvidenceLink } from '../progress/sources/evidence.js';
import type { PlanResult } from './result.js';

export const EVIDENCE_TITLE = 'Where the progress came from';
export const HOW_TO_OVERRULE =
  'To overrule a source, give the milestone a `status` or a new `remaining` in the plan. `done` and `cancelled` always stand; any other status stands until the source has newer evidence.';

/** The most links that are shown for one milestone. */
const MAX_LINKS = 5;

/** One milestone's entry in the section on where the progress came from. */
interface EvidenceRow {
  id: string;
  /** How the milestone stands and why. It follows the id, as in "was done on …". */
  sentence: string;
  links: EvidenceLink[];
}

/** Words a milestone's status to follow its id, and says so if the plan overruled a source. `when` formats a date. */
function describeStatus(actual: MilestoneActuals, when: (day: Day) => string): string {
  const { status, source, started, completed, evidence = [] } = actual;
  if (status === 'done') {
    if (completed === undefined) return 'is done';
    return `${isOnlyAssumedDone(actual) ? 'is taken to have been' : 'was'} done on ${when(completed)}`;
  }
  const words = status === 'waiting' ? 'has not started' : `is ${status.replace('-', ' ')}`;
  const isOverruled = (source === 'plan' && status !== 'in-progress') || evidence.some(showsDone);
  if (isOverruled) return `${words} by the plan, which overrules what was found`;
  return started === undefined || status === 'waiting'
    ? words
    : `has been in progress since ${when(started)}`;
}

/**
 * Says how to confirm a milestone that is only presumed to be finished, or how to finish one that is not
 * done. The sentence has a leading space. It is empty if the milestone is known to be done.
 */
function describeNextStep(id: string, actual: MilestoneActuals): string {
  const { status, evidence } = actual;
  if (isOnlyAssumedDone(actual)) return ` To confirm it, commit with the line ${code(`Closes ${id}`)}.`;
  return status === 'done' ? '' : ` To finish it, ${howToFinish(evidence)}.`;
}

/**
 * Builds a row for each milestone for which some source found activity, in timeline order. There are no rows
 * if the plan has no schedule or no forecast.
 */
export function evidenceRows({ schedule, forecast }: PlanResult): EvidenceRow[] {
  if (!schedule || !forecast) return [];
  const when = (day: Day): string => formatDay(day, forecast.today.asOf);
  return schedule.milestones.flatMap(({ milestone: { id }, position }) => {
    const actual = at(forecast.actuals.byMilestone, position);
    const { evidence = [] } = actual;
    const shown = evidence.filter(({ activity }) => activity.length > 0);
    if (shown.length === 0) return [];
    const nextStep = describeNextStep(id, actual);
    const summaries = shown.map(({ summary }) => summary).join('; ');
    const sentence = `${describeStatus(actual, when)}: ${summaries}.${nextStep}`;
    return [{ id, sentence, links: shown.flatMap(({ links }) => links).slice(0, MAX_LINKS) }];
  });
}
