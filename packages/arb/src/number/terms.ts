// The way to the native engine for hypergeometric series.
import {
  joinRecords,
  native,
  SeriesMethod,
  SeriesStop,
  type Words,
} from '@chert/core-native/kernels';
import { lcm } from '@chert/integer';
import { Jet, type JetOperand } from './jet.js';
import { Num } from './num.js';

/** A larger common denominator is not cleared from the parameters. */
const LARGEST_STEP = 1n << 62n;

const MOST_WIDE_TERMS = 1000;

/** A series that needs more terms is given up. */
export function mostTerms(prec: number): number {
  return 250_000 + 20 * prec;
}

/** With an argument or a parameter like this, the sum of a long series would say nothing. */
function isWideOnEveryScale(z: Num): boolean {
  return !z.isExact && !z.ratio && z.errorBits > 2 && z.accuracy < 8;
}

function encode(step: bigint, parameters: readonly Jet[]): Words {
  const factor = Num.of(step === 1n ? 1 : step);
  const scaled = (x: Num): Num => (step === 1n ? x : x.mul(factor));
  const records = [factor];
  for (const { value, slope } of parameters) {
    records.push(scaled(value), slope ? scaled(slope) : Num.of(0));
  }
  return joinRecords(records);
}

/** The terms zᵏ·∏(aᵢ)ₖ/∏(bⱼ)ₖ. The usual k! is a lower parameter 1. */
export class Terms {
  private readonly parameters: Jet[];
  private scaled: { words: Words; factor: Num; divides: boolean } | undefined;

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

  /** Fractions become integers in steps of their common denominator, and z makes up for that. */
  private scale(): NonNullable<Terms['scaled']> {
    let step = 1n;
    for (const { value } of this.parameters) {
      const den = value.ratio?.den ?? 1n;
      if (den !== 1n && den < LARGEST_STEP && lcm(step, den) < LARGEST_STEP) step = lcm(step, den);
    }
    const excess = this.upper.length - this.lower.length;
    const factor = Num.of(step === 1n ? 1 : step ** BigInt(Math.abs(excess)));
    return { words: encode(step, this.parameters), factor, divides: excess > 0 };
  }

  private run(
    z: Num,
    stop: SeriesStop,
    count: number,
    method: SeriesMethod = SeriesMethod.automatic,
  ): Num[] {
    const { words, factor, divides } = (this.scaled ??= this.scale());
    const { prec } = z;
    let top = divides || factor.ratio!.isOne() ? z : z.mul(factor);
    let bottom = divides ? factor : Num.of(1);
    if (top.ratio && !top.isExact && top.ratio.den >> BigInt(prec >> 2) < LARGEST_STEP) {
      bottom = bottom.mul(Num.of(top.ratio.den, prec));
      top = Num.of(top.ratio.num);
    }
    const uppers = this.upper.length;
    const placed = native().ballSeries(
      prec,
      words,
      uppers,
      top.passed(0),
      bottom.passed(1),
      stop,
      count,
      method,
    );
    return Num.allPlaced(placed, prec);
  }
}

/** Terms with fixed parameters, which are prepared when they are first used. */
export function fixedTerms(upper: number[], lower: number[]): () => Terms {
  let terms: Terms | undefined;
  return () => (terms ??= new Terms(upper, lower));
}
