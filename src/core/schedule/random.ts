/** Marsaglia's xorshift, from a fixed seed: the same plan must give the same result on every run. */
export class Random {
  private state = 0x2f6e2b1;

  /** 32 random bits. */
  bits(): number {
    let state = this.state;
    state ^= state << 13;
    state ^= state >>> 17;
    return (this.state = state ^ (state << 5));
  }

  /** From 0 up to but not including 1. */
  next(): number {
    return (this.bits() >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }
}
