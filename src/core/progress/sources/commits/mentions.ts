/** Ties what each commit's message says to the plan's milestones and tasks. */
import type { Commit } from '../../../base/history.js';
import { groupBy } from '../../../base/lists.js';
import type { IdChange } from '../../history/key-changes.js';
import { IdIndex } from './id-index.js';
import { readMessage, type KnownIds, type Statement, type WorkKind } from './message.js';
import { MilestoneNames } from './milestone-names.js';

/** A task, and the id of the milestone whose file lists it. */
export interface TaskName {
  id: string;
  milestone: string;
}

/** What one commit means for the plan. Milestones are known by the ids that they have today. */
export interface Mention {
  commit: Commit;
  /** For a merge, returns the commits that it brought in. Any other commit has none. */
  merged: () => Commit[];
  /** The milestones on which it is work. */
  workOn: Map<string, Exclude<WorkKind, 'other'>>;
  closes: string[];
  /** The tasks that it finishes, each with the kind of work that named it. */
  finishes: Map<TaskName, WorkKind>;
}

/** What the meaning of a commit depends on, besides its message. */
export interface MentionContext {
  /** For each milestone, the ids that it has had, newest first. */
  ids: ReadonlyMap<string, readonly IdChange[]>;
  /** The ids, in lower case, that another plan has too. They name nothing. */
  sharedIds: ReadonlySet<string>;
  tasks: readonly TaskName[];
  /** The ids of the commits that change only planning files. Merges are not among them. */
  planningCommits: ReadonlySet<string>;
  /** Returns the commits that a merge brought in, apart from other merges. */
  mergedBy: (merge: Commit) => Commit[];
  isRevert: (commit: Commit) => boolean;
}

/** A statement, with the milestones and tasks that its ids mean. */
interface Resolved {
  kind: WorkKind;
  /** Those that it names, and those whose tasks it names. */
  milestones: string[];
  finished: TaskName[];
}

/** Looks up tasks by the ids that commits give them. */
class TaskNames {
  private readonly byId: Map<string, TaskName[]>;
  /** The ids that are enough without their milestone's. */
  private readonly unmistakable: Set<string>;

  constructor(tasks: readonly TaskName[], milestones: IdIndex, sharedIds: ReadonlySet<string>) {
    this.byId = groupBy(tasks, ({ id }) => id.toLowerCase());
    // An id like `1.2` or `setup` could mean anything, and so could one that two milestones or two plans may use.
    const isUnmistakable = ([id, owners]: [string, TaskName[]]): boolean =>
      /\p{L}/u.test(id) &&
      /[\d_-]/.test(id) &&
      owners.every(({ milestone }) => milestone === owners[0]?.milestone) &&
      !milestones.findAll(id).some((inner) => sharedIds.has(inner.id));
    this.unmistakable = new Set([...this.byId].filter(isUnmistakable).map(([id]) => id));
  }

  /** Every task's id, in lower case. */
  get all(): Iterable<string> {
    return this.byId.keys();
  }

  /**
   * Returns the tasks that `id` means in a commit that names `milestones`. An unmistakable id means its tasks
   * wherever they are; any other means only the tasks of those milestones.
   */
  resolve(id: string, milestones: readonly string[]): TaskName[] {
    const tasks = this.byId.get(id) ?? [];
    return this.unmistakable.has(id)
      ? tasks
      : tasks.filter(({ milestone }) => milestones.includes(milestone));
  }
}

/** Adds `key` to `kinds`. If it is there already, real work outranks the other kinds. */
function addKind<Key, Kind extends WorkKind>(kinds: Map<Key, Kind>, key: Key, kind: Kind): void {
  if (kind === 'work' || !kinds.has(key)) kinds.set(key, kind);
}

/** Whether a commit changes only planning files, or merges only commits that do. */
function isPlanning({ commit, merged }: Mention, { planningCommits }: MentionContext): boolean {
  const brought = merged();
  return (brought.length > 0 ? brought : [commit]).every(({ id }) => planningCommits.has(id));
}

/**
 * Returns, for each of `commits`, which are in order of author date, the milestones that it works on or
 * closes and the tasks that it finishes. A plain revert, or a commit that changes only planning files, can
 * only close. A merge can also finish tasks, but is never work.
 */
export function readMentions(commits: readonly Commit[], context: MentionContext): Mention[] {
  const names = new MilestoneNames(context.ids, commits, context.sharedIds);
  const milestoneIds = new IdIndex(names.all);
  const taskNames = new TaskNames(context.tasks, milestoneIds, context.sharedIds);
  const known: KnownIds = { milestones: milestoneIds, tasks: new IdIndex(taskNames.all) };

  /** Resolves a statement of the commit at `place`. A squashed line can rely on the milestones that the subject names. */
  const resolve = (statement: Statement, place: number, inSubject: string[] = []): Resolved => {
    const named = statement.milestones.flatMap((id) => names.resolve(id, place) ?? []);
    const tasks = statement.tasks
      .flatMap(({ id, isFinished }) =>
        taskNames.resolve(id, [...named, ...inSubject]).map((task) => ({ task, isFinished })),
      )
      .filter(({ task }) => (names.placeOfAdding(task.milestone) ?? -1) <= place);
    return {
      kind: statement.kind,
      milestones: [...new Set([...named, ...tasks.map(({ task }) => task.milestone)])],
      finished: tasks.filter(({ isFinished }) => isFinished).map(({ task }) => task),
    };
  };

  /** Whether the commit at `place` may be the one that added the milestone to the plan, which is no work on it. */
  const isAdding = (milestone: string, place: number, { milestones }: Resolved): boolean => {
    const added = names.placeOfAdding(milestone);
    // Where the history does not say, the plan's first commit is known by its listing several milestones.
    return added === undefined ? place === 0 && milestones.length > 1 : added === place;
  };

  return commits.map((commit, place): Mention => {
    const message = readMessage(commit.message, known);
    const closes = message.closes.flatMap((id) => names.resolve(id, place) ?? []);
    const isMerge = (commit.parents?.length ?? 0) > 1;
    const merged = (): Commit[] => (isMerge ? context.mergedBy(commit) : []);
    const mention: Mention = { commit, merged, workOn: new Map(), closes, finishes: new Map() };
    const isPlainRevert = context.isRevert(commit) && message.squashed.length === 0;
    const namesAnything = [message.subject, ...message.squashed].some(
      ({ milestones, tasks }) => milestones.length + tasks.length > 0,
    );
    if (!namesAnything || isPlainRevert || isPlanning(mention, context)) return mention;

    const subject = resolve(message.subject, place);
    const squashed = message.squashed.map((statement) => resolve(statement, place, subject.milestones));
    for (const { kind, finished } of [subject, ...squashed])
      for (const task of finished) addKind(mention.finishes, task, kind);
    if (isMerge) return mention;
    for (const statement of subject.milestones.length > 0 ? [subject] : squashed) {
      const { kind, milestones } = statement;
      if (kind === 'other') continue;
      for (const id of milestones) if (!isAdding(id, place, statement)) addKind(mention.workOn, id, kind);
    }
    return mention;
  });
}
