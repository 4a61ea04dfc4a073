/** Finds and reads the task files. One that is missing or broken is only a notice. */
import { posix } from 'node:path';
import { UserError } from '../../../base/finding.js';
import { LIMITS, MEGABYTE } from '../../../base/limits.js';
import { sum } from '../../../base/lists.js';
import { cleanPath, type SourceEntry, type Source } from '../../../base/source.js';
import { code, codeList, number } from '../../../base/words.js';
import { textOf } from '../../../input/files/yaml-tree.js';
import type { EstimateRules } from '../../../input/plan/estimate.js';
import { Faults, Fields } from '../../../input/plan/fields.js';
import { PLAN_KEYS } from '../../../input/plan/keys.js';
import { isFinished, type Milestone, type Plan } from '../../../input/plan/plan.js';
import { parseTaskFile, type TaskList } from './task-file.js';

type FileEntry = Extract<SourceEntry, { kind: 'file' }>;

/** A milestone's `tasks_file`. */
interface TaskFileName {
  milestone: Milestone;
  written: string;
  line: number;
  /** Absent if there is no such file. */
  file?: FileEntry;
}

/** A task file as it is now. */
export interface TaskFile {
  path: string;
  bytes: Buffer;
  list: TaskList;
}

/** Looks for a task file beside the plan, in `tasks/` beside the plan, and from the repository's root. */
async function findTaskFile(
  source: Source,
  planPath: string,
  written: string,
): Promise<FileEntry | undefined> {
  const beside = posix.dirname(planPath);
  for (const directory of [beside, posix.join(beside, 'tasks'), '.']) {
    const entry = await source.open(cleanPath(posix.join(directory, cleanPath(written))));
    if (entry.kind === 'file') return entry;
  }
  return undefined;
}

/** Finds the task file of every milestone that names one. No file is read. */
export function locateTaskFiles(source: Source, plan: Plan): Promise<TaskFileName[]> {
  const ignored = new Faults(plan.file, []);
  const named = plan.milestones.flatMap((milestone) => {
    const pair = new Fields(milestone.node, ignored).optional(PLAN_KEYS.milestone.tasks_file.spellings);
    return pair ? [{ milestone, written: textOf(pair.value) ?? '', line: pair.line }] : [];
  });
  return Promise.all(
    named.map(async (name) => ({ ...name, file: await findTaskFile(source, plan.file, name.written) })),
  );
}

/** Whether the task files are within the limits on their number and on their total size. */
function fitsLimits(names: readonly TaskFileName[]): boolean {
  return (
    names.length <= LIMITS.taskFiles && sum(names.map(({ file }) => file?.size ?? 0)) <= LIMITS.taskBytes
  );
}

/** Adds one notice for all the task files that were not found. */
function noticeMissing(missing: readonly TaskFileName[], notices: Faults): void {
  const [first] = missing;
  if (!first) return;
  const message = `No task file was found for ${codeList(missing.map(({ milestone }) => milestone.id))}, such as ${code(first.written)}.`;
  notices.notice(
    first.line,
    message,
    "Give its path from the plan's directory or the repository's root, or remove `tasks_file`.",
  );
}

/**
 * Reads the task files, and returns them by milestone id. One that is missing or unusable is left out, with a
 * notice. The file of a milestone that the plan marks done can only give it an earlier date, so such files
 * draw no notice, and are left out if they would go over the limits. Throws a `UserError` if the others are
 * still over the limits.
 */
export async function readTaskFiles(
  names: readonly TaskFileName[],
  rules: EstimateRules,
  notices: Faults,
): Promise<Map<string, TaskFile>> {
  const isNeeded = ({ milestone }: TaskFileName): boolean => !isFinished(milestone.progress);
  noticeMissing(
    names.filter((name) => !name.file && isNeeded(name)),
    notices,
  );
  const found = names.filter(({ file }) => file);
  const wanted = fitsLimits(found) ? found : found.filter(isNeeded);
  if (!fitsLimits(wanted)) {
    const message = `They are above the limit of ${number(LIMITS.taskFiles)} files and ${LIMITS.taskBytes / MEGABYTE} MB.`;
    throw new UserError(
      {},
      { message, remedy: 'Give finished milestones `status: done`, or split the plan.' },
    );
  }

  // Several milestones can name one file, which is read and reported once.
  const entries = new Map(wanted.flatMap(({ file }) => (file ? [[file.path, file]] : [])));
  const neededPaths = new Set(wanted.filter(isNeeded).map(({ file }) => file?.path));
  const contents = await Promise.all(
    [...entries].map(async ([path, entry]) => ({ path, bytes: await entry.read() })),
  );
  const files = new Map<string, TaskFile>();
  for (const { path, bytes } of contents) {
    const { list, notice } = parseTaskFile(bytes, path, rules);
    if (notice && neededPaths.has(path)) notices.findings.push(notice);
    if (list) files.set(path, { path, bytes, list });
  }
  return new Map(
    wanted.flatMap(({ milestone, file: entry }) => {
      const file = files.get(entry?.path ?? '');
      return file ? [[milestone.id, file]] : [];
    }),
  );
}
