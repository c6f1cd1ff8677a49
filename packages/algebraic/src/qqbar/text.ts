// Algebraic numbers as text: a fraction, a surd, or rootOf(f, z), which is the root of f that is nearest to z.
import { nearestInteger, Num } from '@chert/arb/internal';
import {
  formatInteger,
  isSquare,
  isqrt,
  primes,
  QQ,
  type Rational,
  valuation,
} from '@chert/integer';
import { ChertError, type Poly } from '@chert/ring';
import { formatMultiple, formatSum, type Notation, TEXT } from '@chert/ring/internal/text';
import { atRisingPrecision, type Enclosure, isolates, Root } from './root.js';

/** n = outside²·inside, for n > 0, as far as small primes tell. */
function withoutSquares(n: bigint): [outside: bigint, inside: bigint] {
  let [outside, inside] = [1n, n];
  for (const p of primes(2, 1000)) {
    const power = p ** BigInt(valuation(inside, p) >> 1);
    [outside, inside] = [outside * power, inside / power ** 2n];
  }
  return isSquare(inside) ? [outside * isqrt(inside), 1n] : [outside, inside];
}

/** A number of degree 2, as rational + multiple·√radicand. */
export function asSurd(a: Root): [rational: Rational, multiple: Rational, radicand: bigint] {
  const [c, b, lead] = a.minpoly.coeffs();
  const discriminant = b * b - 4n * lead * c;
  const [outside, inside] = withoutSquares(discriminant < 0n ? -discriminant : discriminant);
  const centre = QQ.fromRatio(-b, 2n * lead);
  const isUpper = atRisingPrecision((prec) => {
    const offset = a.isReal ? a.at(prec).sub(Num.ofRatio(centre, prec)) : a.at(prec).im;
    return offset.mayBeZero ? undefined : offset.isPositive;
  });
  return [
    centre,
    QQ.fromRatio(isUpper ? outside : -outside, 2n * lead),
    a.isReal ? inside : -inside,
  ];
}

function decimal(units: bigint, places: number): string {
  if (places <= 0) return `${formatInteger(units)}e${-places}`;
  const digits = formatInteger(units < 0n ? -units : units).padStart(places + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** A decimal that is within 1 unit of the root, and more than 4 units from any other. */
function approximation(a: Root, notation: Notation): string {
  for (let digits = 6; ; digits *= 2) {
    const prec = 4 * digits + 64;
    const z = a.at(prec);
    const places = digits - Math.ceil((a.at(64).mid.bits - 1) * Math.log10(2));
    const unit = Num.ofRatio(QQ.from(10).pow(-places), prec).round(prec);
    if (!isolates(a.minpoly, z.widenBy(unit.mul(6)), 2 * prec)) continue;
    const [re, im] = [z.re, z.im].map((x) => nearestInteger(x.div(unit)));
    const terms = [
      re !== 0n && decimal(re, places),
      im !== 0n && notation.times(decimal(im, places), 'i'),
    ];
    return formatSum(terms.filter((term) => term !== false));
  }
}

export function written(a: Root, notation: Notation): string {
  const isText = notation === TEXT;
  if (a.value) return notation.element(QQ, a.value);
  if (a.degree > 2) {
    const inside = `${notation.element(a.minpoly.parent, a.minpoly)}, ${approximation(a, notation)}`;
    return isText ? `rootOf(${inside})` : `\\operatorname{rootOf}\\left(${inside}\\right)`;
  }
  const [rational, multiple, radicand] = asSurd(a);
  const size = formatInteger(radicand < 0n ? -radicand : radicand);
  const factors = [
    ...(size === '1' ? [] : [isText ? `sqrt(${size})` : `\\sqrt{${size}}`]),
    ...(radicand < 0n ? ['i'] : []),
  ];
  const surd = formatMultiple(
    notation,
    notation.element(QQ, multiple),
    factors.join(notation.separator),
  );
  return formatSum(rational.isZero() ? [surd] : [notation.element(QQ, rational), surd]);
}

/** Where two roots agree in their distance to this many bits, more than those of z, neither is called the nearest. */
const MOST_EXTRA_BITS = 2 ** 14;

export function nearestRoot(f: Poly<bigint>, target: Enclosure): Root {
  if (f.degree < 1) throw new ChertError('DOMAIN', 'rootOf: a constant has no root to choose');
  const factors = f.factor().factors.map(([g]) => g);
  const near = factors.length === 1 && factors[0].degree > 2 && Root.near(factors[0], target);
  if (near) return near;
  let candidates = factors.flatMap((g) => Root.allOf(g));
  return atRisingPrecision((prec) => {
    const distances = candidates.map((a) => a.at(prec).sub(target(prec)).abs());
    const least = distances.reduce((a, b) => (a.mid.sub(b.mid).isPositive ? b : a));
    candidates = candidates.filter((_, i) => !distances[i].sub(least).isPositive);
    if (candidates.length === 1) return candidates[0];
    if (least.accuracy < MOST_EXTRA_BITS) return undefined;
    throw new ChertError('DOMAIN', 'rootOf: two roots are equally near; give a closer value');
  });
}
