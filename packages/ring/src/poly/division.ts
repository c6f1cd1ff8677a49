import { dividesByInverting, vanishes } from '../domain/capabilities.js';
import { ChertError } from '../errors.js';
import { divideSeries } from '../series/inverse.js';
import type { Multiplier, PolyOps } from '../storage/poly-ops.js';
import { checkGrowth } from './growth.js';

/** A quotient this many times as long as the divisor is found in blocks. */
const BLOCKED_RATIO = 3;
const LEAST_BLOCK = 2048;

/** Throws unless g can be divided by. Over Z/n its leading coefficient must be a unit. */
export function checkDivisor<E, S>(ops: PolyOps<E, S>, g: S): void {
  if (ops.isZero(g) && !ops.isZero(ops.one)) {
    throw new ChertError('DOMAIN', 'div: division by zero');
  }
  if (ops.base.is('finite')) ops.base.inv(ops.lead(g));
}

/** Rehearses a division on the leading terms of f, which give those of the quotient. */
function checkQuotient<E, S>(
  ops: PolyOps<E, S>,
  f: S,
  g: S,
  divide: (top: S) => S | undefined,
): void {
  const n = ops.length(f) - ops.degree(g);
  checkGrowth(ops, n, [f, g], (terms) => divide(ops.shift(f, terms - n)));
}

/** The quotient of f by g, which is that of the reversed series. */
export function quotient<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  const n = ops.length(f) - ops.degree(g);
  if (n <= 0 || ops.isZero(g)) {
    checkDivisor(ops, g);
    return ops.zero;
  }
  checkQuotient(ops, f, g, (top) => ops.longQuotient(top, g));
  if (Math.min(n, ops.length(g)) < ops.cutoffs.division) return ops.longQuotient(f, g);
  const top = (h: S): S => {
    const count = Math.min(n, ops.length(h));
    return ops.reverse(ops.shift(h, count - ops.length(h)), count);
  };
  return ops.reverse(divideSeries(ops, top(f), top(g), n), n);
}

/** One step of `longQuotient` for long operands: the upper half of the quotient, and then the lower. */
export function quotientByHalves<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  const count = ops.length(f) - ops.degree(g);
  const unused = Math.max(ops.length(g) - count, 0);
  const [a, b] = [ops.shift(f, -unused), ops.shift(g, -unused)];
  const half = count >> 1;
  const upper = ops.shift(a, -half);
  const high = ops.longQuotient(upper, b);
  const rest = ops.concat([ops.truncate(a, half), ops.subMul(upper, high, b, ops.degree(b))], half);
  return ops.concat([ops.longQuotient(rest, b), high], half);
}

/** The q and r with f = q·g + r and deg r < deg g. */
export function divrem<E, S>(ops: PolyOps<E, S>, f: S, g: S): [quotient: S, remainder: S] {
  const block = Math.max(ops.degree(g), LEAST_BLOCK);
  if (ops.length(g) >= ops.cutoffs.division && ops.length(f) > (BLOCKED_RATIO + 1) * block) {
    return new Divisor(ops, g, block).divrem(f);
  }
  const q = quotient(ops, f, g);
  return [q, ops.isZero(q) ? f : ops.subMul(f, q, g, ops.degree(g))];
}

export function rem<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  return divrem(ops, f, g)[1];
}

/** f/g, or `undefined` if g ≠ 0 does not divide f. */
export function exactQuotient<E, S>(ops: PolyOps<E, S>, f: S, g: S): S | undefined {
  checkDivisor(ops, g);
  if (ops.polyAlgorithms) return ops.polyAlgorithms.exactQuotient(f, g);
  if (dividesByInverting(ops.base) || ops.length(f) < ops.length(g) || ops.isZero(g)) {
    const [q, r] = divrem(ops, f, g);
    return vanishes(ops, r) ? q : undefined;
  }
  checkQuotient(ops, f, g, (top) => ops.tryLongQuotient(top, g));
  const q = ops.tryLongQuotient(f, g);
  return q !== undefined && vanishes(ops, ops.subMul(f, q, g, ops.degree(g))) ? q : undefined;
}

/** f/g, where that leaves no remainder. */
export function divideExactly<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  const q = exactQuotient(ops, f, g);
  if (q === undefined) throw new ChertError('DOMAIN', 'div: the division leaves a remainder');
  return q;
}

/**
 * A divisor g with its reciprocal, for dividing many times: Barrett's method. A quotient of up to
 * `reach` coefficients is the top of ⌊f/xⁿ⌋·⌊xⁿ⁺ʳᵉᵃᶜʰ⁻¹/g⌋, where n = deg g.
 */
export class Divisor<E, S> {
  readonly degree: number;
  private readonly byDivisor: Multiplier<S>;
  private byReciprocal: Multiplier<S> | undefined;

  constructor(
    readonly ops: PolyOps<E, S>,
    readonly g: S,
    private readonly reach = ops.degree(g),
  ) {
    checkDivisor(ops, g);
    this.degree = ops.degree(g);
    this.byDivisor = ops.multiplier(g);
  }

  divrem(f: S): [quotient: S, remainder: S] {
    const { ops, degree, reach } = this;
    const terms = ops.length(f) - degree;
    if (terms <= 0 || ops.isZero(f)) return [ops.zero, f];
    // Without the reciprocal's own cost, products overtake long division sooner.
    if (4 * Math.min(terms, degree) < ops.cutoffs.division) return divrem(ops, f, this.g);
    if (terms <= reach) return this.divideBlock(f);

    const blocks: S[] = [];
    const count = Math.ceil(terms / reach);
    let r = ops.shift(f, -count * reach);
    for (let i = count - 1; i >= 0; i--) {
      const [q, rest] = this.divideBlock(
        ops.concat([ops.slice(f, i * reach, (i + 1) * reach), r], reach),
      );
      blocks.push(q);
      r = rest;
    }
    return [ops.concat(blocks.reverse(), reach), r];
  }

  private divideBlock(f: S): [quotient: S, remainder: S] {
    const { ops, degree, reach } = this;
    this.byReciprocal ??= ops.multiplier(quotient(ops, ops.monomial(degree + reach - 1), this.g));
    const q = this.byReciprocal.mulMiddle(ops.shift(f, -degree), reach - 1, Infinity);
    return [q, this.byDivisor.subMul(f, q, degree)];
  }
}
