/** Turns what was read of the sources into their evidence, as it stood on any day. */
import type { Commit, Instant } from '../../base/history.js';
import { at, memoize, once } from '../../base/lists.js';
import type { Day } from '../../input/calendar/day.js';
import { isFinished, type Plan } from '../../input/plan/plan.js';
import { commitEvidence } from './commits/commit-evidence.js';
import { CommitFinder } from './commits/commit-finder.js';
import { readMentions, type Mention, type MentionContext } from './commits/mentions.js';
import { findReverts } from './commits/reverts.js';
import { showsDone, type Evidence, type TeamDays } from './evidence.js';
import { issueEvidence, type Issues } from './issues/issue-evidence.js';
import { taskEvidence, type MilestoneTasks } from './tasks/task-evidence.js';

/** The commits, and what is needed to understand them. */
interface CommitSource extends Pick<MentionContext, 'ids' | 'sharedIds' | 'planningCommits'> {
  /** Each after its parents. */
  commits: Commit[];
  /** When the plan was first committed. No commit that was authored before that counts. */
  since: Instant;
}

/** What was read. Each is absent if it was not asked for, or could not be read. */
export interface Sources {
  commits?: CommitSource;
  /** By milestone id. */
  tasks?: Map<string, MilestoneTasks>;
  issues?: Issues;
}

/** Returns, for a day, a function that gives what each source then said of the milestone with an id. */
export type EvidenceOn = (asOf: Day) => (id: string) => Evidence[];

/** Reads the commits' messages once. The function returned gives those that had been made, and not undone, by a day. */
function mentionsByDay(
  source: CommitSource,
  tasks: Sources['tasks'],
  { timeZone }: TeamDays,
): (day: Day) => Mention[] {
  const finder = once(() => new CommitFinder(source.commits));
  const { isRevert, undone } = findReverts(source.commits, finder);
  const mergedBy = (merge: Commit): Commit[] => finder().mergedBy(merge);
  // The sort is stable, so of two commits with one date the parent stays first.
  const inOrder = source.commits
    .filter(({ authored }) => authored >= source.since)
    .sort((a, b) => a.authored - b.authored);
  const names = [...(tasks?.values() ?? [])].flatMap((own) => own.names);
  const mentions = readMentions(inOrder, { ...source, tasks: names, isRevert, mergedBy });
  return (day) => {
    const endOfDay = timeZone.startOf(day + 1);
    const hasHappened = ({ authored }: Commit): boolean => authored < endOfDay;
    const undoneIds = undone(hasHappened);
    return mentions.filter(({ commit }) => hasHappened(commit) && !undoneIds.has(commit.id));
  };
}

/**
 * Returns a function that gives the sources' evidence as it stood on any day. A milestone that has issues
 * gets only their evidence; any other gets that of its task file and of the commits. Each day's is worked out
 * once.
 */
export function evidenceByDay({ commits, tasks, issues }: Sources, plan: Plan, days: TeamDays): EvidenceOn {
  const mentionsOn = commits && mentionsByDay(commits, tasks, days);
  return memoize((day: Day) => {
    const mentions = mentionsOn?.(day) ?? [];
    const byIssues = issues && issueEvidence(issues, days, day);
    const byTasks = tasks && taskEvidence(tasks, mentions, days, day);
    /**
     * Whether the plan has a milestone as done or cancelled, or its issues, or else its task file, show it
     * done.
     */
    const isDoneElsewhere = (position: number): boolean => {
      const { id, progress } = at(plan.milestones, position);
      const evidence = byIssues?.get(id) ?? byTasks?.get(id);
      return isFinished(progress) || (evidence !== undefined && showsDone(evidence));
    };
    const byCommits = commits && commitEvidence(plan, mentions, days, day, isDoneElsewhere);
    // A milestone that has issues goes by them alone.
    return (id: string) =>
      (byIssues?.has(id) ? [byIssues] : [byTasks, byCommits]).flatMap((all) => all?.get(id) ?? []);
  });
}
