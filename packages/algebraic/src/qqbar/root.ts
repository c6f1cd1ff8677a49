// An algebraic number, as its minimal polynomial and a ball that singles it out.
import { Num, overlaps } from '@chert/arb/internal';
import { QQ, type Rational, ZZ } from '@chert/integer';
import { ChertError, type Poly, polyRing } from '@chert/ring';
import { checkSize } from '@chert/ring/internal/limits';
import { isolateRoots } from '../roots/isolate.js';
import { heightOf, valuesAt } from '../roots/polynomials.js';

/** The largest polynomial that an operation may factor. */
export interface AlgebraicLimits {
  /** Its degree: for a sum or a product, at most the product of the operands' degrees. The default is 1,024. */
  readonly degree: number;
  /** The bits of its coefficients. The default is 2²². */
  readonly bits: number;
}

export function checkLimits(limits: AlgebraicLimits, degree: number | bigint, bits: number): void {
  checkSize('algebraic', degree, limits.degree, 'as the degree of its polynomial');
  checkSize('algebraic', bits, limits.bits, 'bits in the coefficients of its polynomial');
}

/** A number, as a ball at any working precision. The balls shrink to a point as that rises. */
export type Enclosure = (prec: number) => Num;

const FIRST_BITS = 64;
/** Newton's steps from a point that is already far nearer to one root than to the others. */
const NEAR_STEPS = 3;
const MAX_BITS = 2 ** 27;

/** The first answer that is not `undefined`, as the precision doubles. */
export function atRisingPrecision<T>(
  attempt: (prec: number) => T | undefined,
  first = FIRST_BITS,
): T {
  for (let prec = first; prec <= MAX_BITS; prec *= 2) {
    const answer = attempt(prec);
    if (answer !== undefined) return answer;
  }
  throw new ChertError('LIMIT', 'this would need more than 2^27 bits');
}

/**
 * Whether the box can hold only one root. Two would make the mean of f′ between them 0, and that mean lies in any convex
 * set that holds f′ on the box. The margin makes Newton's iteration contract.
 */
export function isolates(f: Poly<bigint>, box: Num, prec: number): boolean {
  return valuesAt(f.derivative(), [box], prec)[0].accuracy >= 6;
}

export class Root {
  /** It is real if the number is, and otherwise lies off the real line. A rational needs none. */
  #ball: Num | undefined;
  /** What Newton's iteration has been seen to lose to cancellation. */
  #guard: number;

  /** `minpoly` is primitive, with a positive leading coefficient. */
  private constructor(
    readonly minpoly: Poly<bigint>,
    ball?: Num,
  ) {
    this.#ball = ball;
    this.#guard = ball?.prec ?? 0;
  }

  static rational(q: Rational): Root {
    return new Root(polyRing(ZZ).from([-q.num, q.den]));
  }

  /** The root of an irreducible f that the enclosure stands for. */
  static of(f: Poly<bigint>, enclosure: Enclosure): Root {
    if (f.degree === 1) return new Root(f);
    return atRisingPrecision((prec) => {
      const z = enclosure(prec).round(prec);
      // A symmetric box holds the conjugate of its one root too.
      const mayBeReal = z.im.mayBeZero;
      if (z.accuracy < 16 || !isolates(f, mayBeReal ? z.hull(z.conj()) : z, prec)) return undefined;
      return new Root(f, mayBeReal ? z.re : z);
    });
  }

  /** The same for any f ≠ 0: its factor is the one that the enclosure cannot tell from 0. */
  static among(f: Poly<bigint>, enclosure: Enclosure): Root {
    let candidates = f.factor().factors.map(([g]) => g);
    const minpoly = atRisingPrecision((prec) => {
      const z = candidates.length > 1 && enclosure(prec);
      if (z) candidates = candidates.filter((g) => valuesAt(g, [z], prec)[0].mayBeZero);
      return candidates.length === 1 ? candidates[0] : undefined;
    });
    return Root.of(minpoly, enclosure);
  }

  /** All the roots of an irreducible f, in the order of {@link isolateRoots}. */
  static allOf(f: Poly<bigint>): Root[] {
    if (f.degree === 1) return [new Root(f)];
    return atRisingPrecision((prec) => {
      const balls = isolateRoots(f, prec);
      const slopes = valuesAt(f.derivative(), balls, 2 * prec);
      return slopes.every((slope) => slope.accuracy >= 6)
        ? balls.map((z) => new Root(f, z.at(2 * prec)))
        : undefined;
    });
  }

  /** The root of an irreducible f that is nearest to the target, if the others are so far that this is easy to prove. */
  static near(f: Poly<bigint>, target: Enclosure): Root | undefined {
    const prec = 4 * (heightOf(f) + f.degree + FIRST_BITS);
    const centre = target(prec).at(prec);
    const newtonStep = (z: Num): Num =>
      valuesAt(f, [z], prec)[0].div(valuesAt(f.derivative(), [z], prec)[0]);
    let z = centre.mid;
    for (let i = 0; i < NEAR_STEPS && z.isFinite; i++) z = z.sub(newtonStep(z)).mid;
    // Some root lies within n·|f/f′| of any point. The box holds each point that is as near to the target.
    const ball = z.widenBy(newtonStep(z).mul(f.degree));
    const box = centre.widenBy(ball.sub(centre)).hull(ball);
    if (!box.isFinite || ball.accuracy < 16 || !isolates(f, box, prec)) return undefined;
    // A symmetric box holds the conjugate of its one root too.
    if (centre.isReal) return new Root(f, ball.re);
    return ball.im.mayBeZero ? undefined : new Root(f, ball);
  }

  get degree(): number {
    return this.minpoly.degree;
  }

  get isReal(): boolean {
    return this.#ball?.isReal ?? true;
  }

  /** The number, if it is rational. */
  get value(): Rational | undefined {
    return this.degree === 1 ? QQ.fromRatio(-this.minpoly.coeff(0), this.minpoly.lead) : undefined;
  }

  /** A ball with about `prec` accurate bits, by the interval Newton step m − f(m)/f′(X). */
  at(prec: number): Num {
    const f = this.minpoly;
    if (!this.#ball) return Num.ofRatio(this.value!, prec).round(prec);
    while (this.#ball.accuracy < prec) {
      const X: Num = this.#ball;
      const bits = Math.min(2 * X.accuracy, prec + 8) + this.#guard;
      const m = X.mid.at(bits);
      const next = m.sub(valuesAt(f, [m], bits)[0].div(valuesAt(f.derivative(), [X], bits)[0]));
      if (next.accuracy > X.accuracy && (X.isReal || !next.im.mayBeZero)) this.#ball = next;
      else this.#guard *= 2;
      if (this.#guard > MAX_BITS)
        throw new ChertError('LIMIT', 'this would need more than 2^27 bits');
    }
    // Rounding each part alone keeps the imaginary part away from 0.
    return this.#ball.re.round(prec).plusI(this.#ball.im.round(prec));
  }

  equals(other: Root): boolean {
    const f = this.minpoly;
    if (!f.equals(other.minpoly) || this.isReal !== other.isReal) return false;
    if (f.degree === 1 || other === this) return true;
    return atRisingPrecision((prec) => {
      const [a, b] = [this.at(prec), other.at(prec)];
      return overlaps(a, b) && (isolates(f, a.hull(b), prec) || undefined);
    });
  }
}
