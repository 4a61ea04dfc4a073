/** Finds where a subject says that its work is not finished, as in "WIP" or "start m1-003". */
import type { FoundId } from './id-index.js';

const WIP = /(?<![\p{L}\p{N}])wip(?![\p{L}\p{N}])|^(?:draft:|\[draft\])/u;
/** The words that say how far a task has got. The first group has those that can be nouns too. */
const STAGE_WORDS =
  /\b(?:(start(?:s|ed|ing)?|beg[iau]n(?:s|ning)?)|(part of)|(?:finish|complet|clos)(?:e|es|ed|ing)?)\b/g;
/** What stands before a verb: nothing, or something that is no word, or a word that leads to a verb. */
const BEFORE_VERB = /(?:^|[^\p{L} ]|\b(?:and|then|also|just|now|only|to|we|i|have|has|[a-z]+ly)) *$/u;
/** What shows that the word before it is about work: "on", "of", or an id, which is blanked out by then. */
const AFTER_VERB = /^:? +(?:(?:on|of|with|work|task)\b|[`'"]?\0)/;
/** `m1-003 (partial)`, `m1-003, part 1`. */
const PARTIAL_AFTER_ID = /^\)?[,:]? *\(?(?:part \d|(?:partial|partially|partly)\s*(?:\)|$))/;
/** How many characters on either side of a word or an id are looked at. */
const CONTEXT = 30;

/** Blanks out the ids that are more than a word, so that `wip-limits` or `start-page-002` says nothing of progress. */
function withoutIds(line: string, ids: readonly FoundId[]): string {
  const characters = line.split('');
  for (const { id, start, end } of ids) if (/\P{L}/u.test(id)) characters.fill('\0', start, end);
  return characters.join('');
}

/** Lists where the line says that something is begun, or finished. The "start" of "add a start button" says neither. */
function findStages(line: string): { index: number; isBegun: boolean }[] {
  return [...line.matchAll(STAGE_WORDS)].flatMap(({ 0: word, 1: mayBeNoun, 2: partOf, index }) => {
    const before = line.slice(Math.max(0, index - CONTEXT), index);
    const after = line.slice(index + word.length, index + word.length + CONTEXT);
    const isNoun = mayBeNoun !== undefined && !BEFORE_VERB.test(before) && !AFTER_VERB.test(after);
    return isNoun ? [] : [{ index, isBegun: (mayBeNoun ?? partOf) !== undefined }];
  });
}

/** Whether a subject calls its whole commit unfinished. `ids` are all those that it names. */
export function saysWip(line: string, ids: readonly FoundId[]): boolean {
  return WIP.test(line) && WIP.test(withoutIds(line, ids));
}

/** Returns those of the `tasks` in a subject that it says are only begun. The last such word before an id decides. */
export function findBegunTasks(
  line: string,
  tasks: readonly FoundId[],
  milestones: readonly FoundId[],
): Set<FoundId> {
  if (tasks.length === 0) return new Set();
  const stages = findStages(withoutIds(line, [...milestones, ...tasks]));
  /**
   * Whether the line calls a task only begun: by the last such word before its id, or by "partial" after it.
   */
  const isBegun = ({ start, end }: FoundId): boolean =>
    stages.findLast(({ index }) => index < start)?.isBegun === true ||
    PARTIAL_AFTER_ID.test(line.slice(end, end + CONTEXT));
  return new Set(tasks.filter(isBegun));
}
