import { native } from '@chert/core-native/kernels';
import { createRng } from '@chert/ring';
import { log2 } from '@chert/ring/internal/arguments';
import { decompose, Dense, pivotProduct, range } from '@chert/ring/internal/matrices';
import { mul } from '../arithmetic/basic.js';
import { multimodular } from '../multimodular/images.js';
import { type IntegerMatrix, type IntegerPolyOps, opsOf } from '../storage/integers.js';
import { determinantBits } from './bounds.js';
import { sampleDenominator } from './dixon.js';
import { invertibleImage } from './echelon.js';

/** Below this size no prime is worth its set-up. */
const LEAST_MODULAR = 20;
/** From this size, and unless the entries are long, lifting is cheaper than a prime for every 49 bits. */
const LEAST_FOR_DIVISOR = 48;
const BITS_PER_ROW = 8;

/** A column of small entries. The seed affects only the time of what uses it. */
export function randomColumn(ops: IntegerPolyOps, rows: number, seed: number): IntegerMatrix {
  const rng = createRng(seed);
  return new Dense(ops, rows, 1, ops.pack(range(0, rows).map(() => rng.bits(12) - 2048n)));
}

/**
 * The denominator of the solution for a random right-hand side divides the determinant, and is
 * usually most of it: Abbott, Bronstein and Mulders, "Fast deterministic computation of determinants
 * of dense matrices" (1999).
 */
export function determinant(A: IntegerMatrix): bigint {
  if (A.rows < LEAST_MODULAR) return native().zzDeterminant(A.data, A.rows);
  if (A.rows < LEAST_FOR_DIVISOR + opsOf(A).bits(A.data) / BITS_PER_ROW) return cofactorOf(A, 1n);
  const image = invertibleImage(A);
  if (!image) return 0n;
  const den = sampleDenominator(A, randomColumn(opsOf(A), A.rows, 0), image);
  return mul(den, cofactorOf(A, den));
}

/** The determinant over a known positive divisor of it. */
export function cofactorOf(A: IntegerMatrix, divisor: bigint): bigint {
  const ops = opsOf(A);
  const bits = determinantBits(A) - log2(divisor) + 1e-3;
  const cofactor = multimodular([A.data, ops.pack([divisor])], bits, (image, data, known) => {
    if (image.isZero(known)) return undefined;
    const residue = pivotProduct(decompose(new Dense(image, A.rows, A.cols, data)));
    return image.pack([image.base.div(residue, image.lead(known))]);
  });
  return ops.coeff(cofactor, 0);
}
