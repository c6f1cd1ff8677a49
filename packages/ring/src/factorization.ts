import { type Json, type Stored, store } from './domain/json.js';
import { isAtom } from './text/print.js';
import { Inspectable } from './text/inspectable.js';

/**
 * A unit times powers of factors. It prints as that product.
 *
 * @example
 * const { unit, factors } = factor(-12);
 * unit; // -1n
 * factors; // [[2n, 2], [3n, 1]]
 * String(factor(-12)); // '-2^2 * 3'
 */
export class Factorization<F, U = F> extends Inspectable {
  constructor(
    /** The sign, content or leading coefficient. It is 0 for zero, which has no factors. */
    readonly unit: U,
    /** Each factor with its multiplicity, sorted by size or degree. */
    readonly factors: readonly (readonly [factor: F, multiplicity: number])[],
  ) {
    super();
  }

  /** The product, as text that parses back to the value. */
  override toString(): string {
    const unit = String(this.unit);
    if (this.factors.length === 0) return unit;
    const alone = unit === '1' && this.factors.length === 1;
    const powers = this.factors.map(([factor, multiplicity]) => {
      const text = String(factor);
      if (multiplicity === 1) return alone ? text : bracketed(text);
      return `${bracketed(text)}^${multiplicity}`;
    });
    const product = powers.join(' * ');
    if (unit === '1') return product;
    if (unit === '-1') return `-${product}`;
    return `${/^-?[\d/]+$/.test(unit) ? unit : bracketed(unit)} * ${product}`;
  }

  /** The unit and the factors, each in the stored form of its own domain. */
  toJSON(): { unit: Json; factors: [Json, number][] } {
    return { unit: stored(this.unit), factors: this.factors.map(([f, e]) => [stored(f), e]) };
  }
}

function bracketed(text: string): string {
  return isAtom(text) ? text : `(${text})`;
}

function stored(value: unknown): Json {
  if (typeof value === 'bigint') return store('ZZ', String(value));
  return (value as { toJSON?: () => Stored }).toJSON?.() ?? String(value);
}
