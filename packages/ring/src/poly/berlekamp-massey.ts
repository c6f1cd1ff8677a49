import { requireInverses } from '../domain/capabilities.js';
import { toDomain } from '../domain/coercion.js';
import type { Domain, Input } from '../domain/domain.js';
import { during } from '../errors.js';
import { quotient } from './division.js';
import { halfGcd } from './half-gcd.js';
import { Poly } from './poly.js';
import { defaultPolyRing, type PolyRing } from './ring.js';

/**
 * A search for the shortest linear recurrence of a sequence. One of order d is certain to be found
 * once 2d terms are known.
 *
 * @throws `UNABLE` unless the terms lie in a field or in Z/n.
 * @example
 * const search = berlekampMassey(Zmod(101));
 * search.push(0, 1, 1, 2, 3, 5);
 * search.generator(); // x^2 + 100*x + 100
 */
export function berlekampMassey<E>(field: Domain<E>): BerlekampMassey<E> {
  during('berlekampMassey', () => requireInverses(toDomain(field, 'berlekampMassey')));
  return new BerlekampMassey(defaultPolyRing(field));
}

/** What {@link berlekampMassey} returns. */
export class BerlekampMassey<E> {
  private terms: E[] = [];
  private found: Poly<E> | undefined;

  /** @internal */
  constructor(private readonly ring: PolyRing<E>) {}

  /** How many terms have been pushed. */
  get count(): number {
    return this.terms.length;
  }

  /**
   * Appends terms. If one cannot be converted, none is appended.
   *
   * @example
   * const search = berlekampMassey(Zmod(7));
   * search.push(1, 2, 4);
   * search.count; // 3
   */
  push(...terms: Input<E>[]): void {
    for (const term of during('push', () => terms.map((t) => this.ring.base.from(t)))) {
      this.terms.push(term);
    }
    this.found = undefined;
  }

  /**
   * Forgets all the terms.
   *
   * @example
   * const search = berlekampMassey(Zmod(7));
   * search.push(1, 2, 4);
   * search.reset();
   * search.count; // 0
   */
  reset(): void {
    this.terms = [];
    this.found = undefined;
  }

  /**
   * The monic g of least degree with Σ gᵢ·sₖ₊ᵢ = 0 wherever those terms are known.
   *
   * @throws `DOMAIN` if the modulus is composite and an inversion fails.
   * @example
   * const search = berlekampMassey(Zmod(7));
   * search.push(1, 2, 4, 1);
   * search.generator(); // x + 5
   */
  generator(): Poly<E> {
    return (this.found ??= during('generator', () => this.search()));
  }

  /**
   * Let s be the n terms from the top coefficient down. Then g generates them exactly when g·s mod xⁿ
   * has a lower degree than g, and the first cofactor in Euclid's algorithm on xⁿ and s to achieve
   * that is the least. It comes at the halfway point, or one step later.
   */
  private search(): Poly<E> {
    const { ops } = this.ring;
    const n = this.count;
    const pair = [ops.monomial(n), ops.pack(this.terms.toReversed())];
    let M = halfGcd(ops, pair[0], pair[1], Math.floor(n / 2));
    const [a, b] = ops.mulPolyMatrices(M, pair, 2);
    if (!ops.isZero(b) && ops.length(b) >= ops.length(M[3]))
      M = ops.afterQuotient(M, quotient(ops, a, b));
    return new Poly(this.ring, ops.monic(M[3]));
  }
}
