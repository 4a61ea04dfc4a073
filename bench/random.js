/** Gives whole numbers from 0 up to but not including a limit, the same ones for the same seed. */
export function seeded(seed) {
  let state = (seed * 7919) % 2147483647;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}
