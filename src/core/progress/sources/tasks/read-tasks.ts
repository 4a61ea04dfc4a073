/** Finds and reads the task files. One that is missing or broken is only a notice. */
import { posix } from 'node:path';
import { hasErrors, isProblem, UserError, inputNotice } from '../../../base/finding.js';
import { LIMITS, MEGABYTE } from '../../../base/limits.js';
import { sum } from '../../../base/lists.js';
import { code, codeList, number } from '../../../base/words.js';
import { decode } from '../../../input/files/encoding.js';
import { cleanPath, type SourceEntry, type Source } from '../../../base/source.js';
import { textOf } from '../../../input/files/yaml-tree.js';
import { parseYaml } from '../../../input/files/yaml.js';
import { Faults, Fields } from '../../../input/plan/fields.js';
import { optionalDate } from '../../../input/plan/optional-values.js';
import { isFinished, type Milestone } from '../../../input/plan/plan.js';
import type { StatusHistory } from '../../history/status-history.js';
import type { History, Instant } from '../../../base/history.js';
import {
  COMPLETED_KEYS,
  parseMilestoneStatus,
  normalizeStatusWord,
} from '../../../input/plan/milestone-progress.js';
import type { Marked, FileTask, TaskFile } from './task-evidence.js';

type File = Extract<SourceEntry, { kind: 'file' }>;
type Content = Marked & { tasks: Omit<FileTask, 'milestone'>[] };

/** No task takes longer, and sums of larger numbers lose their meaning. */
const MOST_MINUTES = 1e7;
/** How far back a task file's history is read. */
const MOST_VERSIONS = 20;

const textIn = (fields: Fields, ...keys: string[]): string => textOf(fields.optional(keys)?.value) ?? '';

function marksOf(fields: Fields, finishes: (status: string) => boolean, dates: Faults): Marked {
  const isMarked = finishes(textIn(fields, 'status'));
  // Until it is finished, its date is often a stand-in.
  const pair = isMarked ? fields.optional(COMPLETED_KEYS) : undefined;
  return {
    isFinished: isMarked,
    completed: optionalDate(pair, textIn(fields, 'id') || dates.file, dates)?.day,
  };
}

const isOver = (status: string): boolean =>
  isFinished({ status: parseMilestoneStatus(status) }) || normalizeStatusWord(status) === 'skipped';

function contentOf(bytes: Buffer, file: string, notices: Faults): Content | undefined {
  const [faults, dates] = [new Faults(file, []), new Faults(file, [])];
  const decoded = decode(bytes);
  const root = isProblem(decoded) ? undefined : parseYaml(decoded.text, file, faults.findings);
  const top = root?.kind === 'map' && !hasErrors(faults.findings) ? new Fields(root, faults) : undefined;
  const list = top?.optional(['tasks'])?.value;
  const marks = top && marksOf(top, (status) => parseMilestoneStatus(status) === 'done', dates);
  if (!marks || (list?.kind !== 'list' && !marks.isFinished)) {
    const noList = {
      line: 1,
      message: 'It has no list `tasks`.',
      remedy: 'List them like `tasks: [{ id: m0-001, estimate_minutes: 60 }]`.',
    };
    const { line, message, remedy } = isProblem(decoded)
      ? { ...decoded, line: 1 }
      : (faults.findings[0] ?? noList);
    notices.findings.push(
      inputNotice({ file, line }, { message: `This task file is not read. ${message}`, remedy }),
    );
    return undefined;
  }
  const tasks = (list?.kind === 'list' ? list.items : []).map((item) => {
    // What cannot be read is still to be done.
    if (item.kind !== 'map') return { id: '', isFinished: false };
    const fields = new Fields(item, faults);
    const minutes = Number.parseFloat(textIn(fields, 'estimateminutes', 'estimatedminutes'));
    const isUsable = minutes > 0 && minutes < MOST_MINUTES;
    return {
      id: textIn(fields, 'id'),
      minutes: isUsable ? minutes : undefined,
      ...marksOf(fields, isOver, dates),
    };
  });
  // One is enough to show how the file's dates are to be written.
  notices.findings.push(...dates.findings.slice(0, 1));
  return { ...marks, tasks };
}

