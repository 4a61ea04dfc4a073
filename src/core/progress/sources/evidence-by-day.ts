/** From what was read of the sources to their evidence on any day. */
import { memoize } from '../../base/lists.js';
import type { Calendar } from '../../input/calendar/calendar.js';
import type { Day } from '../../input/calendar/day.js';
import type { Plan } from '../../input/plan/plan.js';
import type { Commit } from '../../base/history.js';
import { commitEvidence } from './commits/commit-evidence.js';
import { activityAt, type Evidence } from './evidence.js';
import { issueEvidence, type Issues } from './issues/issue-evidence.js';
import { mentionsIn } from './commits/mentions.js';
import { taskEvidence, type TaskFile } from './tasks/task-evidence.js';

/** Each is absent if it was not asked for, or could not be read. */
export interface Sources {
  commits?: [all: Commit[], sharedIds: Set<string>];
  tasks?: Map<string, TaskFile>;
  issues?: Issues;
}

/** For any day, what each source then said of the milestone with an id. */
export type EvidenceOn = (asOf: Day) => (id: string) => Evidence[];

export function evidenceIn({ commits, tasks, issues }: Sources, plan: Plan, calendar: Calendar): EvidenceOn {
  const ids = plan.milestones.map(({ id }) => id);
  const named = [...(tasks?.values() ?? [])].flatMap((file) => file.tasks);
  const mentions = commits ? mentionsIn(commits[0], ids, named, commits[1]) : [];
  return memoize((day: Day) => {
    const made = mentions.filter(({ commit }) => activityAt(commit.authored).day <= day);
    const reverted = new Set(made.map(({ reverts }) => reverts));
    const known = made.filter(({ commit }) => !reverted.has(commit.id));
    const byIssues = issues && issueEvidence(issues, day);
    const others = [
      tasks && taskEvidence(tasks, known, day),
      commits && commitEvidence(plan, known, calendar, day),
    ];
    // A milestone that has issues goes by them alone.
    return (id: string) => (byIssues?.has(id) ? [byIssues] : others).flatMap((all) => all?.get(id) ?? []);
  });
}
