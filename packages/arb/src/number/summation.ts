// The way to the native engine for hypergeometric series.
import {
  joinRecords,
  native,
  SeriesMethod,
  SeriesStop,
  type Words,
} from '@chert/core-native/kernels';
import { lcm } from '@chert/integer';
import { Num } from './num.js';

/** A larger common denominator is not cleared from the parameters. */
const LARGEST_STEP = 1n << 62n;

/** value + slope·ε modulo ε², as a `Jet` is. */
export interface Parameter {
  readonly value: Num;
  readonly slope?: Num;
}

/** The sum of the terms up to a stop, and what else the kernel gives with that stop. */
export type Summation = (z: Num, stop: SeriesStop, count: number, method?: SeriesMethod) => Num[];

/** A series that needs more terms is given up. */
export function mostTerms(prec: number): number {
  return 250_000 + 20 * prec;
}

export function encode(step: bigint, parameters: readonly Parameter[]): Words {
  const factor = Num.of(step === 1n ? 1 : step);
  const scaled = (x: Num): Num => (step === 1n ? x : x.mul(factor));
  const records = [factor];
  for (const { value, slope } of parameters) {
    records.push(scaled(value), slope ? scaled(slope) : Num.of(0));
  }
  return joinRecords(records);
}

/**
 * Prepares the terms zᵏ·∏(aᵢ)ₖ/∏(bⱼ)ₖ, where the first `uppers` parameters are the aᵢ. Fractions become integers in
 * steps of their common denominator, and z makes up for that.
 */
export function summationOf(parameters: readonly Parameter[], uppers: number): Summation {
  let step = 1n;
  for (const { value } of parameters) {
    const den = value.ratio?.den ?? 1n;
    if (den !== 1n && den < LARGEST_STEP && lcm(step, den) < LARGEST_STEP) step = lcm(step, den);
  }
  const words = encode(step, parameters);
  const excess = 2 * uppers - parameters.length;
  const factor = Num.of(step === 1n ? 1 : step ** BigInt(Math.abs(excess)));
  const divides = excess > 0;

  return (z, stop, count, method = SeriesMethod.automatic) => {
    const { prec } = z;
    let top = divides || factor.ratio!.isOne() ? z : z.mul(factor);
    let bottom = divides ? factor : Num.of(1);
    if (top.ratio && !top.isExact && top.ratio.den >> BigInt(prec >> 2) < LARGEST_STEP) {
      bottom = bottom.mul(Num.of(top.ratio.den, prec));
      top = Num.of(top.ratio.num);
    }
    const [a, b] = [top.passed(0), bottom.passed(1)];
    const placed = native().ballSeries(prec, words, uppers, a, b, stop, count, method);
    return Num.allPlaced(placed, prec);
  };
}
