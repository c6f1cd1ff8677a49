import { gatherArguments, native, type Words } from '@chert/core-native/kernels';
import { requireNonzero, undecided } from '@chert/ring/internal/domains';
import type { MatrixAlgorithms } from '@chert/ring/internal/matrices';
import type { Copy, Elimination, SeriesAlgorithms } from '@chert/ring/internal/storage';
import type { NumericField } from '../fields/numeric-field.js';
import type { Numeric } from '../fields/numeric.js';
import { trackerOf } from '../fields/tracker.js';
import { ItemwiseOps } from './itemwise-ops.js';
import { ballAlgorithms } from './linear.js';
import { isPacked, packList, type Stored } from './lists.js';
import { ballSeries } from './series.js';

/** The most columns that one kernel eliminates. Wider matrices are halved, to spend their time in block products. */
const MATRIX_PANEL = 128;

/** Lists of balls are packed, and have kernels. Floats, and balls that vary within an integrand, go item by item. */
export class NumericPolyOps<E extends Numeric<E>> extends ItemwiseOps<E> {
  declare readonly matrixAlgorithms?: MatrixAlgorithms<E, Stored<E>>;
  private readonly prec: number;
  private readonly series: SeriesAlgorithms<Words>;

  constructor(base: NumericField<E>) {
    super(base);
    this.prec = base.prec;
    this.series = ballSeries(base);
    if (!base.isRigorous) return;
    this.matrixAlgorithms = ballAlgorithms();
    this.matrixCutoffs = { strassen: Infinity, panel: MATRIX_PANEL };
  }

  override pack(items: readonly E[]): Stored<E> {
    return this.base.isRigorous && !trackerOf(items) ? packList(items) : super.pack(items);
  }

  override slice(f: Stored<E>, from: number, to: number): Stored<E> {
    if (!isPacked(f)) return super.slice(f, from, to);
    const end = Math.min(to, this.length(f));
    return from < end ? native().ballsSlice(f, from, end, 0) : this.zero;
  }

  protected override shiftUp(f: Stored<E>, k: number): Stored<E> {
    return isPacked(f) ? native().ballsSlice(f, 0, this.length(f), k) : super.shiftUp(f, k);
  }

  override reverse(f: Stored<E>, n: number): Stored<E> {
    this.checkLength('reverse', n);
    return isPacked(f) ? native().ballsReverse(f, n) : super.reverse(f, n);
  }

  override gather(length: number, copies: readonly Copy<Stored<E>>[]): Stored<E> {
    const hasKernel = this.base.isRigorous && copies.every(({ source }) => isPacked(source));
    if (!hasKernel) return super.gather(length, copies);
    this.checkLength('gather', length);
    return native().ballsGather(length, ...gatherArguments(copies as readonly Copy<Words>[]));
  }

  override add(f: Stored<E>, g: Stored<E>): Stored<E> {
    return isPacked(f) && isPacked(g) ? native().ballsAdd(this.prec, f, g) : super.add(f, g);
  }

  override sub(f: Stored<E>, g: Stored<E>): Stored<E> {
    return isPacked(f) && isPacked(g) ? native().ballsSub(this.prec, f, g) : super.sub(f, g);
  }

  override mulEach(f: Stored<E>, g: Stored<E>): Stored<E> {
    if (!isPacked(f) || !isPacked(g)) return super.mulEach(f, g);
    return native().ballsMulEach(this.prec, f, g);
  }

  override dot(f: Stored<E>, g: Stored<E>): E {
    if (!isPacked(f) || !isPacked(g)) return super.dot(f, g);
    return this.base.placed(native().ballsDot(this.prec, f, g));
  }

  override scale(f: Stored<E>, c: E): Stored<E> {
    if (!isPacked(f) || trackerOf(c)) return super.scale(f, c);
    return native().ballsScale(this.prec, f, c.num.passed());
  }

  override unscale(f: Stored<E>, c: E): Stored<E> {
    if (!isPacked(f) || trackerOf(c)) return super.unscale(f, c);
    return native().ballsUnscale(this.prec, f, c.num.passed());
  }

  override scaleByIndex(f: Stored<E>, first: number): Stored<E> {
    if (!isPacked(f)) return super.scaleByIndex(f, first);
    return native().ballsScaleByIndex(this.prec, f, first);
  }

  override divideByIndex(f: Stored<E>, first: number): Stored<E> {
    if (!isPacked(f)) return super.divideByIndex(f, first);
    return native().ballsDivideByIndex(this.prec, f, first);
  }

  override longQuotient(f: Stored<E>, g: Stored<E>): Stored<E> {
    if (!isPacked(f) || !isPacked(g)) return super.longQuotient(f, g);
    requireNonzero(this.base, this.lead(g));
    return native().ballsQuotient(this.prec, f, g);
  }

  override evaluate(f: Stored<E>, z: E): E {
    if (!isPacked(f) || trackerOf(z)) return super.evaluate(f, z);
    return this.base.placed(native().ballsEvaluate(this.prec, f, z.num.passed()));
  }

  override evaluateEach(f: Stored<E>, points: Stored<E>, count: number): Stored<E> {
    if (!isPacked(f) || !isPacked(points)) return super.evaluateEach(f, points, count);
    return native().ballsEvaluateEach(this.prec, f, points, count);
  }

  override seriesAlgorithmsFor(f: Stored<E>, g = f): SeriesAlgorithms<Stored<E>> | undefined {
    return isPacked(f) && isPacked(g) ? this.series : undefined;
  }

  override eliminate(A: Stored<E>, rows: number, cols: number): Elimination<Stored<E>> {
    if (!isPacked(A)) return super.eliminate(A, rows, cols);
    const found = native().ballsEliminate(this.prec, A, rows, cols);
    if (!found) throw undecided();
    const [order, pivots, packed] = found;
    return { order, pivots, packed };
  }

  override substitute(
    T: Stored<E>,
    B: Stored<E>,
    size: number,
    cols: number,
    triangle: 'L' | 'U',
  ): Stored<E> {
    if (!isPacked(T) || !isPacked(B)) return super.substitute(T, B, size, cols, triangle);
    return native().ballsSubstitute(this.prec, T, size, B, cols, triangle === 'L');
  }
}
