/** Compares the timeline in the file with a regenerated one. */
import type { Path } from '../input/timeline/stored-timeline.js';

/** A value that differs between the timeline that was `found` in the file and the one that is `wanted`. */
export interface Difference {
  path: Path;
  found: unknown;
  wanted: unknown;
}

const IGNORED_KEYS = ['generated', 'notes'];

const isListOrMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/**
 * Returns the first value that regenerating would change, or undefined if none. Ignores `notes` and
 * `generated`. A value that is missing from `found` counts as equal to an empty list in `wanted`.
 */
export function firstDifference(found: unknown, wanted: unknown): Difference | undefined {
  if (!isListOrMap(found) || !isListOrMap(wanted)) {
    // Other writers leave out an empty list of dependencies.
    const bothEmpty = found === undefined && Array.isArray(wanted) && wanted.length === 0;
    return found === wanted || bothEmpty ? undefined : { path: [], found, wanted };
  }
  const extraKeys = Object.keys(found).filter((key) => !(key in wanted));
  for (const key of [...Object.keys(wanted), ...extraKeys]) {
    if (IGNORED_KEYS.includes(key)) continue;
    const inner = firstDifference(found[key], wanted[key]);
    if (inner) return { ...inner, path: [Array.isArray(wanted) ? Number(key) : key, ...inner.path] };
  }
  return undefined;
}
