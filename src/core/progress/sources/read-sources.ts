/** Reads the sources that `progress-from` names, all at once. */
import { inputNotice, describeReadError, type Finding, type Problem } from '../../base/finding.js';
import { codeList } from '../../base/words.js';
import { Faults } from '../../input/plan/fields.js';
import { isFinished } from '../../input/plan/plan.js';
import type { Input } from '../../input/read-input.js';
import type { Request } from '../../input/request.js';
import type { SourceName } from '../../input/settings/schema.js';
import type { PlanVersions } from '../history/plan-versions.js';
import type { PlanHistory } from '../history/read-history.js';
import { evidenceIn, type EvidenceOn } from './evidence-by-day.js';
import { readCommits, sharedIds } from './commits/read-commits.js';
import { namesIssues, readIssues } from './issues/read-issues.js';
import { dateTicks, readTaskFiles } from './tasks/read-tasks.js';

export interface SourceResults {
  evidenceOn: EvidenceOn;
  unreadable: Problem[];
}

const NOTHING_FOUND: SourceResults = { evidenceOn: () => () => [], unreadable: [] };

export async function readSources(
  { source, history, tracker, asOf }: Request,
  { planFile: { plan, text }, settings }: Input,
  {
    versions,
    planHistory,
    otherPlans,
  }: { versions?: PlanVersions; planHistory: Promise<PlanHistory>; otherPlans: readonly string[] },
  findings: Finding[],
): Promise<SourceResults> {
  // A source can still date what the plan only calls done.
  const open = plan.milestones.filter(
    ({ progress }) =>
      progress.status !== 'cancelled' && !(progress.status === 'done' && progress.completedAt),
  );
  const unfinished = open.filter(({ progress }) => !isFinished(progress));
  if (settings.progressFrom.length === 0 || plan.deliveryProgress || open.length === 0) return NOTHING_FOUND;
  const results = new Map<string, { notices: Faults; problem?: Problem }>();
  const reading = async <T>(
    name: SourceName,
    what: string,
    read: (notices: Faults) => Promise<T>,
  ): Promise<T | undefined> => {
    if (!settings.progressFrom.includes(name)) return undefined;
    const notices = new Faults(plan.file, []);
    // Set now, so that the order of findings does not depend on which ends first.
    results.set(name, { notices });
    return read(notices).catch((error: unknown) => {
      const { message, remedy } = describeReadError(error);
      results.set(name, {
        notices,
        problem: { message: `The ${what} could not be read, so there is no forecast. ${message}`, remedy },
      });
      return undefined;
    });
  };
  const [commits, tasks, issues] = await Promise.all([
    reading('commits', 'commits', (notices) =>
      Promise.all([readCommits(history, versions), sharedIds(source, plan, otherPlans, notices)]),
    ),
    reading('tasks', 'task files', async (notices) => {
      // Task files are slow to read, and those of a milestone that has issues would not be used.
      const wanted = unfinished.filter(
        (one) => !settings.progressFrom.includes('issues') || !namesIssues(one),
      );
      const read = await readTaskFiles(source, wanted, notices);
      if (read && history) await dateTicks(read, (await planHistory).statusHistories, history);
      return read;
    }),
    reading('issues', 'issues', (notices) => readIssues(tracker, open, text, asOf, notices)),
  ]);
  const unreadable = [...results.values()].flatMap(({ problem }) => problem ?? []);
  for (const { notices } of results.values()) findings.push(...notices.findings);
  const isAimless = !commits && !tasks && !issues && unreadable.length === 0;
  if (isAimless && unfinished.length === plan.milestones.length) {
    const keys = settings.progressFrom.flatMap((name) =>
      name === 'tasks' ? ['tasks_file'] : ['issue', 'github_milestone'],
    );
    const message = '`progress-from` is set, but no milestone says where its progress is.';
    findings.push(
      inputNotice({ file: plan.file }, { message, remedy: `Give each a key ${codeList(keys, 'or')}.` }),
    );
  }
  return { evidenceOn: evidenceIn({ commits, tasks, issues }, plan, settings.calendar), unreadable };
}
