import { isMember } from './domain/domain.js';
import { type Json, type Stored, store } from './domain/json.js';
import { isAtom, latexText } from './text/print.js';
import { Inspectable } from './text/inspectable.js';

interface Style {
  write(a: unknown): string;
  bracket(text: string): string;
  power(text: string, exponent: number): string;
  readonly times: string;
}

const AS_TEXT: Style = {
  write: String,
  bracket: (text) => `(${text})`,
  power: (text, exponent) => `${text}^${exponent}`,
  times: ' * ',
};

const AS_LATEX: Style = {
  write: (a) => (isMember(a) ? a.parent.latex(a) : latexText(String(a))),
  bracket: (text) => `\\left(${text}\\right)`,
  power: (text, exponent) => `${text}^{${exponent}}`,
  times: ' \\cdot ',
};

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
  /** Each factor with its multiplicity, sorted by size or degree. */
  readonly factors: readonly (readonly [factor: F, multiplicity: number])[];

  constructor(
    /** The sign, content or leading coefficient. It is 0 for zero, which has no factors. */
    readonly unit: U,
    factors: readonly (readonly [factor: F, multiplicity: number])[],
  ) {
    super();
    this.factors = Object.freeze(factors.map(([factor, e]) => Object.freeze([factor, e] as const)));
  }

  /**
   * The product, as text that parses back to the value.
   *
   * @example
   * factor(360).toString(); // '2^3 * 3^2 * 5'
   */
  override toString(): string {
    return this.written(AS_TEXT);
  }

  /**
   * The product, as LaTeX.
   *
   * @example
   * factor(360).toLatex(); // '2^{3} \\cdot 3^{2} \\cdot 5'
   */
  toLatex(): string {
    return this.written(AS_LATEX);
  }

  private written(style: Style): string {
    const unit = String(this.unit);
    if (this.factors.length === 0) return style.write(this.unit);
    const enclosed = (a: unknown): string =>
      isAtom(String(a)) ? style.write(a) : style.bracket(style.write(a));
    const alone = unit === '1' && this.factors.length === 1;
    const powers = this.factors.map(([factor, multiplicity]) => {
      if (multiplicity > 1) return style.power(enclosed(factor), multiplicity);
      return alone ? style.write(factor) : enclosed(factor);
    });
    const product = powers.join(style.times);
    if (unit === '1') return product;
    if (unit === '-1') return `-${product}`;
    const lead = /^-?[\d/]+$/.test(unit) ? style.write(this.unit) : enclosed(this.unit);
    return lead + style.times + product;
  }

  /**
   * The unit and the factors, each in the stored form of its own domain.
   *
   * @example
   * factor(8).toJSON().factors; // [[{ chert: 1, domain: 'ZZ', value: '2' }, 3]]
   */
  toJSON(): { unit: Json; factors: [Json, number][] } {
    return { unit: stored(this.unit), factors: this.factors.map(([f, e]) => [stored(f), e]) };
  }
}

function stored(value: unknown): Json {
  if (typeof value === 'bigint') return store('ZZ', String(value));
  return (value as { toJSON?: () => Stored }).toJSON?.() ?? String(value);
}
