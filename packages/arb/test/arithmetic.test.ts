import { QQ } from '@chert/integer';
import { createRng } from '@chert/ring';
import { describe, expect, it } from 'vitest';
import { codeOf, range } from '../../../test/support';
import { ComplexField, ComplexFloatField, FloatField, RealField } from '../dist/index.js';
import { complexBall, dyadic, pick, pointsOf, PRECISIONS, realBall, twoTo } from './samples';

/** Decided with fractions alone. */
function holds(ball, q) {
  if (!ball.isFinite()) return true;
  const [lo, hi] = ball.bounds();
  return lo.cmp(q) <= 0 && hi.cmp(q) >= 0;
}

describe.each(PRECISIONS)('balls of %i bits', (prec) => {
  const rng = createRng(prec);
  const anySize = () => pick(rng, [0, 0, 1, -1, 63, 64, -65, prec, -prec - 64, 3000]);

  it.each(['add', 'sub', 'mul', 'div'])('hold every exact result of %s', (name) => {
    for (let i = 0; i < 40; i++) {
      const [a, b] = [realBall(rng, prec, anySize()), realBall(rng, prec, anySize())];
      const c = a[name](b);
      expect(c.isFinite() || (name === 'div' && !b.abs().gt(b.rad))).toBe(true);
      if (a.isExact() && b.isExact()) expect(c.accuracyBits()).toBeGreaterThanOrEqual(prec - 3);
      for (const x of pointsOf(rng, a)) {
        for (const y of pointsOf(rng, b))
          expect(y.isZero() || holds(c, x[name](y)), `${a} ${b}`).toBe(true);
      }
    }
  });

  it('hold every power, root and absolute value', () => {
    for (let i = 0; i < 25; i++) {
      const [a, n] = [realBall(rng, prec), 1 + rng.below(7)];
      for (const x of pointsOf(rng, a)) {
        expect([
          holds(a.pow(n), x.pow(n)),
          holds(a.abs(), x.abs()),
          holds(a.neg(), x.neg()),
        ]).toEqual([true, true, true]);
        expect(x.isZero() || holds(a.pow(-n), x.pow(-n))).toBe(true);
        for (const [root, k] of [
          [a.abs().sqrt(), 2],
          [a.abs().root(n), n],
        ]) {
          if (!root.isFinite()) continue;
          const [lo, hi] = root.bounds();
          expect(
            (lo.cmp(0) <= 0 || lo.pow(k).cmp(x.abs()) <= 0) && hi.pow(k).cmp(x.abs()) >= 0,
          ).toBe(true);
        }
      }
    }
  });

  it('hold every complex product and quotient', () => {
    for (let i = 0; i < 25; i++) {
      const [z, w] = [complexBall(rng, prec), complexBall(rng, prec)];
      const [a, b, c, d] = [z.re, z.im, w.re, w.im].map((x) => pick(rng, pointsOf(rng, x)));
      const norm = c.mul(c).add(d.mul(d));
      const [product, quotient] = [z.mul(w), z.div(w)];
      expect(
        holds(product.re, a.mul(c).sub(b.mul(d))) && holds(product.im, a.mul(d).add(b.mul(c))),
      ).toBe(true);
      expect(
        holds(quotient.re, a.mul(c).add(b.mul(d)).div(norm)) &&
          holds(quotient.im, b.mul(c).sub(a.mul(d)).div(norm)),
      ).toBe(true);
    }
  });

  it('compare as their ends do', () => {
    for (let i = 0; i < 40; i++) {
      const a = realBall(rng, prec, 0);
      const b = pick(rng, [realBall(rng, prec, 0), a.parent.from(a.bounds()[1]), a]);
      const [[p, q], [r, s]] = [a.bounds(), b.bounds()];
      expect([a.lt(b), a.le(b), a.gt(b), a.ge(b), a.contains(b), a.overlaps(b)]).toEqual([
        q.cmp(r) < 0,
        q.cmp(r) <= 0,
        p.cmp(s) > 0,
        p.cmp(s) >= 0,
        p.cmp(r) <= 0 && q.cmp(s) >= 0,
        p.cmp(s) <= 0 && q.cmp(r) >= 0,
      ]);
    }
  });

  it('are held by what their text reads back as, and stored exactly', () => {
    for (let i = 0; i < 20; i++) {
      const z = pick(rng, [realBall(rng, prec, anySize()), complexBall(rng, prec)]);
      const R = z.parent;
      for (const text of [String(z), z.toString(1 + rng.below(30))])
        expect(R.parse(text).contains(z), text).toBe(true);
      const loaded = R.fromJSON(JSON.stringify(z));
      expect(loaded.contains(z) && z.contains(loaded)).toBe(true);
    }
  });

  it('print no digit that is wrong by more than a unit', () => {
    for (let i = 0; i < 20; i++) {
      const x = realBall(rng, prec, anySize());
      const [, digits, fraction = '', exponent = 0] =
        /^\[(-?\d+(?:\.(\d+))?(?:e([+-]\d+))?) /.exec(x.toString(40)) ?? [];
      const unit = QQ.from(10).pow(exponent - fraction.length);
      expect(!digits || x.bounds().every((end) => end.sub(digits).abs().cmp(unit) <= 0)).toBe(true);
    }
  });
});

describe('extreme balls', () => {
  const R = RealField(53);

  it('have exponents past 2⁶⁴', () => {
    const huge = R.from(2).pow(10n ** 30n);
    expect(huge.mul(huge.inv()).isOne()).toBe(true);
    expect(huge.add(1).sub(huge).contains(1)).toBe(true);
    expect(huge.log().overlaps(R.log2().mul(10n ** 30n))).toBe(true);
    expect(huge.toString(5)).toMatch(/^\[3\.1119e\+301029995663981195213738894724 /);
    expect(R.parse(String(huge)).contains(huge)).toBe(true);
    expect(R.fromJSON(JSON.stringify(huge)).equals(huge)).toBe(true);
    expect([huge.toNumber(), huge.inv().toNumber()]).toEqual([Infinity, 0]);
    expect([codeOf(() => huge.bounds()), codeOf(() => huge.uniqueInteger())]).toEqual([
      'LIMIT',
      'LIMIT',
    ]);
  });

  it('are not finite for NaN, an infinity or a pole', () => {
    for (const x of [
      R.from(NaN),
      R.from(Infinity),
      R.one.div(0),
      R.ball(0, 1).inv(),
      R.from(-1).sqrt(),
    ]) {
      expect([x.isFinite(), x.add(1).exp().isFinite(), x.lt(0), x.contains(7), String(x)]).toEqual([
        false,
        false,
        false,
        true,
        '[+/- inf]',
      ]);
      expect(R.fromJSON(JSON.stringify(x)).isFinite() || R.parse(String(x)).isFinite()).toBe(false);
    }
  });

  it('take the lower of two precisions', () => {
    expect(R.pi().add(ComplexField(200).i).parent).toBe(ComplexField(53));
    expect(FloatField(30).one.add(R.one).parent).toBe(RealField(30));
  });

  it.each([
    [() => RealField(1), 'DOMAIN'],
    [() => RealField(2 ** 28 + 1), 'LIMIT'],
    [() => RealField({ digits: 1e12 }), 'LIMIT'],
    [() => R.ball(0, -1), 'DOMAIN'],
    [() => R.from(ComplexField(53).i), 'DOMAIN'],
    [() => R.parse('[1 +/- -2]'), 'PARSE'],
    [() => R.parse('1,5'), 'PARSE'],
    [() => R.ball(0, 1).sign(), 'UNABLE'],
    [() => R.pi().cmp(R.pi()), 'UNABLE'],
    [() => R.pi().toString(1e15), 'LIMIT'],
    [
      () => R.fromJSON({ chert: 1, domain: 'RealField(53)', value: ['1', '0', '-1', '0'] }),
      'PARSE',
    ],
    [() => R.fromJSON(RealField(54).one.toJSON()), 'MISMATCH'],
  ])('refuse %s', (call, code) => expect(codeOf(call)).toBe(code));
});

describe('floats', () => {
  const rng = createRng(3);

  /** Ties go to even. */
  function nearest(q, prec) {
    if (q.isZero()) return q;
    let e = q.num.toString(2).length - q.den.toString(2).length + 2 - prec;
    while (
      q
        .abs()
        .div(twoTo(e))
        .cmp(twoTo(prec - 1)) < 0
    )
      e--;
    const shifted = q.div(twoTo(e)).add(0.5);
    return twoTo(e).mul(shifted.den === 1n ? shifted.num & ~1n : shifted.floor());
  }

  it('of 53 bits agree with doubles, and print as briefly', () => {
    const F = FloatField(53);
    for (let i = 0; i < 300; i++) {
      const [a, b] = range(2).map(() => dyadic(rng, rng.below(120) - 60).toNumber());
      const [x, y] = [F.from(a), F.from(b)];
      expect(
        [x.add(y), x.sub(y), x.mul(y), x.div(y), x.abs().sqrt()].map((z) => z.toNumber()),
      ).toEqual([a + b, a - b + 0, a * b, a / b, Math.sqrt(Math.abs(a))]);
      expect(Number(String(x))).toBe(a);
    }
    expect(String(F.from(0.1))).toBe('0.1');
  });

  it.each([2, 3, 7, 64, 65, 200])('of %i bits round to nearest', (prec) => {
    const [F, C] = [FloatField(prec), ComplexFloatField(prec)];
    for (let i = 0; i < 60; i++) {
      const [a, b, c, d] = range(4).map(() =>
        nearest(dyadic(rng, pick(rng, [0, 1, -prec, -prec - 1])), prec),
      );
      for (const name of ['add', 'sub', 'mul', 'div']) {
        expect(String(F.from(a)[name](b).toRational())).toBe(String(nearest(a[name](b), prec)));
      }
      const root = RealField(4 * prec + 20)
        .from(a.abs())
        .sqrt();
      expect(F.from(a.abs()).sqrt().toRational().equals(nearest(root.mid.bounds()[0], prec))).toBe(
        true,
      );
      const [z, w] = [C.from([a, b]), C.from([c, d])];
      expect(
        z
          .mul(w)
          .re.toRational()
          .equals(nearest(a.mul(c).sub(b.mul(d)), prec)),
      ).toBe(true);
      expect(
        z
          .div(w)
          .im.toRational()
          .equals(
            nearest(
              b
                .mul(c)
                .sub(a.mul(d))
                .div(c.mul(c).add(d.mul(d))),
              prec,
            ),
          ),
      ).toBe(true);
      expect(C.parse(String(z)).equals(z) && C.fromJSON(JSON.stringify(z)).equals(z)).toBe(true);
    }
  });

  it('have no NaN', () => {
    const F = FloatField(53);
    expect(
      [() => F.one.div(0), () => F.from(-1).sqrt(), () => F.from(NaN), () => F.zero.log()].map(
        codeOf,
      ),
    ).toEqual(Array(4).fill('DOMAIN'));
  });
});
