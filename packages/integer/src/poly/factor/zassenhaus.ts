import { range } from '@chert/ring/internal/matrices';
import type { Integers } from '../../storage/integers.js';
import { exactQuotient } from '../gcd.js';
import { factorBits, type Lifting } from './hensel.js';

export function* subsets(items: readonly number[], size: number): Generator<number[]> {
  if (size === 0) yield [];
  for (let i = 0; size > 0 && i + size <= items.length; i++) {
    for (const rest of subsets(items.slice(i + 1), size - 1)) yield [items[i], ...rest];
  }
}

/** Finds the true factors by trying products of local ones, smallest first. There are only a few. */
export function recombineByTrial(lifting: Lifting, degrees: bigint): Integers[] {
  const { ops } = lifting;
  lifting.reach(factorBits(ops, lifting.f));
  const { image, factors } = lifting;
  const lead = ops.lead(lifting.f);

  /** The degree and the constant term rule out nearly every wrong product before it is formed. */
  function isPlausible(subset: readonly number[]): boolean {
    const degree = subset.reduce((sum, i) => sum + image.degree(factors[i]), 0);
    if (((degrees >> BigInt(degree)) & 1n) === 0n) return false;
    const residue = subset.reduce((c, i) => image.base.mul(c, image.coeff(factors[i], 0)), lead);
    const constant = 2n * residue > image.modulus ? residue - image.modulus : residue;
    return (lead * ops.coeff(lifting.f, 0)) % constant === 0n;
  }

  const found: Integers[] = [];
  let [rest, unused] = [lifting.f, new Set(range(0, factors.length))];
  for (let size = 1; 2 * size <= unused.size; size++) {
    for (const subset of subsets([...unused], size)) {
      if (2 * size > unused.size || !subset.every((i) => unused.has(i)) || !isPlausible(subset))
        continue;
      const candidate = lifting.candidate(subset);
      const quotient = exactQuotient(ops, rest, candidate);
      if (!quotient) continue;
      found.push(candidate);
      [rest, unused] = [quotient, new Set([...unused].filter((i) => !subset.includes(i)))];
    }
  }
  return [...found, rest];
}
