/** Reads the lines of a commit message that close milestones, such as `Closes cart and search`. */
import type { IdIndex } from './id-index.js';

/** What one line closes. */
interface Closing {
  /** In lower case. */
  ids: string[];
  /** The line says nothing else, apart from a tag such as `[skip ci]` or a pull request's number. */
  saysNothingElse: boolean;
}

const NO_CLOSING: Closing = { ids: [], saysNothingElse: false };

const VERB = /^(?:(clos(?:e[sd]?|ing))|complet(?:e[sd]?|ing)|finish(?:e[sd]|ing)?):?[ \t]+/;
/** The words that can stand between the verb and the ids. "The" needs "milestone" too, before the ids or after. */
const BEFORE_IDS = /^(?:(?:the )?milestones?:? +|the (?=.* milestones?\b))/;
const QUOTE = /[`'"‘’“”]/;
/** What stands between two ids. GitHub's own way to close several things is to repeat the verb. */
const BETWEEN_IDS = /^(?:(?:[,;.]|,? +and) +clos(?:e[sd]?|ing):? +|,? +(?:and|&) +|, *)/;
/** An issue can stand in the list too, as in "Closes #12 and search". */
const ISSUE_NUMBER = /^#\d+/;
/** What must follow the last id. Without this, "complete search indexing" would close `search`. */
const AFTER_IDS = /^(?:\s*$|[.!](?:\s|$)|[:,]| +[([]| milestones?\b)/;
const NOTHING_ELSE = /^(?: milestones?)?(?:[.!\s]|\[[^\]]*\]|\(#\d+\))*$/;
const UNFINISHED = /\b(?:parts?|partial|partially|partly|wip)\b/;
const IN_BRACKETS = /[([]([^()[\]]+)[)\]]/g;

/** One item of a list of ids, with the position after it. An issue's number has no `id`. */
interface ListedId {
  id?: string;
  end: number;
}

/** Reads the id at `start`, with or without quotes, or else an issue's number. */
function readId(text: string, start: number, known: IdIndex): ListedId | undefined {
  const issue = ISSUE_NUMBER.exec(text.slice(start))?.[0];
  if (issue !== undefined && !known.has(issue)) return { end: start + issue.length };
  const bare = known.idAt(text, start);
  if (bare !== undefined) return { id: bare, end: start + bare.length };
  const quoted = QUOTE.test(text.charAt(start)) ? known.idAt(text, start + 1) : undefined;
  if (quoted === undefined || !QUOTE.test(text.charAt(start + 1 + quoted.length))) return undefined;
  return { id: quoted, end: start + quoted.length + 2 };
}

/**
 * Reads the list of ids with which `text` starts, and returns it with the text after it. In "m1, m2 is next" the list is
 * only `m1`, since `m2` is not followed by anything that ends a list.
 */
function readIdList(text: string, known: IdIndex): { ids: string[]; after: string } | undefined {
  const read: ListedId[] = [];
  for (let next = readId(text, 0, known); next;) {
    read.push(next);
    const separator = BETWEEN_IDS.exec(text.slice(next.end))?.[0];
    next = separator === undefined ? undefined : readId(text, next.end + separator.length, known);
  }
  const last = read.findLastIndex(({ end }) => AFTER_IDS.test(text.slice(end)));
  if (last < 0) return undefined;
  return { ids: read.slice(0, last + 1).flatMap(({ id }) => id ?? []), after: text.slice(read[last]?.end) };
}

/**
 * Returns the ids that `text` closes, if it starts with "close", "finish" or "complete" in some form, and
 * then a list of known ids. It closes nothing if a word like "partly" or "wip" follows the list. In a body,
 * "finish" and "complete" often start a note of what to do next, so there they need a line with nothing but
 * ids after them.
 */
export function readClosing(text: string, known: IdIndex, place: 'subject' | 'body'): Closing {
  const verb = VERB.exec(text);
  if (!verb) return NO_CLOSING;
  const object = text.slice(verb[0].length);
  const list = readIdList(object, known) ?? readIdList(object.replace(BEFORE_IDS, ''), known);
  if (!list || UNFINISHED.test(list.after)) return NO_CLOSING;
  const saysNothingElse = NOTHING_ELSE.test(list.after);
  const isVerbClose = verb[1] !== undefined;
  return saysNothingElse || isVerbClose || place === 'subject'
    ? { ids: list.ids, saysNothingElse }
    : NO_CLOSING;
}

/**
 * Returns the ids that remarks in brackets close, as in "Add paging (closes search)". A remark does not count
 * if a word like "partly" or "wip" comes later in the line.
 */
export function closedInBrackets(line: string, known: IdIndex): string[] {
  return [...line.matchAll(IN_BRACKETS)].flatMap(({ 0: whole, 1: remark = '', index }) => {
    const { ids } = readClosing(remark, known, 'body');
    return ids.length > 0 && UNFINISHED.test(line.slice(index + whole.length)) ? [] : ids;
  });
}
