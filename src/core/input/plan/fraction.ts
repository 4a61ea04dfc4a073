/** An exact number: 2.2 weeks is 11 days, where floating point would round it up to 12. */
export class Fraction {
  constructor(
    private readonly top: bigint,
    private readonly bottom = 1n,
  ) {}

  /** From digits with an optional decimal point. */
  static of(decimal: string | number): Fraction {
    const [whole = '', places = ''] = String(decimal).split('.');
    return new Fraction(BigInt(whole + places), 10n ** BigInt(places.length));
  }

  plus(other: Fraction): Fraction {
    return new Fraction(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom);
  }

  times(other: Fraction): Fraction {
    return new Fraction(this.top * other.top, this.bottom * other.bottom);
  }

  over(other: Fraction): Fraction {
    return new Fraction(this.top * other.bottom, this.bottom * other.top);
  }

  exceeds(other: Fraction): boolean {
    return this.top * other.bottom > other.top * this.bottom;
  }

  roundUp(): number {
    return Number((this.top + this.bottom - 1n) / this.bottom);
  }
}
