/** Small helpers for lists, and for caching the results of functions. */

/** Returns `items[index]` where the index is known to be in range, and throws if it is not. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`No item at ${index}`);
  return item;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Groups items by their key. The groups, and the items in each, keep the order of `items`. */
export function groupBy<T, K extends string>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Returns a function that calls `compute` once for each key, and caches the result. */
export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/**
 * Like `memoize`, but the cache lets a key and its result be garbage-collected. An undefined result is not
 * cached.
 */
export function memoizeWeakly<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

/**
 * Returns how many of the indexes from 0 to `length - 1` satisfy `holds`, by binary search. Those that
 * satisfy it must all come before those that do not.
 */
export function countWhile(length: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Returns a function that calls `compute` the first time that it is called, and caches the result. */
export function once<V>(compute: () => V): () => V {
  const remembered = memoize(compute);
  return () => remembered(undefined);
}
