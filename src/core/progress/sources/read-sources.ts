/** Reads the sources that `progress-from` names, all at once. */
import { inputNotice, describeReadError, type Finding, type Problem } from '../../base/finding.js';
import type { FileChange } from '../../base/history.js';
import { once } from '../../base/lists.js';
import { codeList } from '../../base/words.js';
import type { PlanSpec } from '../../input/discovery/plan-specs.js';
import { Faults } from '../../input/plan/fields.js';
import { isFinished, type Milestone } from '../../input/plan/plan.js';
import type { Input } from '../../input/read-input.js';
import type { Request } from '../../input/request.js';
import type { SourceName } from '../../input/settings/schema.js';
import type { IdChange } from '../history/key-changes.js';
import type { Viewpoint } from '../history/plan-actuals.js';
import type { PlanVersions } from '../history/plan-versions.js';
import type { PlanHistory } from '../history/read-history.js';
import { readCommitsSince, refuseCommits } from './commits/read-commits.js';
import { findSharedIds } from './commits/shared-ids.js';
import { evidenceByDay, type EvidenceOn, type Sources } from './evidence-by-day.js';
import { namesIssues } from './issues/issue-keys.js';
import { readIssues } from './issues/read-issues.js';
import { existingFiles, findPlanningCommits, readChanges } from './planning-files.js';
import { locateTaskFiles, readTaskFiles, type TaskFile } from './tasks/read-tasks.js';
import { readTaskHistories, type TaskHistory } from './tasks/task-history.js';

export interface SourceResults {
  evidenceOn: EvidenceOn;
  /** Why each source that could not be read could not be. */
  unreadable: Problem[];
}

/** The plan whose sources are read, and where it is read from. */
interface SourceContext {
  request: Request;
  input: Input;
  spec: PlanSpec;
  versions?: PlanVersions;
  /** It is being read at the same time. */
  planHistory: Promise<PlanHistory>;
  view: Viewpoint;
}

const NO_RESULTS: SourceResults = { evidenceOn: () => () => [], unreadable: [] };

/** What a message calls each source. */
const NOUNS: Record<SourceName, string> = { commits: 'commits', tasks: 'task files', issues: 'issues' };

/** Whether a source can still tell anything of a milestone. It can date one that the plan only calls done. */
const isUndecided = ({ progress }: Milestone): boolean =>
  progress.status !== 'cancelled' && !(progress.status === 'done' && progress.completedAt);

/** Reads one plan's sources. The commits and the task files need some of the same things, which are read once. */
class SourceReader {
  constructor(private readonly context: SourceContext) {}

  private readonly taskFileNames = once(() =>
    locateTaskFiles(this.context.request.source, this.context.input.planFile.plan),
  );

  /** Reads the changes to the task files; and if commits are a source, to all the other planning files too. */
  private readonly changes = once(async (): Promise<Map<string, FileChange[]>> => {
    const { request, input, spec, versions } = this.context;
    const others = input.settings.progressFrom.includes('commits')
      ? [...(await existingFiles(request.source, spec.watched)), ...((await versions?.earlierPaths()) ?? [])]
      : [];
    const taskPaths = (await this.taskFileNames()).flatMap(({ file }) => file?.path ?? []);
    const first = await versions?.first();
    return request.history && first
      ? readChanges(request.history, first, [...others, ...taskPaths])
      : new Map();
  });

  /**
   * Reads the commits since the plan's first, with what is needed to understand them. A plan that was never
   * committed has none. Adds a notice about ids that another plan has too, and throws outside a git
   * repository.
   */
  async commits(notices: Faults): Promise<Sources['commits']> {
    const { request, input, spec, versions, planHistory } = this.context;
    const { history } = request;
    const { plan } = input.planFile;
    if (!history || !versions) refuseCommits('This is not a git repository.', 'Run it in a clone');
    const [commits, changes, sharedIds, first, { ids }] = await Promise.all([
      versions.first().then((version) => (version ? readCommitsSince(history, version) : [])),
      this.changes(),
      findSharedIds(request.source, plan, spec.otherPlans, notices),
      versions.first(),
      planHistory,
    ]);
    /**
     * Returns the changes to a milestone's id, or one out-of-reach entry if the plan's history has none.
     */
    const idsOf = (id: string): IdChange[] => ids.get(id) ?? [{ id, kind: 'out-of-reach', time: Infinity }];
    return {
      commits,
      since: first?.authored ?? Infinity,
      ids: new Map(plan.milestones.map(({ id }) => [id, idsOf(id)])),
      sharedIds,
      planningCommits: findPlanningCommits(changes),
    };
  }

