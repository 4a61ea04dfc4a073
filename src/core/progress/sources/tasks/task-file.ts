/** Parses a task file. Whatever it does not understand becomes one notice for the file, and never stops a run. */
import { hasErrors, inputNotice, isProblem, type Finding, type Problem } from '../../../base/finding.js';
import { code, count } from '../../../base/words.js';
import { decode } from '../../../input/files/encoding.js';
import { textOf, type Node } from '../../../input/files/yaml-tree.js';
import { parseYaml } from '../../../input/files/yaml.js';
import type { EstimateRules } from '../../../input/plan/estimate.js';
import { Faults, Fields } from '../../../input/plan/fields.js';
import { hasOwnMark, holdsProgress, readMark, readMinutes, type Mark } from './task-keys.js';

/** One task, as its file has it. */
export interface FileTask extends Mark {
  /** Empty if it has none. */
  id: string;
  /** What it is known by in other versions of the file: its id, or else its name, or else its place in the list. */
  key: string;
  minutes?: number;
}

/** A task file's content. Its own mark is that of its top level, which can say that the whole milestone is done. */
export interface TaskList extends Mark {
  tasks: FileTask[];
}

const LIST_THEM = 'List the tasks like `tasks: [{ id: m0-001, status: done }]`.';
const CHECKLIST_ITEM = /^[ \t]*[-*+] \[[ xX]\]/m;
/** Keys under which people list tasks, other than `tasks` at the top level. */
const OTHER_LISTS = /tasks$|^(children|groups|phases|sections|done|completed|finished|todo)$/;
/** Those of them under which even a list of plain names says something of progress. */
const LISTS_OF_NAMES = /^(subtasks|(done|completed|finished)(tasks)?)$/;

/**
 * Adds a notice for each key that is not read, but that lists tasks or holds their progress. Inside a task that has a
 * status, only a list of tasks is of note, since ticked criteria and the like are covered by that status.
 */
function noticeOtherLists(fields: Fields, isTopLevel: boolean, notices: Faults): void {
  const mayHideProgress = isTopLevel || !hasOwnMark(fields);
  for (const { key, value, line } of fields.node.pairs) {
    const folded = notices.fold(key);
    if (isTopLevel && folded === 'tasks') continue;
    // A list of plain ids, such as `depends_on_tasks`, refers to tasks and holds none.
    const listsTasks =
      value.kind === 'list' &&
      OTHER_LISTS.test(folded) &&
      value.items.some((item) => item.kind === 'map' || LISTS_OF_NAMES.test(folded));
    if (listsTasks || (mayHideProgress && holdsProgress(value)))
      notices.notice(
        line,
        `What is under ${code(key)} is not read.`,
        'Put every task in the one list `tasks`, at the top level, and give it a `status`.',
      );
  }
}

/** Reads one item of the list `tasks`. One that is not a map is still to be done. */
function readTask(item: Node, place: number, rules: EstimateRules, notices: Faults): FileTask {
  if (item.kind !== 'map') {
    notices.notice(
      item.line,
      'This task is not a map of keys and values, so it counts as not started.',
      LIST_THEM,
    );
    return { id: '', key: `#${place}`, state: 'open' };
  }
  const fields = new Fields(item, notices);
  const id = textOf(fields.optional(['id'])?.value) ?? '';
  const key = id || (textOf((fields.optional(['name']) ?? fields.optional(['title']))?.value) ?? `#${place}`);
  const mark = readMark(fields, key, notices);
  const minutes = readMinutes(fields, key, rules, notices);
  noticeOtherLists(fields, false, notices);
  return { ...mark, id, key, minutes };
}

/** Returns the top level of a task file, or the reason why it has none. */
function readTopLevel(bytes: Buffer, notices: Faults): Fields | (Problem & { line?: number }) {
  const decoded = decode(bytes);
  if (isProblem(decoded)) return decoded;
  const faults: Finding[] = [];
  const root = parseYaml(decoded.text, notices.file, faults);
  if (root?.kind === 'map' && !hasErrors(faults)) return new Fields(root, notices);
  if (CHECKLIST_ITEM.test(decoded.text))
    return { message: 'It has a Markdown checklist.', remedy: LIST_THEM };
  return faults[0] ?? { message: 'It has no list `tasks`.', remedy: LIST_THEM };
}

/** Returns the first of a file's notices, saying how many more there are. One is enough to show what to change. */
function summarise([first, ...others]: Finding[]): Finding | undefined {
  if (!first || others.length === 0) return first;
  return { ...first, message: `${first.message} The file has ${count(others.length, 'more such place')}.` };
}

/** Parses the task file at `path`. `list` is absent if the file cannot be used at all. */
export function parseTaskFile(
  bytes: Buffer,
  path: string,
  rules: EstimateRules,
): { list?: TaskList; notice?: Finding } {
  /** Returns the result for a file that cannot be used: no list, and a notice that says why. */
  const unread = ({ message, remedy, line = 1 }: Problem & { line?: number }): { notice: Finding } => ({
    notice: inputNotice({ file: path, line }, { message: `This task file is not read. ${message}`, remedy }),
  });
  const notices = new Faults(path, []);
  const top = readTopLevel(bytes, notices);
  if (isProblem(top)) return unread(top);
  const mark = readMark(top, path, notices);
  const items = top.optional(['tasks'])?.value;
  if (items?.kind !== 'list' && mark.state !== 'done')
    return unread({ message: 'It has no list `tasks`.', remedy: LIST_THEM });
  const tasks = (items?.kind === 'list' ? items.items : []).map((item, place) =>
    readTask(item, place, rules, notices),
  );
  noticeOtherLists(top, true, notices);
  if (mark.state === 'blocked' || mark.state === 'cancelled')
    notices.notice(
      top.first(['status', 'state'])?.line ?? 1,
      `A task file cannot mark its whole milestone ${mark.state}.`,
      `Give the milestone ${code(`status: ${mark.state}`)} in the plan.`,
    );
  return { list: { ...mark, tasks }, notice: summarise(notices.findings) };
}
