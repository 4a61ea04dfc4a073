/** What a milestone's task file says of it, with the commits that name its tasks. */
import { posix } from 'node:path';
import { sum } from '../../../base/lists.js';
import { code, count, number } from '../../../base/words.js';
import { DAY_MS, type Day } from '../../../input/calendar/day.js';
import type { Instant } from '../../../base/history.js';
import { finishedOf, latestOf, activityAt, type Evidence, type Part, type Activity } from '../evidence.js';
import type { Mention, TaskName } from '../commits/mentions.js';

/** A task, or a whole file, as it is marked. */
export interface Marked {
  isFinished: boolean;
  completed?: Day;
}

export interface FileTask extends TaskName, Marked {
  minutes?: number;
}

export interface TaskFile extends Marked {
  path: string;
  tasks: FileTask[];
  /** When its tasks were ticked off, where that decides whether they overrule a status. */
  changed?: Instant;
}

/** `files` are by milestone id. `mentions` are in order of date, and none is from after `asOf`. */
export function taskEvidence(
  files: ReadonlyMap<string, TaskFile>,
  mentions: readonly Mention[],
  asOf: Day,
): Map<string, Evidence> {
  const named = new Map(
    mentions.flatMap(({ finishes, commit }) => finishes.map((task) => [task, activityAt(commit.authored)])),
  );
  const evidenceOf = (file: TaskFile): Evidence => {
    const activityOf = ({ isFinished, completed }: Marked, commit?: Activity): Activity | undefined => {
      if (!isFinished && !commit) return undefined;
      if (completed === undefined) return commit ?? { time: file.changed };
      return completed > asOf ? undefined : { day: completed, time: completed * DAY_MS };
    };
    const timed = file.tasks.flatMap(({ minutes }) => minutes ?? []);
    const usual = timed.length > 0 ? sum(timed) / timed.length : 1;
    const parts = file.tasks.map((task): Part => ({
      weight: task.minutes ?? usual,
      finished: activityOf(task, named.get(task)),
    }));
    const [finished, whole] = [finishedOf(parts), activityOf(file)];
    const activity = whole ? [...finished, whole] : finished;
    const isAllFinished = parts.length > 0 && finished.length === parts.length;
    return {
      source: 'tasks',
      activity,
      done: (whole ?? isAllFinished) ? latestOf(activity) : undefined,
      parts,
      summary:
        whole && !isAllFinished
          ? 'its task file says that it is done'
          : `${number(finished.length)} of ${count(parts.length, 'task')} finished`,
      links: [{ label: posix.basename(file.path), file: file.path }],
      toFinish: `mark its tasks done in ${code(file.path)}`,
    };
  };
  return new Map([...files].map(([id, file]) => [id, evidenceOf(file)]));
}
