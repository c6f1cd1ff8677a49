import type { PolyOps } from '../storage/poly-ops.js';
import { checkGrowth, checkValue } from './growth.js';
import type { Modulus } from './modulus.js';

/** The coefficients of f that are combined without recursion, by one matrix product. */
const COMPOSITION_BLOCK = 32;

/** The polynomials g⁰, …, gᵏ⁻¹ as the rows of a matrix, which evaluates blocks of k coefficients. */
class PowerTable<E, S> {
  readonly block: number;
  private readonly width: number;
  private readonly rows: S;

  constructor(
    private readonly ops: PolyOps<E, S>,
    powers: readonly S[],
  ) {
    this.block = powers.length;
    this.width = powers.reduce((width, power) => Math.max(width, ops.length(power)), 1);
    this.rows = ops.concat(powers, this.width);
  }

  /** The values at g of the blocks of f, lowest first. */
  evaluateBlocks(f: S): S[] {
    const { ops, block, width } = this;
    const count = Math.ceil(ops.length(f) / block);
    const values = ops.mulMatrices(f, this.rows, count, block, width);
    return Array.from({ length: count }, (_, i) => ops.slice(values, i * width, (i + 1) * width));
  }
}

/** f(a), for a coefficient a. */
export function valueInBase<E, S>(ops: PolyOps<E, S>, f: S, a: E): E {
  const valueOf = (h: S): E => ops.evaluate(h, a);
  checkValue(ops, f, ops.base, a, valueOf);
  return valueOf(f);
}

/** f(g). */
export function compose<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  if (ops.length(f) <= 1) return f;
  if (ops.length(g) <= 1) return ops.pack([valueInBase(ops, f, ops.coeff(g, 0))]);
  ops.checkLength('compose', ops.degree(f) * ops.degree(g) + 1);
  ops.polyAlgorithms?.checkPower(g, BigInt(ops.degree(f)));
  const steps = ops.degree(f);
  checkGrowth(ops, steps, [f, g], (degree) =>
    composeByHalves(ops, ops.shift(f, degree - steps), g),
  );
  return composeByHalves(ops, f, g);
}

/** f = low + xᵏ·high gives low(g) + gᵏ·high(g). */
function composeByHalves<E, S>(ops: PolyOps<E, S>, f: S, g: S): S {
  // The table has block² · deg g entries, which should not far exceed the result.
  const block = Math.min(COMPOSITION_BLOCK, Math.ceil(Math.sqrt(ops.length(f))));
  const powers = [ops.one];
  while (powers.length < block) powers.push(ops.mul(powers.at(-1)!, g));
  let parts = new PowerTable(ops, powers).evaluateBlocks(f);
  let power = ops.mul(powers.at(-1)!, g);
  while (parts.length > 1) {
    const byPower = ops.multiplier(power);
    const lower = parts;
    parts = Array.from({ length: Math.ceil(lower.length / 2) }, (_, i) =>
      ops.add(lower[2 * i], byPower.mulMiddle(lower[2 * i + 1] ?? ops.zero, 0, Infinity)),
    );
    if (parts.length > 1) power = ops.mul(power, power);
  }
  return parts[0];
}

/**
 * f(x + c). Coefficient k is Σ (i!·fᵢ)·(cⁱ⁻ᵏ/(i − k)!)/k!, which is one convolution wherever the
 * factorials are units and do not grow.
 */
export function taylorShift<E, S>(ops: PolyOps<E, S>, f: S, c: E): S {
  const { base } = ops;
  const n = ops.degree(f);
  if (n < 1 || base.isZero(c)) return f;
  const byComposing = (): S => compose(ops, f, ops.pack([c, base.one]));
  if (!Number.isFinite(ops.cutoffs.division)) return byComposing();
  const productsOf = (ratios: S): S => ops.prefixProducts(ops.concat([ops.one, ratios], 1));
  const factorials = productsOf(ops.scaleByIndex(ops.repeat(base.one, n), 1));
  if (base.tryInv(ops.coeff(factorials, n)) === undefined) return byComposing();
  const exponential = productsOf(ops.divideByIndex(ops.repeat(c, n), 1));
  const sums = ops.mulMiddle(
    ops.mulEach(f, factorials),
    ops.reverse(exponential, n + 1),
    n,
    Infinity,
  );
  return ops.mulEach(sums, ops.invertEach(factorials, n + 1));
}

/**
 * The map f ↦ f(g) modulo m: Brent and Kung, "Fast algorithms for manipulating formal power series"
 * (1978). A table of k powers of g leaves Horner's rule one product for every k coefficients.
 */
export class Composer<E, S> {
  private readonly table: PowerTable<E, S>;
  private readonly giantStep: (f: S) => S;

  /** `terms` is about how many coefficients all the f will have together. */
  constructor(
    readonly modulus: Modulus<E, S>,
    g: S,
    terms: number,
  ) {
    const { ops, degree } = modulus;
    const affordable = Math.min(degree, ops.maxLength / 8 / degree);
    const block = Math.max(Math.ceil(Math.min(Math.sqrt(terms), affordable)), 1);
    const powers = modulus.powers(g, block + 1);
    this.giantStep = modulus.times(powers.pop()!);
    this.table = new PowerTable(ops, powers);
  }

  apply(f: S): S {
    const { ops } = this.modulus;
    // No batch of values is larger than the table.
    const batch = this.table.block ** 2;
    let sum = ops.zero;
    for (let from = Math.floor(ops.degree(f) / batch) * batch; from >= 0; from -= batch) {
      const values = this.table.evaluateBlocks(ops.slice(f, from, from + batch));
      for (let i = this.table.block - 1; i >= 0; i--) {
        sum = ops.add(this.giantStep(sum), values[i] ?? ops.zero);
      }
    }
    return sum;
  }
}
