/** Keys and owners that are nearly ones that we know, and would otherwise be ignored without a word. */
import { memoize } from '../../../base/lists.js';
import { code, fold, nearest } from '../../../base/words.js';
import { wordsOf } from '../../calendar/holiday-name.js';
import { isBlank, textOf } from '../../files/yaml-tree.js';
import { ASSIGNEE_KEYS, memberKey, namesIn } from '../constraints.js';
import { Faults, type Named } from '../fields.js';
import { KIND_OF } from './value-kinds.js';
import { noticeOnce, type Remark } from './grouped-notices.js';

const KEYS =
  `status started_at completed_at remaining remaining_days remaining_at percent_complete percent_done
  not_before earliest_start due_date deadline tasks_file github_milestone`.split(/\s+/);
/** One letter from one of ours, and words in their own right. */
const OTHER_WORDS = /^(stats|assigner|startdate|owned)$/;
/** The key that we read, for other words that people use. Each is tried on a key's words, with spaces between. */
const IN_OTHER_WORDS: [meant: string, words: RegExp][] = [
  ['remaining', /remaining|\b(time|days?|hours?|weeks?|work|effort)?left\b/],
  ['assignee', /(?<!un)assigne[de]/],
  ['due', /deadline|\bdue(date|day)?s?\b/],
];
/** These mean a due date only if they hold a date. */
const LIKE_DUE =
  /^(target|eta|(target|planned|expected)?(end|finish)(date|by|on|at)?|target(day|completion)(date)?)$/;
const LIKE_A_DATE = /\b20\d\d|\d\/\d|\b(jan|feb|mar(ch)?\b|apr|may\b|jun|jul|aug|sep|oct|nov|dec(ember)?\b)/i;

const sorted = (word: string): string => word.split('').sort().join('');

/** At most one slip of the finger apart. Two letters that have changed places are two edits. */
function isSlip(typed: string, word: string): boolean {
  const isShuffled = typed.length === word.length && sorted(typed) === sorted(word);
  return nearest(typed, [word], isShuffled ? 2 : 1) !== undefined;
}

/** Whether every word of one name is in the other, give or take a slip or an ending: `Ana`, `Anna Berg`, `anna@x.org`. */
function isLikeName(one: string, other: string): boolean {
  const [few = [], many = []] = [one, other]
    .map((name) => wordsOf(name).filter((word) => word.length > 1))
    .sort((a, b) => a.length - b.length);
  const isLike = (a: string, b: string): boolean =>
    a === b || (Math.min(a.length, b.length) > 2 && (a.startsWith(b) || b.startsWith(a) || isSlip(a, b)));
  return few.length > 0 && few.every((word) => many.some((known) => isLike(word, known)));
}

function keyMeantBy(written: string, keys: readonly string[]): string | undefined {
  const typed = fold(written);
  // One with a colon in it is a key and its value, which the search for slipped keys reports.
  if (KIND_OF.has(typed) || OTHER_WORDS.test(typed) || typed.includes(':')) return undefined;
  const words = wordsOf(written.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')).join(' ');
  const misspelt = keys.find((key) => key !== typed && isSlip(typed, fold(key)));
  return misspelt ?? IN_OTHER_WORDS.find(([, like]) => like.test(words))?.[0];
}

const LAG = 'Put it on a link, like `dependencies: [{ id: m0, lag: 3 days }]`.';

/** `team` gives each member's name by `memberKey`. With no names, who does what moves nothing. */
export function reportMisspelt(milestones: Named[], team: ReadonlyMap<string, string>, faults: Faults): void {
  const keys = team.size > 0 ? [...KEYS, 'assignee', 'owner'] : KEYS;
  const keyLike = memoize((key: string) => keyMeantBy(key, keys));
  const memberLike = memoize((name: string) => [...team.values()].find((one) => isLikeName(name, one)));
  const remarks: Remark[] = [];
  const unheard = new Faults(faults.file, []);
  for (const { id, fields } of milestones) {
    for (const { key, value, line } of fields.node.pairs.filter((pair) => !isBlank(pair.value))) {
      const typed = faults.fold(key);
      const meant = LIKE_DUE.test(typed) && LIKE_A_DATE.test(textOf(value) ?? '') ? 'due' : keyLike(key);
      if (meant && !fields.optional(KIND_OF.get(fold(meant))?.keys ?? [meant], unheard)) {
        const what = ` looks like ${code(meant)}, and is ignored.`;
        remarks.push([id, line, `The key ${code(key)} of`, what, `Rename it to ${code(meant)}.`]);
      }
      if (typed === 'lag') remarks.push([id, line, 'The `lag` of', ' is not read here.', LAG]);
      if (typed !== 'owner' || fields.optional(ASSIGNEE_KEYS, unheard)) continue;
      for (const name of namesIn(value, team)) {
        const member = name && !team.has(memberKey(name)) && memberLike(name);
        if (!member) continue;
        const what = `, ${code(name)}, is not in \`team\` and is ignored.`;
        remarks.push([id, line, 'The owner of', what, `Did you mean ${code(member)}?`]);
      }
    }
  }
  noticeOnce(remarks, faults);
}