/** Beside the plan, in `tasks/` beside it, or from the root. */
async function locate(source: Source, plan: string, written: string): Promise<File | undefined> {
  const directories = [posix.dirname(plan), posix.join(posix.dirname(plan), 'tasks'), '.'];
  for (const directory of directories) {
    const entry = await source.open(cleanPath(posix.join(directory, cleanPath(written))));
    if (entry.kind === 'file') return entry;
  }
  return undefined;
}

/** By milestone id; nothing if no milestone names one. */
export async function readTaskFiles(
  source: Source,
  milestones: readonly Milestone[],
  notices: Faults,
): Promise<Map<string, TaskFile> | undefined> {
  const named = await Promise.all(
    milestones.flatMap(({ id, node }) => {
      const pair = new Fields(node, notices).optional(['tasksfile']);
      const written = textOf(pair?.value) ?? '';
      return pair
        ? [locate(source, notices.file, written).then((file) => ({ id, written, line: pair.line, file }))]
        : [];
    }),
  );
  if (named.length === 0) return undefined;
  const missing = named.filter(({ file }) => !file);
  if (missing[0]) {
    const message = `No task file was found for ${codeList(missing.map(({ id }) => id))}, such as ${code(missing[0].written)}.`;
    notices.notice(
      missing[0].line,
      message,
      "Give its path from the plan's directory or the repository's root, or remove `tasks_file`.",
    );
  }
  const found = named.flatMap(({ id, file }) => (file ? [{ id, file }] : []));
  const files = [...new Map(found.map(({ file }) => [file.path, file])).values()];
  if (found.length > LIMITS.taskFiles || sum(found.map(({ file }) => file.size)) > LIMITS.taskBytes) {
    const message = `They are above the limit of ${number(LIMITS.taskFiles)} files and ${LIMITS.taskBytes / MEGABYTE} MB.`;
    throw new UserError(
      {},
      { message, remedy: 'Give finished milestones `status: done`, or split the plan.' },
    );
  }
  const read = await Promise.all(files.map(async (file) => ({ path: file.path, bytes: await file.read() })));
  const contents = new Map(read.map(({ path, bytes }) => [path, contentOf(bytes, path, notices)]));
  return new Map(
    found.flatMap(({ id, file: { path } }) => {
      const content = contents.get(path);
      return content
        ? [[id, { ...content, path, tasks: content.tasks.map((task) => ({ ...task, milestone: id })) }]]
        : [];
    }),
  );
}

const undatedTicks = (file: Content | undefined): number =>
  file ? [file, ...file.tasks].filter((one) => one.isFinished && one.completed === undefined).length : 0;

/** The time of the file's last edit; but if it had all its ticks by `typed`, the time of its version then. */
async function tickedBy(file: TaskFile, typed: Instant, history: History): Promise<Instant | undefined> {
  const times: Instant[] = [];
  for await (const { authored, read } of history.versions(file.path, MOST_VERSIONS)) {
    if (times.push(authored) > MOST_VERSIONS) break;
    if (authored > typed) continue;
    const then = contentOf(await read(), file.path, new Faults('', []));
    if (undatedTicks(then) >= undatedTicks(file)) return authored;
    // With no later commit, the new ticks are not committed yet.
    return times.length > 1 ? times[0] : Infinity;
  }
  return times[0];
}

/** Tasks that are ticked off with no date overrule a person's status only if that was done after it was typed. */
export async function dateTicks(
  files: ReadonlyMap<string, TaskFile>,
  statusHistories: ReadonlyMap<string, StatusHistory>,
  history: History,
): Promise<void> {
  const dating = [...files].map(async ([id, file]) => {
    const [typed] = statusHistories.get(id)?.statuses ?? [];
    if (typed && (typed.status !== 'waiting' || typed.kind === 'edit') && undatedTicks(file) > 0)
      file.changed = await tickedBy(file, typed.time, history);
  });
  // Where that cannot be told, the status stands.
  await Promise.allSettled(dating);
}
