/** Reads what the plan says of a milestone's progress. Only the forecast depends on it, so no fault here stops a run. */
import type { Problem } from '../../base/finding.js';
import { code, fold, findNearest } from '../../base/words.js';
import { textOf, type Node, type Pair } from '../files/yaml-tree.js';
import type { Estimate, EstimateReader } from './estimate.js';
import type { Faults, MilestoneEntry } from './fields.js';
import { PLAN_KEYS } from './keys.js';
import { optionalDate, optionalEstimate, readOptional } from './optional-values.js';
import type { Progress, MilestoneStatus } from './plan.js';

const KEYS = PLAN_KEYS.milestone;

/** The words that are read as each status. Any other word counts as "waiting". */
const STATUS_WORDS: [MilestoneStatus, RegExp][] = [
  ['done', /^(completed?|done)$/],
  ['in-progress', /^inprogress$/],
  ['blocked', /^(blocked|paused|onhold)$/],
  ['in-review', /^(in)?(code)?review$/],
  ['cancelled', /^(cancell?ed|dropped|descoped|wontdo)$/],
];

/** Words that are not read as a status, but probably mean one. */
interface SimilarWords {
  /** The status to suggest. */
  meant: string;
  /** The spelling whose typos mean this status. */
  spelling: string;
  /** How the words begin. */
  prefix: RegExp;
}

const SIMILAR_WORDS: SimilarWords[] = [
  {
    meant: 'done',
    spelling: 'completed',
    prefix: /^(done|complete|finished|shipped|released|delivered|deployed|merged|closed|[✅✓✔☑])/u,
  },
  {
    meant: 'in_progress',
    spelling: 'inprogress',
    prefix: /^(inprogress|wip|started|ongoing|doing|active|underway|indev|inflight)/,
  },
  {
    meant: 'cancelled',
    spelling: 'cancelled',
    prefix: /^(cancel|dropped|descoped|wont|abandoned|skipped|obsolete|removed|outofscope|notplanned)/,
  },
  { meant: 'blocked', spelling: 'blocked', prefix: /^(blocked|paused|onhold|stalled|stuck|suspended)/ },
  {
    meant: 'in_review',
    spelling: 'inreview',
    prefix: /^(under|in|awaiting|needs|readyfor|pending)?(code|pr)?review/,
  },
];

/** Returns only the letters and digits of a status, in lower case, since people decorate it: "✅ Done". */
export const normalizeStatusWord = (written: string): string => fold(written).replace(/[^\p{L}\d]/gu, '');

/** Returns the status that `written` is read as, which is "waiting" for any word that we do not know. */
export function parseMilestoneStatus(written: string): MilestoneStatus {
  const word = normalizeStatusWord(written);
  return STATUS_WORDS.find(([, spellings]) => spellings.test(word))?.[0] ?? 'waiting';
}

/**
 * Returns the status to write for text that is wholly a word for one, such as `done` for "Shipped". Returns undefined
 * for any other text, and for work that has not started.
 */
export function statusMeantBy(written: string): string | undefined {
  const status = parseMilestoneStatus(written);
  if (status !== 'waiting') return status.replace('-', '_');
  const word = normalizeStatusWord(written);
  return SIMILAR_WORDS.find(({ prefix }) => prefix.exec(word)?.[0] === word)?.meant;
}

/** Returns the status that an unknown `status` begins like or is a typo of, or undefined if it is like none. */
function guessStatus(written: string): string | undefined {
  const word = normalizeStatusWord(written);
  // A negation, such as "incomplete", is as few edits away as a typo.
  const isNegation = /^((in|un)c|not|unb)/.test(word);
  /** Whether the word is within one edit of `spelling`, or two if that is long. A negation never is. */
  const isTypoOf = (spelling: string): boolean =>
    !isNegation && findNearest(word, [spelling], spelling.length > 8 ? 2 : 1) !== undefined;
  return SIMILAR_WORDS.find(({ spelling, prefix }) => prefix.test(word || written) || isTypoOf(spelling))
    ?.meant;
}

/**
 * Records a finding that suggests the status that an unknown one probably means, and returns whether it did.
 * The finding is a warning in `faults` if the guess is `done`, or is `in_progress` beside a `started_at`.
 * Otherwise it is a notice in `notices`.
 */
function suggestStatus(
  { id, fields }: MilestoneEntry,
  { value, line }: Pair,
  faults: Faults,
  notices: Faults,
): boolean {
  const written = textOf(value) ?? '';
  const meant = guessStatus(written);
  if (meant === undefined) return false;
  const message = `The status of ${code(id)}, ${code(written)}, is not a known one. The forecast counts its whole estimate.`;
  const remedy = `Write ${code(`status: ${meant}`)} if that is what it means.`;
  const isStarted =
    meant === 'in_progress' && textOf(fields.optional([fold(KEYS.started_at.name)], notices)?.value);
  if (meant === 'done' || isStarted) faults.warn(line, message, remedy);
  else notices.notice(line, message, remedy);
  return true;
}

