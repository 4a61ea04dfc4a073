/** What a milestone's task file says of it, together with the commits that name its tasks. */
import { posix } from 'node:path';
import type { Instant } from '../../../base/history.js';
import { sum } from '../../../base/lists.js';
import { code, count, number } from '../../../base/words.js';
import type { Day } from '../../../input/calendar/day.js';
import type { Mention, TaskName } from '../commits/mentions.js';
import {
  activityAt,
  endOfDay,
  finishesOf,
  latestOf,
  type Activity,
  type Evidence,
  type Part,
  type ScopeChange,
  type TeamDays,
} from '../evidence.js';
import type { TaskFile } from './read-tasks.js';
import type { FileTask, TaskList } from './task-file.js';
import { WHOLE_FILE, type TaskHistory } from './task-history.js';
import { isDoneOrCancelled, type Mark } from './task-keys.js';

/** A milestone's task file, with all that is needed to date its tasks. */
export interface MilestoneTasks {
  file: TaskFile;
  history: TaskHistory;
  /** The names by which commits know the file's tasks, in the same order. */
  names: TaskName[];
}

/** A commit that names a task as finished. */
interface Naming {
  /** Its id, and for a merge those of the commits that it brought in. */
  commits: string[];
  time: Instant;
  /** It is real work, and not a fix, a test or the like. */
  isWork: boolean;
}

/** A task's finish. One with no day was ticked at some time up to `by`. */
type Finish = Activity & { by?: Instant };

/**
 * Returns the average size of the tasks that have one, which stands in for those that have none. If no task
 * has a size, it returns 1.
 */
function usualMinutes(tasks: readonly FileTask[]): number {
  const sizes = tasks.flatMap(({ minutes }) => minutes ?? []);
  return sizes.length > 0 ? sum(sizes) / sizes.length : 1;
}

/** Compares two versions of a task file. Cancelled tasks count in neither. */
function compareLists(then: TaskList, now: TaskList): ScopeChange {
  const usual = usualMinutes(now.tasks);
  const live = ({ tasks }: TaskList): FileTask[] => tasks.filter(({ state }) => state !== 'cancelled');
  // To give a size to a task that had none is not growth.
  const sizesNow = new Map(now.tasks.map(({ key, minutes }) => [key, minutes]));
  const keysThen = new Set(then.tasks.map(({ key }) => key));
  return {
    sizeThen: sum(live(then).map(({ key, minutes }) => minutes ?? sizesNow.get(key) ?? usual)),
    sizeNow: sum(live(now).map(({ minutes }) => minutes ?? usual)),
    countThen: live(then).length,
    added: live(now).filter(({ key }) => !keysThen.has(key)).length,
  };
}

/** Dates the tasks of one file, as things stood on one day. */
class TaskDates {
  constructor(
    private readonly history: TaskHistory,
    private readonly days: TeamDays,
    private readonly asOf: Day,
  ) {}

  /**
   * Returns when a task was given the state that it has now, or undefined if that was after `asOf`. An edit that
   * is not committed counts as made on `asOf`. If the task was added in this state, or the edit is older than
   * the history that was read, the result has no day, and `by` is the latest time at which it can have been.
   */
  whenMarked(key: string): Finish | undefined {
    const { kind, time } = this.history.lastMarked(key);
    if (kind === 'out-of-reach') return { by: time };
    if (kind === 'first') return { time, by: time };
    const day = time === Infinity ? this.asOf : this.days.timeZone.dayOf(time);
    return day <= this.asOf ? { day, time, isTick: true } : undefined;
  }

  /**
   * Returns when a task was finished: its typed date, or else the last of `namings`, or else when it was
   * marked done or cancelled. Returns undefined if it has none of these, or if the date or the mark is after
   * `asOf`.
   */
  finish(task: Mark, key: string, namings: readonly Naming[]): Finish | undefined {
    const { completed } = task;
    if (completed !== undefined)
      return completed > this.asOf
        ? undefined
        : { day: completed, time: this.days.timeZone.startOf(completed) };
    const last = namings.at(-1);
    if (last) return activityAt(last.time, this.days);
    return isDoneOrCancelled(task.state) ? this.whenMarked(key) : undefined;
  }

  /** Returns the commits that can finish a task: not the one that added it, nor any before a person marked it unfinished. */
  finishingCommits({ key, state }: FileTask, namings: readonly Naming[]): Naming[] {
    if (namings.length === 0) return [];
    const markedAt =
      state === 'started' || state === 'blocked' ? this.history.lastMarked(key).time : -Infinity;
    return namings.filter(
      ({ commits, time }) =>
        time > markedAt && !commits.some((commit) => this.history.wasAddedBy(key, commit)),
    );
  }

