// The structure of Z/n: its prime powers, and the units modulo each.
import { gcd, lcm, pow } from '@chert/integer';
import { ChertError } from '@chert/ring';
import {
  factorInTime,
  isGenerator,
  orderOf,
  type PrimePowers,
  productOf,
} from './groups/orders.js';
import type { Residue } from './residue.js';
import type { ResidueRing } from './zmod.js';

/** Z/pᵏ, as a direct factor of Z/n. */
export class Component {
  #unitCount: PrimePowers | undefined;

  constructor(
    readonly p: bigint,
    readonly k: number,
    readonly ring: ResidueRing,
  ) {}

  /** The factors of the number of units, (p − 1)·pᵏ⁻¹. */
  get unitCount(): PrimePowers {
    const own: PrimePowers = this.k > 1 ? [[this.p, this.k - 1]] : [];
    return (this.#unitCount ??= [
      ...factorInTime([this.p - 1n], 'the order of the group of units'),
      ...own,
    ]);
  }

  /** The factors of the order of a unit. */
  orderOf(a: bigint): PrimePowers {
    const unit = this.ring.fromInteger(a);
    if (this.ring.isOne(unit.neg()) && !unit.isOne()) return [[2n, 1]];
    return unit.isOne() ? [] : orderOf(this.ring, unit, this.unitCount);
  }
}

const known = /* @__PURE__ */ new WeakMap<ResidueRing, readonly Component[]>();

export function componentsOf(R: ResidueRing): readonly Component[] {
  let components = known.get(R);
  if (!components) {
    const factors: PrimePowers = R.is('field')
      ? [[R.modulus, 1]]
      : factorInTime([R.modulus], 'the modulus');
    known.set(R, (components = factors.map(([p, k]) => new Component(p, k, R.modulo(pow(p, k))))));
  }
  return components;
}

export function multiplicativeOrder(a: Residue): bigint {
  a.inv();
  return lcm(...componentsOf(a.parent).map((part) => productOf(part.orderOf(a.value))));
}

/** The units are cyclic exactly for n = 1, 2, 4, pᵏ and 2pᵏ with p odd. */
export function primitiveRoot(R: ResidueRing): Residue {
  const n = R.modulus;
  if (n <= 4n) return R.fromInteger(n - 1n);
  const odd = n % 4n === 0n ? [] : componentsOf(R).filter(({ p }) => p !== 2n);
  if (odd.length !== 1) {
    throw new ChertError('DOMAIN', `primitiveRoot: the units of ${R.label()} are not cyclic`);
  }
  for (let g = 2n; ; g++) {
    if (gcd(g, n) === 1n && isGenerator(R, R.fromInteger(g), odd[0].unitCount))
      return R.fromInteger(g);
  }
}