const PERCENT_FORMS = 'Write it like `60%`.';

/**
 * Parses a percentage from 0 to 100, or returns a problem. A number between 0 and 1 with no `%` or "percent"
 * after it is a problem too, since it could be a share.
 */
function parsePercent(written: string): number | Problem {
  const [, digits, sign] =
    /^~? ?(\d{1,3}(?:[.,]\d+)?)\s*(%|percent)?$/i.exec(written.normalize('NFKC')) ?? [];
  const done = Number(digits?.replace(',', '.'));
  if (done > 0 && done < 1 && !sign) {
    return { message: `${code(written)} could be a share or a percentage.`, remedy: PERCENT_FORMS };
  }
  return done <= 100 ? done : { message: `${code(written)} is not from 0 to 100.`, remedy: PERCENT_FORMS };
}

/** Returns whether a value has no letters and ends in a % sign. Only then is `progress` read: it often holds prose. */
export function hasPercentSign(value: Node | undefined): boolean {
  return /^[^\p{L}]*[%％]$/u.test(textOf(value) ?? '');
}

/**
 * Returns how much of a milestone is done, or undefined if it gives no percentage that can be read. It reads
 * `percent_complete`, and also `progress` if that is a number with a % sign. A value that cannot be read gets
 * a notice.
 */
function readPercent({ id, fields }: MilestoneEntry, notices: Faults): Progress['percent'] {
  const { spellings } = KEYS.percent_complete;
  const readsProgress = hasPercentSign(fields.optional(KEYS.progress.spellings, notices)?.value);
  const pair = fields.optional(
    readsProgress ? [...spellings, ...KEYS.progress.spellings] : spellings,
    notices,
  );
  const done = pair && readOptional(pair, id, notices, parsePercent, PERCENT_FORMS);
  return pair && done !== undefined ? { done, key: pair.key, line: pair.line } : undefined;
}

/** Parses the work that is left. A bare number is in days under `remaining_days`, and 0 needs no unit anywhere. */
function parseRemaining(text: string, isInDays: boolean, parse: EstimateReader): Estimate | Problem {
  const isBareNumber = /^\d+(\.\d+)?$/.test(text);
  if (isBareNumber && (isInDays || Number(text) === 0))
    return parse(`${text} ${text === '1' ? 'day' : 'days'}`);
  return parse(text, isInDays ? 'day' : undefined);
}

/**
 * Reads a milestone's status, the dates on which it began and ended, and how much is done or left. If the
 * status is unknown but resembles a known one, that is reported and only the status is returned. Warnings go
 * to `faults`, and `notices` takes what matters only until delivery.
 */
export function readProgress(
  entry: MilestoneEntry,
  parse: EstimateReader,
  faults: Faults,
  notices: Faults,
): Progress {
  const { id, fields } = entry;
  const pair = fields.get(...KEYS.status.spellings);
  const written = textOf(pair?.value);
  const status = written === undefined ? undefined : parseMilestoneStatus(written);
  const stated =
    written === undefined ? {} : { status, word: normalizeStatusWord(written), line: pair?.line };
  // One finding is enough: the other keys count once the status is put right.
  if (pair && status === 'waiting' && suggestStatus(entry, pair, faults, notices)) return stated;

  const hasBegun = status !== undefined && status !== 'waiting';
  /**
   * Returns the pair with one of these keys. Until work has begun, one whose value has no digit is left out.
   */
  const findPair = (spellings: readonly string[]): Pair | undefined => {
    const found = fields.optional(spellings, notices);
    // Until work begins these keys often hold a stand-in, such as `started: no`.
    return hasBegun || /\d/.test(textOf(found?.value) ?? '') ? found : undefined;
  };
  const remaining = findPair(KEYS.remaining.equivalents);
  const isInDays = remaining !== undefined && KEYS.remaining_days.spellings.includes(fold(remaining.key));
  return {
    ...stated,
    startedAt: optionalDate(findPair(KEYS.started_at.spellings), id, notices),
    completedAt: optionalDate(findPair(KEYS.completed_at.spellings), id, notices),
    remaining: optionalEstimate(remaining, id, notices, (text) => parseRemaining(text, isInDays, parse)),
    percent: readPercent(entry, notices),
    remainingAt: optionalDate(findPair(KEYS.remaining_at.spellings), id, notices),
  };
}
