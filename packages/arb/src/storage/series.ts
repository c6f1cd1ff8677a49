// Series of balls, each in one kernel.
import { native, type Words } from '@chert/core-native/kernels';
import { requireNonzero } from '@chert/ring/internal/domains';
import type { Transcendental } from '@chert/ring/internal/polynomials';
import type { SeriesAlgorithms } from '@chert/ring/internal/storage';
import type { NumericField } from '../fields/numeric-field.js';
import type { Numeric } from '../fields/numeric.js';

const PARTNERS = { sin: 'cos', cos: 'sin', sinh: 'cosh', cosh: 'sinh' } as const;

function constantOf<E extends Numeric<E>>(R: NumericField<E>, f: Words): E {
  return R.placed(native().ballsItem(f, 0));
}

function expand<E extends Numeric<E>>(
  R: NumericField<E>,
  name: Transcendental,
  f: Words,
  n: number,
): Words | undefined {
  if (name === 'exp') return native().ballsExpSeries(R.prec, f, n);
  const c = constantOf(R, f);
  const isHyperbolic = name.endsWith('h');
  switch (name) {
    case 'log':
      if (c.isZero()) return undefined;
      return native().ballsLogSeries(
        R.prec,
        f,
        n,
        requireNonzero(R, c).elementary(name).num.passed(),
      );
    case 'tan':
    case 'tanh': {
      const t = c.elementary(name).num;
      if (!t.isFinite) return undefined;
      return native().ballsTanSeries(R.prec, f, n, t.passed(), isHyperbolic);
    }
    case 'sin':
    case 'cos':
    case 'sinh':
    case 'cosh': {
      // Each is its value at c times cos h, plus its slope there times sin h.
      const value = c.elementary(name).num;
      const partner = c.elementary(PARTNERS[name]).num;
      const slope = name === 'cos' ? partner.neg() : partner;
      return native().ballsWaveSeries(R.prec, f, n, value.passed(0), slope.passed(1), isHyperbolic);
    }
    default:
      return undefined;
  }
}

export function ballSeries<E extends Numeric<E>>(R: NumericField<E>): SeriesAlgorithms<Words> {
  return {
    divide(f, g, n) {
      requireNonzero(R, constantOf(R, g));
      return native().ballsDivideSeries(R.prec, f, g, n);
    },
    expand: (name, f, n) => expand(R, name, f, n),
    sqrt: (f, n) => native().ballsSqrtSeries(R.prec, f, n),
    invSqrt: (f, n) => native().ballsInvSqrtSeries(R.prec, f, n),
  };
}
