/** Exact arithmetic for estimates: 2.2 weeks is 11 days, where floating point would round it up to 12. */

/** A rational number that is not negative. */
export class Fraction {
  constructor(
    private readonly numerator: bigint,
    private readonly denominator = 1n,
  ) {}

  /** Returns the exact value of digits with an optional decimal point. */
  static of(decimal: string | number): Fraction {
    const [whole = '', places = ''] = String(decimal).split('.');
    return new Fraction(BigInt(whole + places), 10n ** BigInt(places.length));
  }

  plus(addend: Fraction): Fraction {
    return new Fraction(
      this.numerator * addend.denominator + addend.numerator * this.denominator,
      this.denominator * addend.denominator,
    );
  }

  times(factor: Fraction): Fraction {
    return new Fraction(this.numerator * factor.numerator, this.denominator * factor.denominator);
  }

  dividedBy(divisor: Fraction): Fraction {
    return new Fraction(this.numerator * divisor.denominator, this.denominator * divisor.numerator);
  }

  exceeds(limit: Fraction): boolean {
    return this.numerator * limit.denominator > limit.numerator * this.denominator;
  }

  /** Returns the smallest whole number that is not below this one. */
  roundUp(): number {
    return Number((this.numerator + this.denominator - 1n) / this.denominator);
  }
}
