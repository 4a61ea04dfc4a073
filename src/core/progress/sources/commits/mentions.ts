/** Which milestones and tasks each commit's message names, and which it closes. */
import { groupBy } from '../../../base/lists.js';
import type { Commit } from '../../../base/history.js';

export interface Mention {
  commit: Commit;
  /** The ids of the milestones on which it is work, and of those that it closes. */
  workOn: string[];
  closes: string[];
  /** The tasks that it names. */
  finishes: TaskName[];
  /** The commit that `git revert` says that it undoes. */
  reverts?: string;
}

export interface TaskName {
  id: string;
  milestone: string;
}

/** Only so much is looked at, so that no message can make a run slow. */
const [LONGEST_LINE, MOST_CLOSING_LINES] = [300, 50];
const MOST_WORDS_IN_ID = 8;
const NOT_WORK = /^(fix|docs|chore|style|revert)$/;
/** `[search] `, then `feat(search)!: ` or `search: `. */
const PREFIX = /^\s*((?:\[[^\]]*\]\s*)*)(?:([^:()]+)(?:\(([^)]*)\))?!?:(?:\s+|$))?/;
const CLOSING =
  /^[ \t]*(?:clos(?:e[sd]?|ing)|complet(?:e[sd]?|ing)|finish(?:e[sd]|ing)?):?[ \t]+(.{1,300})/gim;
const AFTER_CLOSED_ID = /\s*$|[.!](?:\s|$)|[:,]| \(| milestone\b/;
/** A long line that breaks off, and a next one in lower case, are one sentence. */
const WRAPPED = /.{50}[\p{L},]\r?\n[ \t]*\p{Ll}+$/u;

const keyOf = (text: string): string => text.toLowerCase();
const isDistinctive = (id: string): boolean => /\p{L}/u.test(id) && /\d/.test(id);

/** The longest of `known` that begins at each word of `text` and ends with one, and what follows it. */
function wholeIn(text: string, known: ReadonlyMap<string, unknown>): { key: string; after: string }[] {
  const words = [...text.matchAll(/[\p{L}\p{N}]+/gu)];
  const found = [];
  let reached = 0;
  for (const [first, { index: start }] of words.entries()) {
    const ends = words.slice(first, first + MOST_WORDS_IN_ID).map((word) => word.index + word[0].length);
    const end = start < reached ? undefined : ends.findLast((one) => known.has(text.slice(start, one)));
    if (end !== undefined) found.push({ key: text.slice(start, end), after: text.slice((reached = end)) });
  }
  return found;
}

/** `shared` are the ids that another plan has too, in lower case. They name nothing. */
export function mentionsIn(
  commits: readonly Commit[],
  ids: readonly string[],
  tasks: readonly TaskName[],
  shared: ReadonlySet<string>,
): Mention[] {
  const milestones = groupBy(ids, keyOf);
  const tasksById = groupBy(tasks, ({ id }) => keyOf(id));
  // Two ids that differ only in case cannot be told apart either.
  const idOf = (key: string): string[] => {
    const found = milestones.get(key.trim()) ?? [];
    return found.length === 1 && !shared.has(key.trim()) ? found : [];
  };
  /** Whether a task's id is enough without its milestone's. `1.2` or `setup` could mean anything. */
  const standsAlone = (key: string, all: TaskName[]): boolean =>
    /\p{L}/u.test(key) &&
    /[\d_-]/.test(key) &&
    all.every(({ milestone }) => milestone === all[0]?.milestone) &&
    !wholeIn(key, milestones).some((inner) => shared.has(inner.key));
  const lone = new Set([...tasksById].flatMap(([key, all]) => (standsAlone(key, all) ? [key] : [])));

  const closedIn = (text: string): string[] => {
    const rests: string[] = [];
    for (const { 0: line, 1: rest = '', index } of text.matchAll(CLOSING)) {
      const lead = text.slice(Math.max(0, index - 53), index) + (/^\s*\w+/.exec(line)?.[0] ?? '');
      if (rests.push(WRAPPED.test(lead) ? '' : keyOf(rest)) === MOST_CLOSING_LINES) break;
    }
    return rests.flatMap((rest) => idOf(rest.split(AFTER_CLOSED_ID, 1)[0] ?? ''));
  };

  return commits.map((commit, nth): Mention => {
    const { message } = commit;
    const subject = keyOf(message.slice(0, LONGEST_LINE).split('\n', 1)[0] ?? '');
    if (subject.startsWith('revert "'))
      return {
        commit,
        workOn: [],
        closes: [],
        finishes: [],
        reverts: /^This reverts commit (\w+)/m.exec(message)?.[1],
      };
    const [prefix = '', tags = '', type = '', scope = ''] = PREFIX.exec(subject) ?? [];
    const labels = [...tags.split(/[[\]]/), type, scope].flatMap((label) => [
      label,
      ...label.split(/[,/&+]/),
    ]);
    const anywhere = wholeIn(subject, milestones).map(({ key }) => key);
    const named = new Set([...labels, ...anywhere.filter(isDistinctive)].flatMap(idOf));
    const finishes = wholeIn(subject, tasksById)
      // `m1-003.2` is a part of that task.
      .filter(({ after }) => !/^[.-]\d/.test(after))
      .flatMap(({ key }) =>
        (tasksById.get(key) ?? []).filter(({ milestone }) => lone.has(key) || named.has(milestone)),
      );
    // The commit that adds the plan may list its milestones.
    const isWork = !commit.isMerge && !NOT_WORK.test(type.trim()) && (nth > 0 || named.size < 2);
    return {
      commit,
      workOn: isWork ? [...new Set([...named, ...finishes.map(({ milestone }) => milestone)])] : [],
      closes: [message, subject.slice(prefix.length)].flatMap(closedIn),
      finishes,
    };
  });
}
