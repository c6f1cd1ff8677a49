import { joinRecords, native, type Placed, type Words } from '@chert/core-native/kernels';
import { ArrayPolyOps, type MatrixAlgorithms, requireNonzero } from '@chert/ring/internal';
import type { NumericField } from '../fields/numeric-field.js';
import type { Numeric } from '../fields/numeric.js';
import { tracker, trackerOf } from '../fields/tracker.js';
import { Num } from '../number/num.js';
import { ballAlgorithms } from './linear.js';

/** Lists of balls or floats, whose products are native dot products with one rounding each. */
export class NumericPolyOps<E extends Numeric<E>> extends ArrayPolyOps<E> {
  declare readonly base: NumericField<E>;
  declare readonly matrixAlgorithms?: MatrixAlgorithms<E, readonly E[]>;

  constructor(base: NumericField<E>) {
    super(base);
    this.matrixCutoffs = { strassen: Infinity, panel: 8 };
    if (base.isRigorous) this.matrixAlgorithms = ballAlgorithms(this);
  }

  private records(f: readonly E[], count: number): Words {
    return joinRecords(this.unpackPadded(f, count));
  }

  private elements(list: Placed): readonly E[] {
    const { base } = this;
    const numbers = Num.allPlaced(list, base.prec);
    return this.pack(numbers.map((z) => base.wrap(base.isRigorous ? z : z.mid)));
  }

  /** A product within an integrand. */
  private tracked(
    f: readonly E[],
    g: readonly E[],
    product: (ops: NumericPolyOps<E>, f: readonly E[], g: readonly E[]) => readonly E[],
  ): readonly E[] {
    return tracker!.followLists(this.base, [f, g], (R, [a, b]) =>
      product(new NumericPolyOps(R), a, b),
    );
  }

  protected override mulWindow(
    f: readonly E[],
    g: readonly E[],
    from: number,
    to: number,
  ): readonly E[] {
    if (trackerOf(f, g)) return this.tracked(f, g, (ops, a, b) => ops.mulWindow(a, b, from, to));
    const [a, b] = [f, g].map((h) => this.records(h, Math.min(h.length, to)));
    return this.elements(native().ballConvolve(this.base.prec, a, b, from, to));
  }

  override mulMatrices(
    A: readonly E[],
    B: readonly E[],
    rows: number,
    inner: number,
    cols: number,
  ): readonly E[] {
    if (trackerOf(A, B))
      return this.tracked(A, B, (ops, a, b) => ops.mulMatrices(a, b, rows, inner, cols));
    const [a, b] = [this.records(A, rows * inner), this.records(B, inner * cols)];
    return this.elements(native().ballMulMatrices(this.base.prec, a, b, rows, inner, cols));
  }

  override dot(f: readonly E[], g: readonly E[]): E {
    const count = Math.min(f.length, g.length);
    return count === 0 ? this.base.zero : this.coeff(this.mulMatrices(f, g, 1, count, 1), 0);
  }

  override monic(f: readonly E[]): readonly E[] {
    requireNonzero(this.base, this.lead(f));
    return f.length === 0 ? f : [...this.unscale(f, this.lead(f)).slice(0, -1), this.base.one];
  }

  override unscale(f: readonly E[], c: E): readonly E[] {
    return this.pack(f.map((a) => a.div(c)));
  }

  /** Each coefficient is one dot product of those above it with the divisor's. */
  override longQuotient(f: readonly E[], g: readonly E[]): readonly E[] {
    requireNonzero(this.base, this.lead(g));
    const degree = this.degree(g);
    const divisor = g.slice(0, degree).reverse();
    const q = f.slice(degree);
    for (let k = q.length - 1; k >= 0; k--) {
      q[k] = q[k].sub(this.dot(q.slice(k + 1, k + 1 + degree), divisor)).div(g[degree]);
    }
    return this.pack(q);
  }
}
