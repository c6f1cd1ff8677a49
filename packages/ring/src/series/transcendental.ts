// The transcendental functions of a series, by name.
import type { PolyOps } from '../storage/poly-ops.js';
import * as series from './elementary.js';
import { divideSeries } from './inverse.js';

type Circular = 'sin' | 'cos' | 'tan' | 'asin' | 'atan';
export type Transcendental = 'log' | 'exp' | Circular | `${Circular}h`;

function curvatureOf(name: Transcendental): series.Curvature {
  return name.endsWith('h') ? -1 : 1;
}

function sineAndCosine<E, S>(ops: PolyOps<E, S>, name: Transcendental, h: S, n: number): [S, S] {
  return (curvatureOf(name) > 0 ? series.sinCosSeries : series.sinhCoshSeries)(ops, h, n);
}

/** For the constant term 0, or 1 for `log`. */
export function expand<E, S>(ops: PolyOps<E, S>, name: Transcendental, h: S, n: number): S {
  switch (name) {
    case 'log':
      return series.logSeries(ops, h, n);
    case 'exp':
      return series.expSeries(ops, h, n);
    case 'sin':
    case 'sinh':
      return sineAndCosine(ops, name, h, n)[0];
    case 'cos':
    case 'cosh':
      return sineAndCosine(ops, name, h, n)[1];
    case 'tan':
    case 'tanh':
      return series.tanSeries(ops, h, n, curvatureOf(name));
    case 'asin':
    case 'asinh':
      return series.asinSeries(ops, h, n, curvatureOf(name));
    default:
      return series.atanSeries(ops, h, n, curvatureOf(name));
  }
}

/**
 * For f = c + h with any constant c, over a base that has the functions itself. The inverse functions
 * are integrals, and the others have addition theorems.
 */
export function expandAnywhere<E, S>(ops: PolyOps<E, S>, name: Transcendental, f: S, n: number): S {
  const { base } = ops;
  const own = ops.length(f) > 1 ? ops.seriesAlgorithmsFor?.(f)?.expand(name, f, n) : undefined;
  if (own !== undefined) return own;
  const c = ops.coeff(f, 0);
  const h = ops.shift(ops.shift(f, -1), 1);
  const sign = curvatureOf(name);
  const value = base.elementary!(name, c);
  const constant = ops.pack([value]);
  if (ops.isZero(h)) return constant;
  switch (name) {
    case 'exp':
      return ops.scale(expand(ops, name, h, n), value);
    case 'log':
    case 'atan':
    case 'atanh':
      return ops.add(constant, expand(ops, name, f, n));
    case 'asin':
    case 'asinh': {
      const radicand = series.onePlusSquare(ops, f, -sign, n);
      const first = ops.coeff(radicand, 0);
      const shape = series.invSqrtSeries(ops, ops.unscale(radicand, first), n);
      const slope = ops.mulLow(ops.derivative(f), shape, n - 1);
      // Where there is no root, the value is not real either.
      return ops.add(constant, ops.integral(ops.unscale(slope, base.sqrt!(first) ?? value)));
    }
    case 'tan':
    case 'tanh': {
      const t = expand(ops, name, h, n);
      const denominator = ops.sub(ops.one, ops.scale(t, base.mul(value, base.from(sign))));
      return divideSeries(ops, ops.add(constant, t), denominator, n);
    }
    default: {
      const partner = ({ sin: 'cos', cos: 'sin', sinh: 'cosh', cosh: 'sinh' } as const)[name];
      const other = base.elementary!(partner, c);
      const [sine, cosine] = sineAndCosine(ops, name, h, n);
      const slope = name === 'cos' ? base.neg(other) : other;
      return ops.add(ops.scale(cosine, value), ops.scale(sine, slope));
    }
  }
}
