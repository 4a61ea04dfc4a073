/** The earlier versions of the task files, which tell when a task was added or ticked, and how a file has grown. */
import { blobHash } from '../../../base/blob-hash.js';
import type { FileChange, History, Instant } from '../../../base/history.js';
import { LIMITS } from '../../../base/limits.js';
import { memoize } from '../../../base/lists.js';
import type { EstimateRules } from '../../../input/plan/estimate.js';
import type { KeyChange } from '../../history/key-changes.js';
import type { TaskFile } from './read-tasks.js';
import { parseTaskFile, type TaskList } from './task-file.js';
import { isDoneOrCancelled, type TaskState } from './task-keys.js';

/** One version of a task file. */
interface TaskVersion {
  list: TaskList;
  /** The state of each task, by its key. The file's own is under `WHOLE_FILE`. */
  states: Map<string, TaskState>;
}

/** The key that stands for a file's top level. No task has it. */
export const WHOLE_FILE = '';

/** Returns a list with its states by task key. The file's own state is under `WHOLE_FILE`. */
function indexStates(list: TaskList): TaskVersion {
  return {
    list,
    states: new Map([[WHOLE_FILE, list.state], ...list.tasks.map(({ key, state }) => [key, state] as const)]),
  };
}

/** One task file's history. An old version is parsed only when a question needs it. */
export class TaskHistory {
  private readonly current: TaskVersion;
  private readonly currentHash: string;
  private readonly byCommit: Map<string, FileChange>;

  /**
   * `changes` are in the order of `git log`, so the first made the last committed version. After a rebase, that is not the
   * order of their author dates. `contents` has the versions that could be read, by hash.
   */
  constructor(
    private readonly file: TaskFile,
    private readonly changes: readonly FileChange[],
    private readonly contents: ReadonlyMap<string, Buffer>,
    private readonly rules: EstimateRules,
  ) {
    this.current = indexStates(file.list);
    this.currentHash = blobHash(file.bytes);
    this.byCommit = new Map(changes.map((change) => [change.commit, change]));
  }

  /**
   * Returns the edit that gave a task the state that it has now. Its time is infinite if it is not committed.
   * If the versions that were read do not show the edit, its kind is `out-of-reach`.
   */
  lastMarked(key: string): KeyChange {
    const state = this.current.states.get(key);
    let found: KeyChange = { kind: 'out-of-reach', time: Infinity };
    for (const [index, change] of this.changes.entries()) {
      const { commit, authored: time } = change;
      if (change.content !== undefined && !this.isRead(change.content)) break;
      const version = this.versionOf(change.content);
      if (version?.states.get(key) !== state) {
        // The file on disk differs from the last commit of it, so the edit is not committed yet.
        if (index === 0 && version)
          return { kind: version.states.has(key) ? 'edit' : 'first', time: Infinity };
        continue;
      }
      found = { kind: 'out-of-reach', time, commit };
      if (!change.contentsBefore.every((hash) => this.isRead(hash))) break;
      const before = change.contentsBefore.map((hash) => this.versionOf(hash));
      const statesBefore = before.map((parent) => parent?.states.get(key));
      if (statesBefore.includes(state)) continue;
      // A version that could not be parsed may have had the task in another state.
      const mayHaveHadIt = before.includes(undefined) && this.wasEverOtherwise(key, state, index);
      return { kind: mayHaveHadIt || statesBefore.some(Boolean) ? 'edit' : 'first', time, commit };
    }
    return found;
  }

  /**
   * Whether a commit added a task to the file: it changed the file, and every version before it lacks the
   * task. It is false if such a version was not read or cannot be parsed.
   */
  wasAddedBy(key: string, commit: string): boolean {
    const change = this.byCommit.get(commit);
    if (!change) return false;
    return change.contentsBefore.every((hash) => this.versionOf(hash)?.states.has(key) === false);
  }

  /**
   * Returns the commit that first marked any task as started or done, and whether it went straight to done. Returns
   * undefined if there is none, or if the oldest version that was read has such a task already.
   */
  firstSignOfWork(): { time: Instant; isTick: boolean } | undefined {
    let hasSeenNoWork = false;
    for (const { content, authored } of this.changes.toReversed()) {
      const version = this.versionOf(content);
      if (!version) continue;
      const states = new Set(version.states.values());
      if (states.has('started') || states.has('done'))
        return hasSeenNoWork ? { time: authored, isTick: states.has('done') } : undefined;
      hasSeenNoWork = true;
    }
    return undefined;
  }

