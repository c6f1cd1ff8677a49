import { toChoice, toOptions, wrongKind } from '../arguments.js';
import { toDomain } from '../domain/coercion.js';
import type { Domain } from '../domain/domain.js';
import { constructionOver, identityOf } from '../domain/intern.js';
import type { Property, Truth } from '../domain/properties.js';
import { ChertError, during } from '../errors.js';
import type { Poly } from '../poly/poly.js';
import { newVariable, polynomialProperty, polyRing, type PolyRing } from '../poly/ring.js';
import type { Rng } from '../random.js';
import {
  type Commutation,
  commutationOn,
  hasOperator,
  type NamedOperator,
  noOperator,
  type OreKind,
} from './commutation.js';
import { Extension } from './extension.js';
import { OrePoly } from './ore.js';

const KINDS: readonly OreKind[] = ['derivative', 'shift', 'euler'];

/**
 * The polynomials in an operator D on the base. The named kinds act on the base's own variable, or its first, unless
 * `variable` names another.
 *
 * @throws `DOMAIN` if the base has no such variable, or the operator has no meaning on it.
 * @example
 * oreRing(polyRing(QQ), 'derivative').parse('D*x'); // x*D + 1
 * oreRing(polyRing(QQ, 'n'), 'shift', 'S').parse('S*n'); // (n + 1)*S
 * oreRing(GF(9), { sigma: (a) => a.frobenius() }, 'F').parse('F*a'); // (2*a + 1)*F
 */
export function oreRing<E>(
  base: Domain<E>,
  kind: OreKind | Commutation<NoInfer<E>>,
  name = 'D',
  options?: { variable?: string },
): OreRing<E> {
  return during('oreRing', () => {
    const polynomials = polyRing(base, newVariable(toDomain(base, 'oreRing'), name, 'oreRing'));
    const chosen = toOptions(options, ['variable'], 'oreRing').variable;
    if (typeof kind !== 'object' || kind === null) {
      const named = { kind: toChoice(kind, KINDS, 'oreRing'), variable: variableOf(base, chosen) };
      if (!hasOperator(base, named)) throw noOperator(base, named);
      const key = `ore ${named.kind} ${named.variable}`;
      return constructionOver(
        polynomials,
        key,
        () => new OreRing(polynomials, commutationOn(base, named), named),
      );
    }
    const { sigma, delta } = toOptions(kind, ['sigma', 'delta'], 'oreRing');
    const key = [sigma, delta].map((map) => {
      if (map === undefined || typeof map === 'function') return map && identityOf(map);
      throw wrongKind('oreRing', 'functions as sigma and delta', map);
    });
    const converting = (map?: (a: E) => E): typeof map => map && ((a) => base.from(map(a)));
    const rule = { sigma: converting(sigma), delta: converting(delta) };
    return constructionOver(polynomials, `ore ${key.join()}`, () => new OreRing(polynomials, rule));
  });
}

function variableOf(base: Domain<unknown>, chosen: string | undefined): string {
  const variables = [...base.generators().keys()].filter((name) => base.variables().includes(name));
  if (variables.length > 0) return toChoice(chosen ?? variables[0], variables, 'oreRing');
  throw new ChertError('DOMAIN', `${base.label()} has no variable for the operator to act on`);
}

/** The domain that {@link oreRing} returns. */
export class OreRing<E> extends Extension<OrePoly<E>, E> {
  /** @internal */
  constructor(
    polynomials: PolyRing<E>,
    /** @internal */
    readonly rule: Commutation<E>,
    /** @internal */
    readonly named?: NamedOperator,
  ) {
    super(polynomials);
  }

  /** @internal */
  wrap(f: Poly<E>): OrePoly<E> {
    return new OrePoly(this, f);
  }

  protected over(base: Domain<unknown>): Domain<unknown> | undefined {
    const { named } = this;
    if (!named || !hasOperator(base, named)) return undefined;
    return oreRing(base, named.kind, this.name, { variable: named.variable });
  }

  protected extends(other: Extension<never, unknown>): boolean {
    const { named } = other as unknown as OreRing<unknown>;
    return !!named && named.kind === this.named?.kind && named.variable === this.named.variable;
  }

  toString(): string {
    const operator = this.named ? `${this.named.kind} ${this.named.variable}` : 'custom';
    return `oreRing(${this.base.toString()}, ${operator}, ${this.name})`;
  }

  protected override sample(rng: Rng): OrePoly<E> {
    return this.wrap(
      this.polynomials.random(rng, { degree: rng.below(this.is('zeroRing') ? 1 : 4) - 1 }),
    );
  }

  protected override property(property: Property): Truth {
    const { base, gen, rule } = this;
    const asPolynomials = polynomialProperty(base, property);
    const needsCommuting = [
      'commutative',
      'approximatelyCommutative',
      'integralDomain',
      'ufd',
    ].includes(property);
    if (!needsCommuting || !asPolynomials || base.is('zeroRing') || !(rule.sigma ?? rule.delta))
      return asPolynomials;
    const commutes = (a: OrePoly<E>): boolean => this.mayBeZero(gen.mul(a).sub(a.mul(gen)));
    return [...this.generators().values()].every(commutes) ? undefined : false;
  }
}