  /** Returns the finish of each task. Once every task is finished, a later fix or test that names one moves no date. */
  finishes(tasks: readonly FileTask[], namings: readonly Naming[][]): (Finish | undefined)[] {
    const commits = tasks.map((task, place) => this.finishingCommits(task, namings[place] ?? []));
    let allFinishedAt = Infinity;
    if (commits.flat().some(({ isWork }) => !isWork)) {
      const times = tasks.map((task, place) => this.firstFinishedAt(task, commits[place]?.[0]));
      allFinishedAt = times.reduce((latest, time) => Math.max(latest, time), -Infinity);
    }
    return tasks.map((task, place) => {
      const counted = (commits[place] ?? []).filter(({ isWork, time }) => isWork || time <= allFinishedAt);
      return this.finish(task, task.key, counted);
    });
  }

  /** Returns when a task first counted as finished: infinite if it is open, and -Infinity if it always was. */
  private firstFinishedAt(task: FileTask, firstCommit: Naming | undefined): Instant {
    const own = this.finish(task, task.key, []);
    const named = firstCommit?.time ?? Infinity;
    if (own?.day !== undefined) return Math.min(own.time ?? Infinity, named);
    return own && !firstCommit ? -Infinity : named;
  }
}

/** Returns when the last of some tasks was finished. It has no day if one with no date may have been the last. */
function lastFinish(finishes: readonly Finish[], { timeZone }: TeamDays): Activity {
  const latest = latestOf(finishes);
  const nextMidnight = latest.day === undefined ? Infinity : timeZone.startOf(latest.day + 1);
  return finishes.some(({ by = -Infinity }) => by >= nextMidnight) ? { time: latest.time } : latest;
}

/** Returns what one task file says of its milestone on `asOf`. */
function evidenceOfFile(
  { file, history }: MilestoneTasks,
  namings: Naming[][],
  days: TeamDays,
  asOf: Day,
): Evidence {
  const { list, path } = file;
  const dates = new TaskDates(history, days, asOf);
  const usual = usualMinutes(list.tasks);
  const finishes = dates.finishes(list.tasks, namings);
  const parts = list.tasks.map((task, place): Part => ({
    weight: task.minutes ?? usual,
    finished: finishes[place],
    isCancelled: task.state === 'cancelled',
  }));
  const starts = [...list.tasks, { key: WHOLE_FILE, state: list.state }].flatMap(({ key, state }) =>
    state === 'started' ? (dates.whenMarked(key) ?? []) : [],
  );
  const finished = finishes.filter((finish) => finish !== undefined);
  const isAllFinished = parts.length > 0 && finished.length === parts.length;
  const wholeFile = list.state === 'done' ? dates.finish(list, WHOLE_FILE, []) : undefined;
  // To mark the file done after its last task, or to cancel the tasks that are left, is tidying up: it moves no date.
  const isDatedByFile = wholeFile && (!isAllFinished || list.completed !== undefined);
  const deciding = [...finishesOf(parts), ...(isDatedByFile ? [wholeFile] : [])];
  const { time } = latestOf([...finished, wholeFile ?? {}]);
  const endOfToday = endOfDay(asOf, days);
  return {
    source: 'tasks',
    activity: [...starts, ...deciding],
    done:
      wholeFile || isAllFinished
        ? { ...lastFinish(deciding.length > 0 ? deciding : finished, days), time }
        : undefined,
    parts,
    scopeSince(since) {
      const then = history.listAt(since);
      const now = history.changedAfter(endOfToday) ? history.listAt(endOfToday) : list;
      return then && now && since <= endOfToday ? compareLists(then, now) : undefined;
    },
    underWaySince() {
      const sign = history.firstSignOfWork();
      if (!sign) return undefined;
      // A task is worked on before it is ticked, so any that come with the first tick were added after work began.
      return sign.isTick ? sign.time - 1 : endOfDay(days.timeZone.dayOf(sign.time), days);
    },
    summary:
      wholeFile && !isAllFinished
        ? 'its task file says that it is done'
        : `${number(finished.length)} of ${count(parts.length, 'task')} finished`,
    links: [{ label: posix.basename(path), file: path }],
    toFinish: `mark its tasks done in ${code(path)}`,
  };
}

/** Returns the task files' evidence, by milestone id. `mentions` are in order of date, and none is from after `asOf`. */
export function taskEvidence(
  tasks: ReadonlyMap<string, MilestoneTasks>,
  mentions: readonly Mention[],
  days: TeamDays,
  asOf: Day,
): Map<string, Evidence> {
  const namings = new Map(
    [...tasks.values()].flatMap(({ names }) => names.map((name): [TaskName, Naming[]] => [name, []])),
  );
  for (const { commit, merged, finishes } of mentions) {
    if (finishes.size === 0) continue;
    const commits = [commit, ...merged()].map(({ id }) => id);
    for (const [name, kind] of finishes)
      namings.get(name)?.push({ commits, time: commit.authored, isWork: kind === 'work' });
  }
  return new Map(
    [...tasks].map(([id, own]) => [
      id,
      evidenceOfFile(
        own,
        own.names.map((name) => namings.get(name) ?? []),
        days,
        asOf,
      ),
    ]),
  );
}
