/** Recognises a status that is given by a key's name, as in `done: true` or `cancelled_at: 2027-03-01`. */
import { textOf, type Node } from '../../files/yaml-tree.js';
import { parseMilestoneStatus, statusMeantBy } from '../milestone-progress.js';
import { splitKeyName } from './key-words.js';
import { isDate } from './value-kinds.js';

/** The status that a key's name says. */
export interface StatusFlag {
  /** The status to write. */
  status: string;
  /** The name has a word that `status` reads, such as `done`, and not merely a similar one, such as `merged`. */
  isExact: boolean;
  /** The name's last word, if that announces a date, as in `blocked_since`. */
  dateWord?: string;
}

const DATE_WORD = /^(at|on|date|since|until)$/;
const YES = /^(true|yes|y|x|[✅✓✔☑]\ufe0f?)$/iu;
/** Text that begins with a denial, or stands in for an answer. */
const NO = /^(false|no(ne|t|thing|pe)?|never|n|n\/?a|off|tb[ad]|unknown)\b/i;

/** Returns the status that a key such as `done`, `is_blocked` or `cancelled_at` names, or undefined if it names none. */
export function findStatusFlag(name: string): StatusFlag | undefined {
  const words = splitKeyName(name).filter((part) => part !== 'is' && part !== 'has');
  const dateWord = DATE_WORD.test(words.at(-1) ?? '') ? words.pop() : undefined;
  const word = words.join('');
  // `review: true` and `needs_review: true` ask for a review, and do not say that one is under way.
  if (word.endsWith('review') && !/^(in|under)/.test(word)) return undefined;
  const status = statusMeantBy(word);
  if (status === undefined) return undefined;
  return { status, isExact: parseMilestoneStatus(word) !== 'waiting', dateWord };
}

/**
 * Returns true if a flag's value is a yes, such as `true` or a tick. An exact flag also reads `1` as true and
 * `0` as false; after a word like `merged` they could be counts. Anything else gives undefined, even `false`
 * or `no`, and so does a flag whose name ends in a date word.
 */
export function readYesOrNo({ isExact, dateWord }: StatusFlag, value: Node): boolean | undefined {
  if (dateWord !== undefined) return undefined;
  const text = textOf(value) ?? '';
  if (isExact && /^[01]$/.test(text)) return text === '1';
  return YES.test(text) ? true : undefined;
}

/**
 * Returns whether `value` says when or why the work stopped: a date under an exact blocked or cancelled flag,
 * or words other than a denial under an exact blocked flag with no date word. The dates of the other statuses
 * have keys of their own, and text after `dropped` or `descoped` may name a part of the work.
 */
export function explainsStop({ status, isExact, dateWord }: StatusFlag, value: Node): boolean {
  if (!isExact || (status !== 'blocked' && status !== 'cancelled')) return false;
  if (isDate(value)) return true;
  const text = textOf(value) ?? '';
  return status === 'blocked' && dateWord === undefined && /^\p{L}/u.test(text) && !NO.test(text);
}
