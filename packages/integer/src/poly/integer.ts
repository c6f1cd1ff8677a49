import { MAX_WORDS } from '@chert/core-native/kernels';
import { checkBits, checkSize, log2, type PolyAlgorithms } from '@chert/ring/internal';
import { abs } from '../arithmetic/basic.js';
import { ZZ } from '../domains/integers.js';
import type { Integers } from '../storage/integers.js';
import { linearFactors } from './factor/roots.js';
import { split } from './factor/split.js';
import { exactQuotient, gcd, resultant, xgcd } from './gcd.js';

/** A coefficient of fᵉ has up to e·log₂ Σ|fᵢ| bits, and they average more than half of that. */
function checkPower(f: Integers, e: bigint): void {
  const ops = ZZ.polyOps();
  const terms = ops.unpack(f).filter((c) => c !== 0n);
  const growth = log2(terms.reduce((sum, c) => sum + abs(c), 0n));
  if (growth <= 0) return;
  const bits = growth * Number(e);
  checkBits('pow', bits);
  const count = Math.min(ops.degree(f) * Number(e) + 1, (Number(e) + 1) ** (terms.length - 1));
  checkSize('pow', (count * bits) / 128, MAX_WORDS, 'words');
}

export const INTEGER_POLY_ALGORITHMS: PolyAlgorithms<bigint, Integers> = {
  content: (f) => ZZ.polyOps().content(f),
  unit: (f) => (ZZ.polyOps().lead(f) < 0n ? -1n : 1n) * ZZ.polyOps().content(f),
  gcd,
  xgcd,
  resultant,
  exactQuotient,
  split,
  linearFactors,
  checkPower,
};
