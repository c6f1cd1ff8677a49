// Two enclosures of one number must overlap. Every function is held to that at awkward arguments and at 2 to 30 bits,
// where a bound that is too small shows. For a longer search, set CHERT_SEEDS to a range such as 100-200.
import { QQ } from '@chert/integer';
import { createRng, type Rng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import * as arb from '../dist/index.js';
import { awkwardPoints, awkwardRadius, type Point, pointWithin } from './awkward';
import { pick } from './samples';

const { ComplexField, RealField } = arb;

const [FIRST_SEED, LAST_SEED] = (process.env.CHERT_SEEDS ?? '1-1').split('-').map(Number);
/** Enough to tell most awkward numbers from their integers. */
const SHARP_BITS = 200;

interface Subject {
  readonly name: string;
  /** The arguments besides the variable. */
  readonly parameters: number;
  /** The option that changes the function. */
  readonly flag?: string;
  /** Whether a complex value takes so long that only a few are tried. */
  readonly isSlow?: boolean;
  /** A method takes the precision of its ball. */
  readonly isMethod?: boolean;
  apply(args: unknown[], options: object): arb.ComplexBall;
}

function special(names: string, parameters: number, flag?: string): Subject[] {
  return names.split(' ').map((name) => ({
    name,
    parameters,
    flag,
    apply: (args, options) => arb[name](...args, options),
  }));
}

function methods(names: string, parameters: number): Subject[] {
  return names.split(' ').map((name) => ({
    name,
    parameters,
    isMethod: true,
    apply: (args) => args.at(-1)![name](...args.slice(0, -1)),
  }));
}

function generalized(p: number, q: number): Subject {
  return {
    name: `hypPFQ ${p}F${q}`,
    parameters: p + q,
    flag: 'regularized',
    apply: (args, options) => arb.hypPFQ(args.slice(0, p), args.slice(p, -1), args.at(-1), options),
  };
}

const SUBJECTS: Subject[] = [
  ...methods('sqrt exp log expm1 log1p inv abs arg sin cos tan sinPi cosPi asin acos atan', 0),
  ...methods('sinh cosh tanh asinh acosh atanh', 0),
  ...methods('pow', 1),
  { name: 'root', parameters: 0, isMethod: true, apply: ([z]) => z.root(3) },
  { name: 'atan2', parameters: 1, isMethod: true, apply: ([x, y]) => y.re.atan2(x.re) },
  ...special('gamma rgamma lgamma digamma zeta dilog erf erfc erfi', 0),
  ...special('erfinv erfcinv', 0).map((subject) => ({ ...subject, isSlow: true })),
  ...special('airyAi airyBi airyAiPrime airyBiPrime', 0),
  ...special('expIntegralEi sinIntegral cosIntegral sinhIntegral coshIntegral', 0),
  ...special('logIntegral', 0, 'offset'),
  ...special('fresnelS fresnelC', 0, 'normalized'),
  ...special('rising expIntegralE besselJ besselY chebyshevT chebyshevU hermiteH', 1),
  ...special('besselI besselK', 1, 'scaled'),
  ...special('hyp0F1 gammaUpper gammaLower', 1, 'regularized'),
  ...special('hypU coulombF coulombG gegenbauerC laguerreL legendreP legendreQ', 2),
  ...special('hyp1F1 betaLower', 2, 'regularized'),
  ...special('hyp2F1', 3, 'regularized'),
  ...special('jacobiP', 3),
  ...[generalized(1, 0), generalized(2, 0), generalized(2, 2), generalized(3, 2)],
  {
    name: 'hypSum',
    parameters: 2,
    apply: ([a, b, z], options) => arb.hypSum([a], [b], z, 9, options),
  },
];

/** What all the calls of one trial share. */
class Trial {
  readonly prec: number;
  readonly isComplex: boolean;
  readonly points: Point[];
  private readonly isFlagged: boolean;

  constructor(
    private readonly subject: Subject,
    readonly rng: Rng,
    mayHaveLong: boolean,
  ) {
    this.prec = 2 + rng.below(29);
    this.isComplex = rng.below(3) > 0;
    this.isFlagged = rng.below(2) === 0;
    const hasLong = mayHaveLong && rng.below(4) === 0;
    const { parameters } = subject;
    this.points = awkwardPoints(rng, { parameters, isComplex: this.isComplex, hasLong });
  }

  /** The point as an argument: a fraction, text, or a ball if that is exact or a method needs one. */
  argument([re, im]: Point, prec: number, isComplex = this.isComplex): unknown {
    const ball = isComplex ? ComplexField(prec).from([re, im]) : RealField(prec).from(re);
    if (this.subject.isMethod || (ball.isExact() && this.rng.below(2) === 0)) return ball;
    return isComplex ? `${re} + (${im})*i` : re;
  }

  /** With few spare bits, what a formula gives at a low precision is not hidden by a later attempt. */
  value(args: unknown[], prec: number, spareBits: number): arb.ComplexBall {
    const { flag, apply } = this.subject;
    const options = { prec, maxPrec: prec + spareBits, ...(flag && { [flag]: this.isFlagged }) };
    try {
      return apply(args, options);
    } catch (error) {
      if (error.code !== 'LIMIT') throw error;
      return RealField(prec).from(NaN);
    }
  }

  /** It is complex, and so shows where a real ball was given for a value that is not real. */
  referenceAt(points: readonly Point[], prec: number): arb.ComplexBall {
    const args = points.map((point) => this.argument(point, prec, true));
    return this.value(args, prec, 300);
  }

  describe(points: readonly Point[]): string {
    const args = points.map(([re, im]) => (this.isComplex ? `[${re}, ${im}]` : `${re}`));
    return `(${args.join(', ')}) at ${this.prec} bits${this.isFlagged ? ', with its option' : ''}`;
  }
}

/** Compares two values, and says whether that could have failed. */
function expectOverlap(a: arb.ComplexBall, b: arb.ComplexBall, about: () => string): boolean {
  if (!a.overlaps(b)) expect.soft(`${a} and ${b}`, about()).toBe('two balls that overlap');
  return a.isFinite() && b.isFinite();
}

function comparePrecisions(trial: Trial): boolean {
  const { points, prec, rng } = trial;
  const args = points.map((point) => trial.argument(point, prec));
  const rough = trial.value(args, prec, pick(rng, [0, 8, 20, 20, 150]));
  if (!rough.isFinite()) return false;
  const finer = [4 * prec, SHARP_BITS].map((bits) => trial.referenceAt(points, bits));
  const about = (): string => trial.describe(points);
  return finer.map((value) => expectOverlap(rough, value, about)).includes(true);
}

function compareWithPoints(trial: Trial): boolean {
  const { points, prec, rng, isComplex } = trial;
  const widened = rng.below(points.length);
  const radii = points.map((_, j): Point => {
    if (j !== widened && rng.below(3) > 0) return [QQ.zero, QQ.zero];
    const radius = awkwardRadius(rng);
    return [radius, isComplex && rng.below(3) > 0 ? radius : QQ.zero];
  });
  const balls = points.map((point, j) => {
    if (radii[j][0].isZero()) return trial.argument(point, prec);
    const [re, im] = point.map((mid, part) => RealField(prec).ball(mid, radii[j][part]));
    return isComplex ? ComplexField(prec).from([re, im]) : re;
  });
  const whole = trial.value(balls, prec, pick(rng, [8, 20, 150]));
  if (!whole.isFinite()) return false;
  const comparisons = Array.from({ length: 4 }, () => {
    const inner = points.map(([re, im], j): Point => [
      pointWithin(rng, re, radii[j][0]),
      pointWithin(rng, im, radii[j][1]),
    ]);
    const about = (): string =>
      `${trial.describe(points)}, with the radii ${radii.join('; ')}, at ${trial.describe(inner)}`;
    return expectOverlap(whole, trial.referenceAt(inner, 4 * prec + 20), about);
  });
  return comparisons.includes(true);
}

/** Runs trials until this many for each seed have compared finite balls. */
function search(subject: Subject, compare: (rng: Rng) => boolean, wanted: number): void {
  for (let seed = FIRST_SEED; seed <= LAST_SEED; seed++) {
    const rng = createRng(1000 * seed + SUBJECTS.indexOf(subject));
    let compared = 0;
    for (let trials = 0; compared < wanted && trials < 40 * wanted; trials++) {
      if (compare(rng)) compared++;
    }
    expect(compared).toBe(wanted);
  }
}

describe.each(SUBJECTS)('$name', (subject) => {
  const { parameters, isSlow } = subject;

  it('overlaps itself at higher precisions', () => {
    const compare = (rng: Rng): boolean => comparePrecisions(new Trial(subject, rng, true));
    search(subject, compare, isSlow ? 2 : 12 * (parameters + 1));
  });

  it('of balls overlaps its values at their points', () => {
    // A long parameter makes each of the many evaluations on a wide ball slow.
    const compare = (rng: Rng): boolean =>
      compareWithPoints(new Trial(subject, rng, parameters === 0));
    search(subject, compare, isSlow ? 1 : 4);
  });
});

describe('functions of an integer overlap themselves at four times the precision', () => {
  const indexed = {
    centralBinomial: (n, options) => [arb.centralBinomial(n, options)],
    airyZero: (n, options) =>
      ['Ai', 'Bi', 'AiPrime', 'BiPrime'].map((kind) => arb.airyZero(n, kind, options)),
    legendreRoot: (n, options) =>
      [0n, n / 3n, n / 2n].flatMap((k) => arb.legendreRoot(n, k, options)),
  };

  it.each(Object.entries(indexed))('%s', (_, f) => {
    const rng = createRng(FIRST_SEED);
    for (const n of [1n, 2n, 7n, 4097n, 2n ** 31n + 1n, 2n ** 52n + 1n]) {
      const prec = 2 + rng.below(29);
      const [rough, finer] = [prec, 4 * prec].map((bits) => f(n, { prec: bits }));
      const compared = rough.map((x, j) => expectOverlap(x, finer[j], () => `${n}, ${prec} bits`));
      expect(compared).not.toContain(false);
    }
  });

  it('and no special function is left out of this file', () => {
    const covered = [...SUBJECTS.map(({ name }) => name.split(' ')[0]), ...Object.keys(indexed)];
    const others = /Field$|Ring$|Space$|^(ChertError|integrate|matrix|vector)$/;
    const missing = Object.keys(arb).filter(
      (name) => !covered.includes(name) && !others.test(name),
    );
    expect(missing).toEqual([]);
  });
});
