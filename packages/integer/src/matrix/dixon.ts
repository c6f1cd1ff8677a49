// Dixon, "Exact solution of linear equations using p-adic expansions" (1982). One inverse modulo p
// gives the solution digit by digit, and rational reconstruction turns the digits into fractions.
import { MAX_WORDS, native } from '@chert/core-native/kernels';
import { createRng, type Rng } from '@chert/ring';
import { bitLength } from '@chert/ring/internal/arguments';
import { foldBalanced } from '@chert/ring/internal/domains';
import { checkSize } from '@chert/ring/internal/limits';
import {
  backward,
  decompose,
  Dense,
  eliminateFractionFree,
  forward,
  range,
  solutionOf,
} from '@chert/ring/internal/matrices';
import { mul, pow } from '../arithmetic/basic.js';
import { type Image, PRIME_BITS, type Words } from '../multimodular/images.js';
import {
  type IntegerMatrix,
  type IntegerPolyOps,
  type Integers,
  opsOf,
} from '../storage/integers.js';
import { rowBits, total } from './bounds.js';

/** Integers over a positive denominator, in lowest terms. */
export interface RationalMatrix {
  readonly num: IntegerMatrix;
  readonly den: bigint;
}

/** The bits of the weights in a random sum of entries. */
const WEIGHT_BITS = 16;
/** A sum shows no denominator by chance at most half the time. After this many, lifting goes on. */
const PATIENCE = 16;
/** Lifting takes time quadratic in the bits of the entries, so it needs rows to pay for them. */
const LEAST_ROWS = 6;
const BITS_PER_ROW = 2000;

export function suitsLifting(A: IntegerMatrix): boolean {
  return A.rows >= LEAST_ROWS + opsOf(A).bits(A.data) / BITS_PER_ROW;
}

export function lowestTerms(num: IntegerMatrix, den: bigint): RationalMatrix {
  const ops = opsOf(num);
  const common = (den < 0n ? -1n : 1n) * ops.content(num.data, den);
  return { num: num.with(ops.unscale(num.data, common)), den: den / common };
}

/** The p-adic digits of the solution of A·X = B, where A is invertible modulo the image's prime p. */
class Expansion {
  /** This many digits determine any random sum of the entries. */
  readonly enough: number;
  private readonly inverse: Dense<bigint, Words>;
  private residual: IntegerMatrix;

  constructor(
    private readonly A: IntegerMatrix,
    B: IntegerMatrix,
    private readonly image: Image,
  ) {
    // By Cramer's rule, this bounds the numerators and the denominator.
    const columns = rowBits(A.transpose());
    const largest = rowBits(B.transpose()).reduce((a, b) => Math.max(a, b));
    const bits = total(columns) + Math.max(largest - Math.min(...columns), 0);
    this.enough = Math.ceil(
      (2 * (bits + WEIGHT_BITS + Math.log2(B.rows * B.cols)) + 4) / PRIME_BITS,
    );

    const lu = decompose(this.reduce(A));
    this.inverse = backward(lu, forward(lu, Dense.scalar(image, A.rows)).top);
    this.residual = B;
  }

  /** The integers that the next digits make up, after each has gone through a linear map. */
  next(count: number, map = (digit: Integers) => digit): Integers {
    const { A, image } = this;
    const ops = opsOf(A);
    const digits = range(0, count).map(() => {
      const digit = this.residual.with(
        image.lift(this.inverse.mul(this.reduce(this.residual)).data),
      );
      this.residual = digit.with(ops.unscale(this.residual.sub(A.mul(digit)).data, image.modulus));
      return { value: map(digit.data), scale: image.modulus };
    });
    return foldBalanced(digits, (low, high) => ({
      value: ops.add(low.value, ops.scale(high.value, low.scale)),
      scale: mul(low.scale, high.scale),
    })).value;
  }

  private reduce(M: IntegerMatrix): Dense<bigint, Words> {
    return new Dense(this.image, M.rows, M.cols, this.image.reduce(M.data));
  }
}

/** The solution of A·X = B, for a square A that is invertible in the image. */
export function solveNonsingular(A: IntegerMatrix, B: IntegerMatrix, image: Image): RationalMatrix {
  if (B.isZero()) return { num: B, den: 1n };
  if (!suitsLifting(A)) {
    const form = eliminateFractionFree(Dense.assemble([[A, B]]));
    return lowestTerms(solutionOf(form, A.cols)!, form.den);
  }
  const ops = opsOf(A);
  const expansion = new Expansion(A, B, image);
  let [sum, done] = [ops.zero, 0];
  // The bound can be far too high, so there are earlier tries, which a product must confirm.
  for (const goals = earlierGoals(expansion.enough); ;) {
    const goal = goals.shift() ?? Math.max(expansion.enough, done + 1);
    checkSize('solve', goal * B.rows * B.cols, MAX_WORDS, 'words');
    sum = ops.add(sum, ops.scale(expansion.next(goal - done), pow(image.modulus, done)));
    done = goal;
    const found = reconstruct(ops, sum, pow(image.modulus, done));
    if (!found) continue;
    const num = B.with(found.num);
    const isProved =
      done >= expansion.enough || ops.equals(A.mul(num).data, B.scale(found.den).data);
    if (isProved) return lowestTerms(num, found.den);
  }
}

/** The denominator of a random sum of the entries of that solution. */
export function sampleDenominator(A: IntegerMatrix, b: IntegerMatrix, image: Image): bigint {
  const ops = opsOf(A);
  const expansion = new Expansion(A, b, image);
  const weights = randomWeights(ops, A.rows, createRng(0));
  const sum = expansion.next(expansion.enough, (digit) => ops.pack([ops.dot(digit, weights)]));
  return native().reconstruct(ops.coeff(sum, 0), pow(image.modulus, expansion.enough))![1];
}

function randomWeights(ops: IntegerPolyOps, count: number, rng: Rng): Integers {
  return ops.pack(range(0, count).map(() => rng.bits(WEIGHT_BITS)));
}

function earlierGoals(goal: number): number[] {
  const earlier = Math.floor(goal / 3);
  return earlier < 2 ? [] : [...earlierGoals(earlier), earlier];
}

/**
 * Small integers over one denominator that are congruent to the list modulo m. A random sum of the
 * entries nearly always shows all that is missing from the denominator.
 */
function reconstruct(
  ops: IntegerPolyOps,
  list: Integers,
  m: bigint,
): { num: Integers; den: bigint } | undefined {
  const rng = createRng(0);
  const limit = bitLength(m) / 2 - 1;
  let blanks = 0;
  for (let [num, den] = [ops.centre(list, m), 1n]; bitLength(den) <= limit;) {
    if (ops.bits(num) <= limit) return { num, den };
    const mixture = ops.dot(num, randomWeights(ops, ops.length(num), rng));
    const factor = native().reconstruct(mixture, m)?.[1];
    if (factor === undefined || (factor === 1n && ++blanks > PATIENCE)) return undefined;
    [num, den] = [ops.centre(ops.scale(num, factor), m), mul(den, factor)];
  }
  return undefined;
}
