import { MAX_WORDS } from '@chert/core-native/kernels';
import { log2 } from '@chert/ring/internal/arguments';
import { checkBits, checkSize } from '@chert/ring/internal/limits';
import type { PolyAlgorithms } from '@chert/ring/internal/storage';
import { abs } from '../arithmetic/basic.js';
import type { IntegerPolyOps, Integers } from '../storage/integers.js';
import { linearFactors } from './factor/roots.js';
import { split } from './factor/split.js';
import { exactQuotient, gcd, resultant, xgcd } from './gcd.js';

/** A coefficient of fᵉ has up to e·log₂ Σ|fᵢ| bits, and they average more than half of that. */
function checkPower(ops: IntegerPolyOps, f: Integers, e: bigint): void {
  const terms = ops.unpack(f).filter((c) => c !== 0n);
  const growth = log2(terms.reduce((sum, c) => sum + abs(c), 0n));
  if (growth <= 0) return;
  const bits = growth * Number(e);
  checkBits('pow', bits);
  const count = Math.min(ops.degree(f) * Number(e) + 1, (Number(e) + 1) ** (terms.length - 1));
  checkSize('pow', (count * bits) / 128, MAX_WORDS, 'words');
}

export function integerPolyAlgorithms(ops: IntegerPolyOps): PolyAlgorithms<bigint, Integers> {
  return {
    content: (f) => ops.content(f),
    unit: (f) => (ops.lead(f) < 0n ? -1n : 1n) * ops.content(f),
    gcd: (f, g) => gcd(ops, f, g),
    xgcd: (f, g) => xgcd(ops, f, g),
    resultant: (f, g) => resultant(ops, f, g),
    exactQuotient: (f, g) => exactQuotient(ops, f, g),
    split: (f) => split(ops, f),
    linearFactors: (f) => linearFactors(ops, f),
    checkPower: (f, e) => checkPower(ops, f, e),
  };
}
