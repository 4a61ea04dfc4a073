/** The optional keys of a milestone, as those who look for slips in them need to know them. */
import {
  COMPLETED_KEYS,
  PERCENT_KEYS,
  REMAINING_KEYS,
  STARTED_KEYS,
  statusIn,
} from '../milestone-progress.js';
import { ASSIGNEE_KEYS, DUE_KEYS, NOT_BEFORE_KEYS } from '../constraints.js';
import { DAYS_KEY, DURATION_KEYS } from '../milestone.js';

/** Keys that mean one thing, and whether a value is of their sort: people use the same words for other things. */
interface Kind {
  keys: readonly string[];
  fits: (text: string) => boolean;
}

const anything = (): boolean => true;
const hasDigit = (text: string): boolean => /\d/.test(text);
export const ESTIMATE_KEYS = [...DURATION_KEYS, DAYS_KEY];
const DATED = [STARTED_KEYS, COMPLETED_KEYS, [...NOT_BEFORE_KEYS, 'startafter'], DUE_KEYS, ['remainingat']];
const KINDS: Kind[] = [
  ...[DURATION_KEYS, ASSIGNEE_KEYS, REMAINING_KEYS, ['tasksfile'], ['githubmilestone']].map((keys) => ({
    keys,
    fits: anything,
  })),
  ...[ESTIMATE_KEYS, PERCENT_KEYS, ...DATED].map((keys) => ({ keys, fits: hasDigit })),
  { keys: ['status'], fits: (text) => statusIn(text) !== 'waiting' },
  { keys: ['progress', ...PERCENT_KEYS], fits: (text) => /^[\d.]+ ?%$/.test(text) },
  { keys: ['issue', 'issues'], fits: (text) => /^(#?|\S+(#|\/issues\/))\d+$/.test(text) },
];

/** By folded key, the first kind that has it. */
export const KIND_OF = new Map(KINDS.toReversed().flatMap((kind) => kind.keys.map((key) => [key, kind])));