  /** Whether any commit after `time` changed the file. */
  changedAfter(time: Instant): boolean {
    return this.changes.some(({ authored }) => authored > time);
  }

  /**
   * Returns the tasks as they were at `time`, or if the file came later, as they first were. Returns undefined if that
   * version was not read.
   */
  listAt(time: Instant): TaskList | undefined {
    const firstAfter = this.changes.findLastIndex(({ authored }) => authored > time);
    const [next, last] = [this.changes[firstAfter], this.changes[firstAfter + 1]];
    return this.versionOf(last ? last.content : (next?.contentsBefore[0] ?? next?.content))?.list;
  }

  /** Whether a version older than the change at `index` has the task in another state. */
  private wasEverOtherwise(key: string, state: TaskState | undefined, index: number): boolean {
    return this.changes
      .slice(index + 1)
      .some(({ content }) => (this.versionOf(content)?.states.get(key) ?? state) !== state);
  }

  /** Whether the version with this hash is at hand: it is the current one, or an old one that was read. */
  private isRead(hash: string): boolean {
    return hash === this.currentHash || this.contents.has(hash);
  }

  /** Returns the version that has a hash, or undefined if it was not read or cannot be parsed. */
  private readonly versionOf = memoize((hash: string | undefined): TaskVersion | undefined => {
    if (hash === this.currentHash) return this.current;
    const bytes = this.contents.get(hash ?? '');
    const list = bytes && parseTaskFile(bytes, this.file.path, this.rules).list;
    return list && indexStates(list);
  });
}

/** Whether a file is not marked done and has a task that is neither done nor cancelled, begun or not. */
const isUnderWay = ({ list }: TaskFile): boolean =>
  list.state !== 'done' && list.tasks.some(({ state }) => !isDoneOrCancelled(state));

/**
 * Chooses the old versions to read, within the limit on bytes. The version before the last of every file comes first, since
 * it dates the last tick. Then come the files that have unfinished tasks, newest versions first, and then the others.
 */
function chooseVersions(files: readonly TaskFile[], changes: ReadonlyMap<string, FileChange[]>): string[] {
  const candidates = files.flatMap((file) => {
    const listed = (changes.get(file.path) ?? []).flatMap(({ content, contentsBefore }) =>
      [content ?? [], contentsBefore].flat(),
    );
    const hashes = new Set(listed);
    hashes.delete(blobHash(file.bytes));
    const handicap = isUnderWay(file) ? 0 : LIMITS.versions;
    return [...hashes]
      .slice(0, LIMITS.versions)
      .map((hash, depth) => ({ hash, size: file.bytes.length, rank: depth === 0 ? 0 : depth + handicap }));
  });
  const chosen = new Set<string>();
  let bytes = 0;
  for (const { hash, size } of candidates.sort((a, b) => a.rank - b.rank)) {
    bytes += size;
    if (bytes > LIMITS.historyBytes) break;
    chosen.add(hash);
  }
  return [...chosen];
}

/** Keeps the versions that fit the limit on bytes. They were chosen by today's sizes, but may have been far larger. */
function withinLimit(hashes: readonly string[], fetched: ReadonlyMap<string, Buffer>): Map<string, Buffer> {
  const kept = new Map<string, Buffer>();
  let bytesLeft = LIMITS.historyBytes;
  for (const hash of hashes) {
    const bytes = fetched.get(hash);
    if (!bytes || bytes.length > bytesLeft) continue;
    bytesLeft -= bytes.length;
    kept.set(hash, bytes);
  }
  return kept;
}

/** Reads the old versions of all the task files at once, and returns each file's history by its path. */
export async function readTaskHistories(
  files: readonly TaskFile[],
  changes: ReadonlyMap<string, FileChange[]>,
  history: History | undefined,
  rules: EstimateRules,
): Promise<Map<string, TaskHistory>> {
  const hashes = chooseVersions(files, changes);
  const fetched = history && hashes.length > 0 ? await history.contents(hashes) : new Map<string, Buffer>();
  const contents = withinLimit(hashes, fetched);
  return new Map(
    files.map((file) => [file.path, new TaskHistory(file, changes.get(file.path) ?? [], contents, rules)]),
  );
}
