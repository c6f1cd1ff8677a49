// Hypergeometric series: whole, in part, or as far as their terms fall.
import { native, SeriesMethod, SeriesStop } from '@chert/core-native/kernels';
import { Jet, type JetOperand } from './jet.js';
import { Num } from './num.js';
import { encode, mostTerms, type Summation, summationOf } from './summation.js';

const MOST_WIDE_TERMS = 1000;

/** With an argument or a parameter like this, the sum of a long series would say nothing. */
function isWideOnEveryScale(z: Num): boolean {
  return !z.isExact && !z.ratio && z.errorBits > 2 && z.accuracy < 8;
}

/** The terms zᵏ·∏(aᵢ)ₖ/∏(bⱼ)ₖ. The usual k! is a lower parameter 1. */
export class Terms {
  private readonly parameters: Jet[];
  private summation: Summation | undefined;

  constructor(
    private readonly upper: readonly JetOperand[],
    private readonly lower: readonly JetOperand[],
  ) {
    this.parameters = [...upper, ...lower].map((x) => Jet.of(x));
  }

  /** The whole series. It is not finite unless that converges or ends soon enough. */
  sum(z: Num, method: SeriesMethod = SeriesMethod.automatic): Jet {
    const most = this.isTooWide(z) ? MOST_WIDE_TERMS + 20 * z.prec : mostTerms(z.prec);
    const [value, slope] = this.run(z, SeriesStop.converged, most, method);
    return new Jet(value, slope);
  }

  /** Whether the balls are so wide that a long series would say nothing, or would not converge. */
  private isTooWide(z: Num): boolean {
    const values = this.parameters.map(({ value }) => value);
    if (isWideOnEveryScale(z) || values.some(isWideOnEveryScale)) return true;
    if (this.upper.length < this.lower.length || z.ratio || z.upper < 1) return false;
    return !values.slice(0, this.upper.length).some((a) => a.isNonPositiveInteger);
  }

  /** The first n terms. */
  partialSum(z: Num, n: number): Num {
    return this.run(z, SeriesStop.counted, n)[0];
  }

  /** The terms before the first that is negligible, if they fall that far without a rise. */
  leadingTerms(z: Num, most = Infinity): { sum: Num; next: Num; count: number } | undefined {
    const [sum, next, count] = this.run(z, SeriesStop.smallest, Math.min(most, mostTerms(z.prec)));
    return sum.isFinite ? { sum, next, count: count.safeInteger! } : undefined;
  }

  /** The sum of the first n ≥ 1 terms, and the next term, each times ∏(bⱼ)ₙ. */
  undivided(z: Num, n: number): [sum: Jet, next: Jet] {
    const words = encode(1n, this.parameters);
    const list = native().ballUndividedTerms(z.prec, words, this.upper.length, z.passed(), n);
    const [sum, sumSlope, next, nextSlope] = Num.allPlaced(list, z.prec);
    if (!this.parameters.some((x) => x.slope)) return [new Jet(sum), new Jet(next)];
    return [new Jet(sum, sumSlope), new Jet(next, nextSlope)];
  }

  private run(z: Num, stop: SeriesStop, count: number, method?: SeriesMethod): Num[] {
    this.summation ??= summationOf(this.parameters, this.upper.length);
    return this.summation(z, stop, count, method);
  }
}

/** Terms with fixed parameters, which are prepared when they are first used. */
export function fixedTerms(upper: number[], lower: number[]): () => Terms {
  let terms: Terms | undefined;
  return () => (terms ??= new Terms(upper, lower));
}
