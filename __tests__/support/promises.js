// Compares what a release promised with what the product does now.

/** What `promised` lists and `seen` does not, by list. */
export function lost(promised, seen) {
  const lacks = (list, item) => !seen[list].some((other) => JSON.stringify(other) === JSON.stringify(item));
  return Object.entries(promised).flatMap(([list, items]) =>
    items.filter((item) => lacks(list, item)).map((item) => `${list}: ${item}`),
  );
}
