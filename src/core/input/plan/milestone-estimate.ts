/** Reads a milestone's estimate from `estimated_duration` or `estimated_days`, and explains a missing one. */
import { isProblem, type Problem } from '../../base/finding.js';
import { code, fold } from '../../base/words.js';
import { isBlank, textOf, type Pair } from '../files/yaml-tree.js';
import { ESTIMATE_FORMS, type EstimateReader } from './estimate.js';
import type { Faults, Fields, MilestoneEntry } from './fields.js';
import { PLAN_KEYS } from './keys.js';
import type { Milestone } from './plan.js';
import { findUnreadEstimate, type UnreadEstimate } from './typos/estimate-like.js';

/** A milestone's estimate, and the pairs in which it is written. */
type EstimateFields = Pick<Milestone, 'estimate' | 'estimateLine' | 'duration' | 'statedDays'>;

const KEYS = PLAN_KEYS.milestone;

export const DURATION_KEYS = KEYS.estimated_duration.spellings;
/** `estimated_days`, folded. It has no aliases, since it is the key that we write. */
export const DAYS_KEY = fold(KEYS.estimated_days.name);

/** Returns the number in an `estimated_days` pair, or undefined if it holds anything else. */
export function parseStatedDays(pair: Pair | undefined): number | undefined {
  const text = textOf(pair?.value) ?? '';
  return /^\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
}

/**
 * Returns the pair whose key is a typo of `estimated_duration` or `duration`, or else is `estimate`,
 * `estimated_time` or `time_estimate`. Returns undefined if there is none.
 */
function findMisspeltDuration(fields: Fields): Pair | undefined {
  return fields.findTypo(...DURATION_KEYS) ?? fields.get('estimate', 'estimatedtime', 'timeestimate');
}

/** Returns the remedy for an estimate under a key that is not read. */
function rewriteRemedy({ meant }: UnreadEstimate): string {
  if (meant) return `Write ${code(`estimated_duration: ${meant.written}`)}.`;
  return 'Write it as a length of time, like `estimated_duration: 3 days`.';
}

/** Records an error for a milestone with no estimate, at the key that seems to hold one if there is such a key. */
function reportNoEstimate(
  { id, fields }: MilestoneEntry,
  unread: UnreadEstimate | undefined,
  faults: Faults,
): void {
  if (unread) {
    const message = `${code(id)} has no estimate: ${code(unread.pair.key)} is not read as one.`;
    faults.error(unread.pair.line, message, rewriteRemedy(unread));
  } else {
    faults.error(
      fields.node.line,
      `${code(id)} has no estimate.`,
      'Add one, like `estimated_duration: 3 days`.',
    );
  }
}

/** Records an error for an estimate that cannot be read. `problem` is undefined if it has no text to parse. */
function reportBadEstimate(id: string, pair: Pair, problem: Problem | undefined, faults: Faults): void {
  const subject = `The estimate of ${code(id)}`;
  if (problem) faults.error(pair.line, `${subject}: ${problem.message}`, problem.remedy);
  else
    faults.error(
      pair.line,
      `${subject} ${isBlank(pair.value) ? 'is empty' : 'is not text'}.`,
      ESTIMATE_FORMS,
    );
}

/**
 * Returns a milestone's estimate from `estimated_duration`, or from `estimated_days` if that key is absent.
 * Returns undefined, with an error, if the estimate is missing or unreadable, the duration's key is misspelt,
 * or `estimated_days` is a list or a map. Where `estimated_days` is used, a different estimate under a key
 * that is not read gets a notice.
 */
export function readMilestoneEstimate(
  entry: MilestoneEntry,
  parse: EstimateReader,
  faults: Faults,
): EstimateFields | undefined {
  const { id, fields } = entry;
  const duration = fields.get(...DURATION_KEYS);
  const statedDays = fields.get(DAYS_KEY);
  // Beside a misspelt duration, `estimated_days` is a number that we wrote for an earlier estimate.
  const misspelt = duration ? undefined : findMisspeltDuration(fields);
  if (misspelt) {
    faults.misspelt(misspelt, KEYS.estimated_duration.name);
    return undefined;
  }

  const pair = duration ?? statedDays;
  const unread = duration ? undefined : findUnreadEstimate(fields, parse);
  if (!pair) {
    reportNoEstimate(entry, unread, faults);
    return undefined;
  }
  if (statedDays && statedDays.value.kind !== 'text') {
    const message = `The \`estimated_days\` of ${code(id)} is not a number.`;
    faults.error(statedDays.line, message, 'Write a number, or remove it.');
    return undefined;
  }

  const written = textOf(pair.value);
  const impliedUnit = duration ? undefined : 'day';
  const estimate = written === undefined ? undefined : parse(written, impliedUnit);
  if (estimate === undefined || isProblem(estimate)) {
    reportBadEstimate(id, pair, estimate, faults);
    return undefined;
  }
  if (unread?.meant && unread.meant.days !== estimate.days) {
    const message = `The ${code(unread.pair.key)} of ${code(id)} is not read, and differs from its \`estimated_days\`.`;
    faults.notice(unread.pair.line, message, rewriteRemedy(unread));
  }
  return { estimate, estimateLine: pair.line, duration, statedDays };
}
