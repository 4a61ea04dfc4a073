import { isProblem } from '../../base/finding.js';
import { code } from '../../base/words.js';
import { isBlank, textOf, type Pair } from '../files/yaml-tree.js';
import { estimateLike } from './typos/estimate-like.js';
import { ESTIMATE_FORMS, type EstimateReader } from './estimate.js';
import type { Faults, Named } from './fields.js';
import type { Milestone } from './plan.js';

type Sizing = Pick<Milestone, 'estimate' | 'estimateLine' | 'duration' | 'statedDays'>;

export const NOTE_KEYS = ['notes', 'note', 'scopenote'];
export const DURATION_KEYS = ['estimatedduration', 'duration'];
export const DAYS_KEY = 'estimateddays';

/** The number in an `estimated_days` pair. */
export function daysIn(pair: Pair | undefined): number | undefined {
  const text = textOf(pair?.value) ?? '';
  return /^\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
}

export function readSizing({ id, fields }: Named, parse: EstimateReader, faults: Faults): Sizing | undefined {
  const duration = fields.get(...DURATION_KEYS);
  const statedDays = fields.get(DAYS_KEY);
  // Beside a misspelt duration, `estimated_days` is a number that we wrote for an earlier estimate.
  const typo = duration
    ? undefined
    : (fields.nearMiss(...DURATION_KEYS) ?? fields.get('estimate', 'estimatedtime', 'timeestimate'));
  const pair = duration ?? statedDays;
  const other = duration ? undefined : estimateLike(fields, parse);
  const instead = other?.meant
    ? `Write ${code(`estimated_duration: ${other.meant.written}`)}.`
    : 'Write it as a length of time, like `estimated_duration: 3 days`.';
  if (typo) {
    faults.misspelt(typo, 'estimated_duration');
  } else if (!pair && other) {
    faults.add(
      other.pair.line,
      `${code(id)} has no estimate: ${code(other.pair.key)} is not read as one.`,
      instead,
    );
  } else if (!pair) {
    faults.add(
      fields.node.line,
      `${code(id)} has no estimate.`,
      'Add one, like `estimated_duration: 3 days`.',
    );
  } else if (statedDays && statedDays.value.kind !== 'text') {
    faults.add(
      statedDays.line,
      `The \`estimated_days\` of ${code(id)} is not a number.`,
      'Write a number, or remove it.',
    );
  } else {
    const written = textOf(pair.value);
    const estimate = written === undefined ? undefined : parse(written, duration ? undefined : 'day');
    if (estimate && !isProblem(estimate)) {
      if (other?.meant && other.meant.days !== estimate.days) {
        const message = `The ${code(other.pair.key)} of ${code(id)} is not read, and differs from its \`estimated_days\`.`;
        faults.notice(other.pair.line, message, instead);
      }
      return { estimate, estimateLine: pair.line, duration, statedDays };
    }
    const what = estimate ? `: ${estimate.message}` : isBlank(pair.value) ? ' is empty.' : ' is not text.';
    faults.add(pair.line, `The estimate of ${code(id)}${what}`, estimate?.remedy ?? ESTIMATE_FORMS);
  }
  return undefined;
}

export function hasNote({ fields }: Named): boolean {
  return NOTE_KEYS.some((key) => {
    const node = fields.get(key)?.value;
    if (node?.kind === 'list') return !node.items.every(isBlank);
    return node?.kind === 'map' ? node.pairs.length > 0 : !isBlank(node);
  });
}
