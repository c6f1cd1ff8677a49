// The hypergeometric functions themselves.
import type { IntegerLike, List } from '@chert/ring';
import { checkSize, mapList, toSize } from '@chert/ring/internal';
import {
  type Argument,
  call,
  callWith,
  type PrecisionOptions,
  type RegularizedOptions,
  type Value,
} from '../driver/call.js';
import { continuedAcross, type Definition } from '../driver/definition.js';
import { pow } from '../elementary/powers.js';
import { expIPi } from '../elementary/trigonometric.js';
import { hyp0F1Of, hyp1F1Of, hypUOf } from '../engine/confluent.js';
import { gammaOf, rgammaOf } from '../engine/gamma.js';
import { hyp2F1Of } from '../engine/gauss.js';
import { continuedPfq } from '../engine/generalized.js';
import { seriesOf } from '../engine/pfq.js';
import { gaussCost, kummerCost } from '../engine/recurrence.js';
import { pi } from '../number/constants.js';
import type { Num } from '../number/num.js';
import { Terms } from '../number/terms.js';

const MOST_PARAMETERS = 1000;
const MOST_TERMS = 2 ** 24;

function pfqOf(a: readonly Num[], b: readonly Num[], z: Num, isRegularized: boolean): Num {
  switch (`${a.length}F${b.length}`) {
    case '0F0':
      return z.exp();
    case '1F0':
      return pow(z.subFrom(1), a[0].neg());
    case '0F1':
      return hyp0F1Of(b[0], z, isRegularized);
    case '1F1':
      return hyp1F1Of(a[0], b[0], z, isRegularized);
    case '2F1':
      return hyp2F1Of(a[0], a[1], b[0], z, isRegularized);
    default:
      return (a.length === b.length + 1 ? continuedPfq : seriesOf)(a, b, z, isRegularized);
  }
}

/** For the arguments a₁, …, aₚ, b₁, …, z. */
function generalized(p: number): (isRegularized: boolean) => Definition {
  return (isRegularized) => ({
    formula: (...args) => pfqOf(args.slice(0, p), args.slice(p, -1), args.at(-1)!, isRegularized),
    cost(...args) {
      if (args.length !== p + 2) return 1;
      if (p === 1) return kummerCost(args[0], args[2]);
      return p === 2 ? gaussCost(args[0], args[1], args[3]) : 1;
    },
    cuts(...args) {
      const isEntire =
        args.length >= 2 * p + 1 || args.slice(0, p).some((a) => a.isNonPositiveInteger);
      return isEntire || (args.length === 2 && args[0].isInteger) ? [] : [args.at(-1)!.subFrom(1)];
    },
  });
}

/** ₂F₁, with its continuation from below the cut. The jump across that is DLMF 15.2.3. */
function gauss(isRegularized: boolean): Definition {
  const f = generalized(2)(isRegularized);
  function above(value: Num, a: Num, b: Num, c: Num, z: Num): Num {
    const s = c.sub(a).sub(b);
    const series = hyp2F1Of(c.sub(a), c.sub(b), s.add(1), z.subFrom(1), true);
    const scale = rgammaOf(a).mul(rgammaOf(b)).mul(pi(z.prec)).mul(2).timesI();
    const jump = series.mul(pow(z.sub(1), s)).mul(scale);
    return value.sub(isRegularized ? jump : jump.mul(gammaOf(c)));
  }
  return { ...f, acrossCut: continuedAcross(f.formula, above, (z) => z.subFrom(1)) };
}

/** U(a, b, z·e^(2πi)) = e^(−2πib)·U + 2πi·e^(−πib)·M/Γ(a − b + 1), with the regularized M: DLMF 13.2.12. */
function tricomiTurned(value: Num, a: Num, b: Num, z: Num): Num {
  const turn = expIPi(b.neg());
  const scale = rgammaOf(a.sub(b).add(1)).mul(pi(z.prec)).mul(2).timesI();
  return value
    .mul(turn)
    .add(hyp1F1Of(a, b, z, true).mul(scale))
    .mul(turn);
}

const TRICOMI: Definition = {
  formula: hypUOf,
  cost: (a, b, z) => Math.max(kummerCost(a, z), kummerCost(a.sub(b).add(1), z)),
  acrossCut: /* @__PURE__ */ continuedAcross(hypUOf, tricomiTurned),
  cuts: (a, b, z) =>
    a.isNonPositiveInteger || (b.isInteger && a.sub(b).add(1).isNonPositiveInteger) ? [] : [z],
};

