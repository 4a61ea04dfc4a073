/** Repeatable random numbers, for the search for an order of work and for the forecast's trials. */

/**
 * Marsaglia's xorshift generator. The seed is fixed, since the same plan must give the same result on every
 * run.
 */
export class Random {
  private state = 0x2f6e2b1;

  /** Returns 32 random bits, as a signed integer. */
  bits(): number {
    let state = this.state;
    state ^= state << 13;
    state ^= state >>> 17;
    this.state = state ^ (state << 5);
    return this.state;
  }

  /** Returns a number from 0 up to but not including 1. */
  next(): number {
    return (this.bits() >>> 0) / 2 ** 32;
  }

  /** Returns an integer from 0 up to but not including `limit`. */
  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }
}