  /**
   * Reads the task files and their histories, by milestone id. It skips the milestones that go by their
   * issues, are cancelled, or are done with a typed date. Returns undefined if no other milestone names a
   * task file.
   */
  async tasks(notices: Faults): Promise<Sources['tasks']> {
    const { settings } = this.context.input;
    // Task files are slow to read, and those of a milestone that has issues would not be used.
    const goesByIssues = (milestone: Milestone): boolean =>
      settings.progressFrom.includes('issues') && namesIssues(milestone);
    const names = (await this.taskFileNames()).filter(
      ({ milestone }) => isUndecided(milestone) && !goesByIssues(milestone),
    );
    if (names.length === 0) return undefined;
    const [files] = await Promise.all([
      readTaskFiles(names, settings, notices),
      this.changes().catch(() => undefined),
    ]);
    const histories = await this.taskHistories([...new Set(files.values())], notices);
    return new Map(
      [...files].flatMap(([milestone, file]) => {
        const history = histories.get(file.path);
        return history
          ? [[milestone, { file, history, names: file.list.tasks.map(({ id }) => ({ id, milestone })) }]]
          : [];
      }),
    );
  }

  /** Reads the task files' histories. If they cannot be read, that is a notice, and the files count as they are. */
  private async taskHistories(files: TaskFile[], notices: Faults): Promise<Map<string, TaskHistory>> {
    const { request, input } = this.context;
    try {
      return await readTaskHistories(files, await this.changes(), request.history, input.settings);
    } catch (error) {
      const { message, remedy } = describeReadError(error);
      const problem = {
        message: `The history of the task files could not be read, so only typed dates count. ${message}`,
        remedy,
      };
      notices.findings.push(inputNotice({ file: notices.file }, problem));
      return readTaskHistories(files, new Map(), undefined, input.settings);
    }
  }

  /**
   * Reads the issues of the milestones that are neither cancelled nor done with a typed date. Returns
   * undefined if none of those names any.
   */
  issues(notices: Faults): Promise<Sources['issues']> {
    const { request, input, view } = this.context;
    const { plan, text } = input.planFile;
    return readIssues(request.tracker, plan.milestones.filter(isUndecided), text, view, notices);
  }
}

/** Returns the notice for a plan that is to be followed in task files or issues, but names none. */
function noKeysNotice({ planFile, settings }: Input): Finding {
  const keys = settings.progressFrom.flatMap((name) =>
    name === 'tasks' ? ['tasks_file'] : ['issue', 'github_milestone'],
  );
  const message = '`progress-from` is set, but no milestone says where its progress is.';
  return inputNotice(
    { file: planFile.plan.file },
    { message, remedy: `Give each a key ${codeList(keys, 'or')}.` },
  );
}

/**
 * Reads a plan's sources, and adds the notices about them to `findings`. A source that fails is listed as
 * unreadable. Nothing is read if `progress-from` is empty, if the plan has `delivery_progress`, or if every
 * milestone is cancelled, or done with a typed date.
 */
export async function readSources(context: SourceContext, findings: Finding[]): Promise<SourceResults> {
  const {
    planFile: { plan },
    settings,
  } = context.input;
  if (settings.progressFrom.length === 0 || plan.deliveryProgress || !plan.milestones.some(isUndecided))
    return NO_RESULTS;

  /** Reads a source if `progress-from` names it. A failure is returned as `problem`, and never thrown. */
  const attempt = async <T>(
    name: SourceName,
    read: (notices: Faults) => Promise<T>,
  ): Promise<{ value?: T; notices: Finding[]; problem?: Problem }> => {
    const notices: Finding[] = [];
    if (!settings.progressFrom.includes(name)) return { notices };
    try {
      return { value: await read(new Faults(plan.file, notices)), notices };
    } catch (error) {
      const { message, remedy } = describeReadError(error);
      return {
        notices,
        problem: {
          message: `The ${NOUNS[name]} could not be read, so there is no forecast. ${message}`,
          remedy,
        },
      };
    }
  };
  const reader = new SourceReader(context);
  const attempts = await Promise.all([
    attempt('commits', (notices) => reader.commits(notices)),
    attempt('tasks', (notices) => reader.tasks(notices)),
    attempt('issues', (notices) => reader.issues(notices)),
  ]);
  findings.push(...attempts.flatMap(({ notices }) => notices));
  const hasNothingToRead = attempts.every(({ value, problem }) => !value && !problem);
  if (hasNothingToRead && !plan.milestones.some(({ progress }) => isFinished(progress)))
    findings.push(noKeysNotice(context.input));
  const [commits, tasks, issues] = attempts;
  return {
    evidenceOn: evidenceByDay(
      { commits: commits.value, tasks: tasks.value, issues: issues.value },
      plan,
      settings,
    ),
    unreadable: attempts.flatMap(({ problem }) => problem ?? []),
  };
}