function parametersOf(list: unknown, operation: string): unknown[] {
  const items = mapList(list, operation, (item) => item);
  checkSize(operation, items.length, MOST_PARAMETERS, 'parameters');
  return items;
}

/**
 * The generalized hypergeometric function ₚF_q. For p = q + 1 it is continued to the whole plane, and on its cut
 * z > 1 it is continuous from below. For p > q + 1 it is not finite unless its series ends.
 *
 * @example
 * hypPFQ([1, 1, 1], [2, 2], '1/2'); // [1.16448105293002 +/- 5.02e-15]
 */
export function hypPFQ<A extends Argument, B extends Argument, Z extends Argument>(
  a: List<A>,
  b: List<B>,
  z: Z,
  options?: RegularizedOptions,
): Value<A | B | Z> {
  const [upper, lower] = [a, b].map((list) => parametersOf(list, 'hypPFQ'));
  return callWith(
    'hypPFQ',
    'regularized',
    generalized(upper.length),
    [...upper, ...lower, z],
    options,
  );
}

/**
 * The confluent limit function ₀F₁(b, z).
 *
 * @example
 * hyp0F1(1, -1000); // [0.0934037731373784 +/- 2.50e-17]
 */
export function hyp0F1<B extends Argument, Z extends Argument>(
  b: B,
  z: Z,
  options?: RegularizedOptions,
): Value<B | Z> {
  return callWith('hyp0F1', 'regularized', generalized(0), [b, z], options);
}

/**
 * Kummer's function ₁F₁(a, b, z), or M.
 *
 * @example
 * hyp1F1(1000, 1, -1000); // [-3.44266419327858e-220 +/- 3.86e-235]
 */
export function hyp1F1<A extends Argument, B extends Argument, Z extends Argument>(
  a: A,
  b: B,
  z: Z,
  options?: RegularizedOptions,
): Value<A | B | Z> {
  return callWith('hyp1F1', 'regularized', generalized(1), [a, b, z], options);
}

/**
 * Gauss's function ₂F₁(a, b, c, z). On its cut z > 1 it is continuous from below.
 *
 * @example
 * hyp2F1(1, 1, 2, -1); // [0.693147180559945 +/- 3.42e-16]
 */
export function hyp2F1<
  A extends Argument,
  B extends Argument,
  C extends Argument,
  Z extends Argument,
>(a: A, b: B, c: C, z: Z, options?: RegularizedOptions): Value<A | B | C | Z> {
  return callWith('hyp2F1', 'regularized', gauss, [a, b, c, z], options);
}

/**
 * Tricomi's function U(a, b, z).
 *
 * @example
 * hypU(1, 1, 1); // [0.596347362323194 +/- 1.31e-16]
 */
export function hypU<A extends Argument, B extends Argument, Z extends Argument>(
  a: A,
  b: B,
  z: Z,
  options?: PrecisionOptions,
): Value<A | B | Z> {
  return call('hypU', TRICOMI, [a, b, z], options);
}

/**
 * The first terms of Σ zᵏ·∏(aᵢ)ₖ/∏(bⱼ)ₖ. There is no k! in it, unless 1 is among the b.
 *
 * @throws `LIMIT` past 2²⁴ terms.
 * @example
 * hypSum([], [1], 1, 3); // 2.5
 */
export function hypSum<A extends Argument, B extends Argument, Z extends Argument>(
  a: List<A>,
  b: List<B>,
  z: Z,
  terms: IntegerLike,
  options?: PrecisionOptions,
): Value<A | B | Z> {
  const [upper, lower] = [a, b].map((list) => parametersOf(list, 'hypSum'));
  const count = toSize(terms, 'hypSum');
  checkSize('hypSum', count, MOST_TERMS, 'terms');
  const formula = (...args: Num[]): Num => {
    const sum = new Terms(args.slice(0, upper.length), args.slice(upper.length, -1));
    return count === 0 ? args[0].like(0) : sum.partialSum(args.at(-1)!, count);
  };
  return call('hypSum', { formula }, [...upper, ...lower, z], options);
}
