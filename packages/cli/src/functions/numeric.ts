// Elementary and special functions. Their values are balls.
import * as arb from '@chert/arb';
import { QQ, type Rational } from '@chert/integer';
import { ChertError } from '@chert/ring';
import { asScalar, type Ball, isBall, isScalar, realOrComplex, type Scalar } from '../balls.js';
import { asInteger, asList, asOperand, isFieldElement } from '../values.js';
import { type Argument, define, type Definition } from './definition.js';
import { FIELD_FUNCTIONS } from './fields.js';

const ELEMENTARY = [
  'exp',
  'expm1',
  'log1p',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'asinh',
  'acosh',
  'atanh',
  'sinPi',
  'cosPi',
  'arg',
  'conj',
] as const;

/** The special functions, by their parameters. */
const SPECIAL = {
  z: [
    'gamma',
    'rgamma',
    'lgamma',
    'digamma',
    'zeta',
    'erf',
    'erfc',
    'erfi',
    'erfinv',
    'erfcinv',
    'fresnelS',
    'fresnelC',
    'expIntegralEi',
    'sinIntegral',
    'cosIntegral',
    'sinhIntegral',
    'coshIntegral',
    'logIntegral',
    'dilog',
    'airyAi',
    'airyBi',
    'airyAiPrime',
    'airyBiPrime',
  ],
  'z, n': ['rising'],
  'n, z': ['besselJ', 'besselY', 'besselI', 'besselK', 'chebyshevT', 'chebyshevU', 'hermiteH'],
  's, z': ['gammaUpper', 'gammaLower', 'expIntegralE'],
  'b, z': ['hyp0F1'],
  'a, b, z': ['hyp1F1', 'hypU', 'betaLower'],
  'a, b, c, z': ['hyp2F1'],
  'l, eta, z': ['coulombF', 'coulombG'],
  'n, m, z': ['gegenbauerC', 'laguerreL', 'legendreP', 'legendreQ'],
  'n, a, b, z': ['jacobiP'],
} as const;

function scalar(arg: Argument): Scalar {
  if (arg.base === QQ) return asScalar(arg.value());
  throw new ChertError('DOMAIN', 'it has no meaning with --mod or --field');
}

function elementary(f: (x: arb.RealBall) => Ball): Definition {
  return define('z', (z) => realOrComplex(scalar(z), z.prec(), f));
}

/** Where there is no real value, it tries for a complex one. */
function special(
  last: Argument,
  call: (z: arb.Argument, options: arb.PrecisionOptions) => Ball,
): Ball {
  const [z, prec] = [scalar(last), last.prec()];
  const value = call(z, { prec });
  if (value.isFinite()) return value;
  return call(isBall(z) ? arb.ComplexField(prec).from(z) : `${z.toString()} + 0i`, { prec });
}

function specialNamed(name: keyof typeof arb, parameters: string): Definition {
  const f = arb[name] as (...args: unknown[]) => Ball;
  return define(parameters, (...args) =>
    special(args.pop()!, (z, options) => f(...args.map(scalar), z, options)),
  );
}

function sqrt(a: Argument): unknown {
  const x = asOperand(a.value());
  if (!x.parent.sqrt)
    throw new ChertError('UNABLE', `there are no square roots in ${x.parent.label()}`);
  const exact = isBall(x) ? undefined : x.parent.sqrt(x);
  return exact ?? (isScalar(x) ? realOrComplex(x, a.prec(), (z) => z.sqrt()) : undefined);
}

function log(a: Argument, base?: Argument): unknown {
  if (isFieldElement(a.value())) return FIELD_FUNCTIONS.log.call(...(base ? [a, base] : [a]));
  const natural = (z: Argument): Ball => realOrComplex(scalar(z), z.prec(), (x) => x.log());
  return base ? (natural(a) as arb.RealBall).div(natural(base)) : natural(a);
}

/** A function that is exact on fractions. */
function orExact(exact: (q: Rational) => unknown, f: (z: Ball) => unknown): Definition {
  return define('z', (z) => {
    const x = asScalar(z.exact());
    return isBall(x) ? f(x) : exact(x);
  });
}

/** The greatest integer that is not above a real ball. */
function floor(z: Ball): bigint {
  const ends = z.parent.isComplex || !z.isFinite() ? [] : z.re.bounds().map((end) => end.floor());
  if (ends.length > 0 && ends[0] === ends[1]) return ends[0];
  throw new ChertError('UNABLE', 'the number is not known to be real and apart from every integer');
}

export const NUMERIC_FUNCTIONS: Readonly<Record<string, Definition>> = {
  sqrt: define('a', sqrt),
  log: define('z, base?', log),
  abs: orExact(
    (q) => q.abs(),
    (z) => z.abs(),
  ),
  floor: orExact((q) => q.floor(), floor),
  ceil: orExact(
    (q) => q.ceil(),
    (z) => -floor(z.neg()),
  ),
  re: orExact(
    (q) => q,
    (z) => z.re,
  ),
  im: orExact(
    () => 0,
    (z) => z.im,
  ),
  ...Object.fromEntries(ELEMENTARY.map((name) => [name, elementary((x) => x[name]())])),
  ...Object.fromEntries(
    Object.entries(SPECIAL).flatMap(([parameters, names]) =>
      names.map((name) => [name, specialNamed(name, parameters)]),
    ),
  ),
  hypPFQ: define('[a], [b], z', (a, b, z) => {
    const [upper, lower] = [a, b].map((list) => asList(list.exact()).map(asScalar));
    return special(z, (w, options) => arb.hypPFQ(upper, lower, w, options));
  }),
  airyZero: define('n', (n) => arb.airyZero(asInteger(n.exact()), 'Ai', { prec: n.prec() })),
  legendreRoot: define('n, k', (n, k) =>
    arb.legendreRoot(asInteger(n.exact()), asInteger(k.exact()), { prec: n.prec() }),
  ),
};
