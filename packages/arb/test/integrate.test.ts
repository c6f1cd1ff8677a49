import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import * as f from '../dist/index.js';

const { integrate, matrix, polyRing, seriesRing } = f;
const [R, C] = [f.RealField(53), f.ComplexField(53)];
const fine = f.ComplexField(200);
const c = fine.parse('exp(2i)');

function expectIntegral(integrand, a, b, value, bits = 46) {
  const result = integrate(integrand, a, b);
  expect(result.overlaps(value), `${result} misses ${fine.from(value)}`).toBe(true);
  expect(result.accuracyBits(), String(result)).toBeGreaterThanOrEqual(bits);
}

/** The integral from an antiderivative that is continuous along the path. */
function expectDifference(integrand, antiderivative, a, b) {
  const value = antiderivative(fine.from(b)).sub(antiderivative(fine.from(a)));
  expectIntegral(integrand, a, b, value);
}

const root = (x) => x.mul(x).neg().add(1).sqrt();
const ANTIDERIVATIVES = {
  sqrt: (x) => x.sqrt().mul(x).div(1.5),
  log: (x) => x.log().sub(1).mul(x),
  log1p: (x) => x.log1p().mul(x.add(1)).sub(x),
  asin: (x) => x.asin().mul(x).add(root(x)),
  acos: (x) => x.acos().mul(x).sub(root(x)),
  atan: (x) => x.atan().mul(x).sub(x.mul(x).log1p().div(2)),
  asinh: (x) => x.asinh().mul(x).sub(x.mul(x).add(1).sqrt()),
  acosh: (x) =>
    x
      .acosh()
      .mul(x)
      .sub(x.sub(1).sqrt().mul(x.add(1).sqrt())),
  atanh: (x) => x.atanh().mul(x).add(x.mul(x).neg().log1p().div(2)),
};

describe('an integrand with a cut', () => {
  it.each([
    ['sqrt', 1, 4],
    ['sqrt', -4, -1],
    ['sqrt', -1, 2],
    ['log', '1/100', 9],
    ['log', -9, -2],
    ['log1p', '-0.9', 9],
    ['log1p', -9, -2],
    ['asin', 0, 1],
    ['acos', -1, 1],
    ['atan', 0, 30],
    ['asinh', 0, 10],
    ['acosh', 1, 9],
    ['acosh', -5, 3],
    ['atanh', 0, '0.99'],
  ])('%s from %s to %s', (name, a, b) => {
    expectDifference((x) => x[name](), ANTIDERIVATIVES[name], a, b);
  });

  // The values are mpmath's, with the path split where it crosses the cut.
  it.each([
    [(x) => x.asin(), 2, 5, '4.712388980384689857693965 - 5.661313875958776118886722i'],
    [(x) => x.acos(), -5, -2, '9.42477796076937971538793 - 5.661313875958776118886722i'],
    [(x) => x.atanh(), 2, 5, '0.9547712524422192276756357 - 4.712388980384689857693965i'],
    [
      (x) => x.sqrt(),
      '-7 - i',
      '-7 + 2i',
      '-2.661240996867233149728073 + 0.4704517150230855950395257i',
    ],
    [(x) => x.pow('1/3'), -8, 1, '3/4 + 12 * (-1)^(1/3)'],
    [(x) => x.root(3), 1, 8, '45/4'],
    [(x) => x.pow(x), 1, 5, '1241.03328404940404378105'],
    [(x) => fine.from(-2).pow(x), 0, 3, '-9/log(-2)'],
    [(x) => x.parent.expr`sqrt(${x}) + 2^${x}`, 1, 4, '14/3 + 14/log(2)'],
    [(x) => f.dilog(x), 0, 1, 'pi^2/6 - 1'],
    [(x) => f.dilog(x), 2, 5, '6.52897105026803630463841 - 11.50104146918272943355748i'],
    [(x) => f.besselK(0, x), 1, 9, '0.3282379941954774026659443423161911'],
    [
      (x) => f.besselK('1/3', x),
      -3,
      -1,
      '0.1531341982661817515107812 - 15.36386340792914508457407i',
    ],
    [
      (x) => f.besselY('1/3', x),
      -3,
      -1,
      '0.2581062402966311685952365 + 0.3718923500297580258117713i',
    ],
    [
      (x) => f.besselJ('1/3', x),
      -3,
      -1,
      '0.409472735987052370090498 + 0.7092275830438117409881026i',
    ],
    [(x) => f.besselI(x, -2), 1, 2, '-0.1848612246459848973476323 - 0.7050508200012478823573768i'],
    [(x) => f.expIntegralEi(x), -9, -1, '-0.1484841231594374248179527'],
    [(x) => f.logIntegral(x), '0.1', '0.9', '-0.4166867523242913685625165'],
    [(x) => f.cosIntegral(x), -9, -1, '0.5900763586633742660043584 + 25.13274122871834590770115i'],
    [(x) => f.lgamma(x), '0.1', 9, '31.2247681464462464531583'],
    [
      (x) => f.lgamma(x),
      '-2.75',
      '-2.25',
      '0.02516906827248243995107567 - 4.712388980384689857693965i',
    ],
    [(x) => f.gammaUpper('1/3', x), -2, -1, '-0.1307956690766937330599 - 4.866602396718738112644i'],
    [(x) => f.gammaLower('1/3', x), -2, -1, '2.809734203784441366716 + 4.866602396718738112644i'],
    [(x) => f.expIntegralE(2, x), -2, -1, '-0.5956074838888818435404 - 4.712388980384689857694i'],
    [
      (x) => f.hypU('1/3', '1/2', x),
      -2,
      -1,
      '0.7023411369760501544256 - 0.7833949042846103686648i',
    ],
    [
      (x) => f.hyp2F1('1/3', '1/2', 2, x),
      3,
      4,
      '1.055648032847424236605 - 0.3996592107318473277148i',
    ],
    [(x) => f.hyp2F1('1/3', '1/2', 2, x), -9, '0.9', '8.477765750612269912322719'],
  ])('%s from %s to %s', (integrand, a, b, value) => expectIntegral(integrand, a, b, value));

  it('takes the option `analytic`, and needs it nowhere', () => {
    expectIntegral((x, options) => x.sqrt(options), -4, -1, '14i/3');
    expectIntegral((x, options) => x.pow('1/2', options), 0, 1, '2/3');
  });
});

describe('an integrand that is analytic piece by piece', () => {
  it.each([
    [(x) => x.abs(), -1, 2, '5/2'],
    [(x) => x.sin().abs(), 0, 8, '5 - cos(8)'],
    [(x) => x.mul(x.parent.i).exp().add(1).abs(), 0, 3, '4 sin(3/2)'],
    [(x) => x.abs(), '-1 + i', '1 + i', 'sqrt(2) + asinh(1)'],
    [(x) => x.arg(), '-1 + i', '2 + i', '2 atan(1/2) + 3pi/4 + log(5/2)/2'],
    [(x) => x.re.atan2(1), 0, 30, '30 atan(30) - log(901)/2'],
    [(x) => x.re.mul(20).cos(), 0, '1 + i', '(1 + i) sin(20)/20'],
    [(x) => x.im.mul(20).cos(), 0, 'i', 'i sin(20)/20'],
    [(x) => x.conj().mul(x).add('1/100').inv(), 0, 'i', '10i atan(10)'],
    [(x) => x.parent.from([x.im, x.re]).mul(20).exp(), 0, 1, '(exp(20i) - 1)/(20i)'],
    [(x) => fine.from(f.RealField(200).from(x).sqrt()), 1, 4, '14/3'],
    [(x) => (x.re.gt(1) ? x.exp() : x), 0, 3, '1/2 + e^3 - e'],
    [(x) => (x.re.sin().le('1/2') ? 1 : 0), 0, 3, '3 - 2pi/3'],
    [(x) => (f.RealField(200).pi().lt(x.re) ? 1 : 0), 0, 4, '4 - pi'],
    [(x) => x.re.sub('1/3').sign(), 0, 1, '1/3'],
    [(x) => x.re.cmp('1/3'), 0, 1, '1/3'],
    [(x) => (x.sqrt().re.isZero() ? 1 : 0), -1, 2, '1'],
    [(x) => (x.parent.isZero(x.sqrt().re) ? 1 : 0), -1, 2, '1'],
    [(x) => (R.ball(1, 0.5).overlaps(x) ? 1 : 0), 0, 3, '1'],
    [(x) => (R.ball(1, 0.5).contains(x) ? 1 : 0), 0, 3, '1'],
  ])('%s from %s to %s', (integrand, a, b, value) => expectIntegral(integrand, a, b, value));

  it('loses only the radius of a ball at which it jumps', () => {
    expectIntegral((x) => (x.re.gt(R.pi()) ? 1 : 0), 0, 4, '4 - pi');
  });
});

describe('constants within an integrand', () => {
  it.each([
    [() => fine.from(-2).sqrt(), 'sqrt(-2)'],
    [() => c.abs(), '1'],
    [() => fine.from(c.re).sqrt(), 'sqrt(cos(2))'],
    [() => Math.round(c.im.mul(100).toNumber()), '91'],
    [() => (c.mid.re.gt(0) ? 1 : 2), '2'],
    [() => c.sub(c).abs().add(1), '1'],
    [
      () =>
        matrix(fine, [[c]])
          .det()
          .conj(),
      'exp(-2i)',
    ],
    [(x) => x.parent.pi().neg().log(), 'log(-pi)'],
    [() => Math.round(integrate((t) => t.sqrt(), 0, 9, { prec: 8 }).toNumber()), '18'],
  ])('%s', (constant, value) => {
    expectIntegral((x) => x.mul(constant(x)), 0, 2, `2 * (${value})`);
  });
});

describe('structures within an integrand', () => {
  const square = (x) =>
    matrix(x.parent, [
      [x, 1],
      [-1, x],
    ]);
  const shifted = (x) => seriesRing(x.parent, 3).gen.add(x);
  const linear = (x) => polyRing(x.parent).gen.add(x);

  it.each([
    [(x) => polyRing(fine).parse('x^2 - 2x').evaluate(x).abs(), 0, 3, '8/3'],
    [(x) => linear(x).pow(2).coeff(1).sqrt(), 2, 8, '56/3'],
    [(x) => square(x).det().sqrt(), 0, 9, '(9 sqrt(82) + asinh(9))/2'],
    [(x) => square(x).inv().get(1, 0), -9, 9, '2 atan(9)'],
    [(x) => square(x).mul(square(x)).get(0, 0), 0, 3, '6'],
    [(x) => square(x).pow(2).get(0, 0), 0, 3, '6'],
    [(x) => polyRing(x.parent).from(Array(40).fill(x)).mul(x).coeff(39), 0, 3, '9'],
    [(x) => shifted(x).log().coeff(0), 1, 9, '9 log(9) - 8'],
    [(x) => f.cosIntegral(shifted(x)).coeff(1).mul(x), 1, 9, 'sin(9) - sin(1)'],
    [(x) => f.gammaUpper('1/2', shifted(x)).coeff(1).mul(x.exp()), 1, 9, '-4'],
  ])('%s', (integrand, a, b, value) => expectIntegral(integrand, a, b, value));

  it.each([
    [(x) => integrate((y) => x.mul(y).mul(x.mul(y)), 0, 1), 0, 3, '3'],
    [(x) => integrate((y) => x.add(y).sqrt(), 0, 1), 1, 3, '(33 - 9 sqrt(3) - 4 sqrt(2)) * 4/15'],
    [(x) => integrate((y) => y.exp(), 0, x), 0, 2, 'e^2 - 3'],
    [(x) => integrate((y) => y.mul(x), 0, 1).sqrt(), 2, 8, '28/3'],
  ])('%s', (integrand, a, b, value) => expectIntegral(integrand, a, b, value));

  it('divides a series that vanishes at a kink', () => {
    const integrand = (x) => {
      const S = seriesRing(x.parent, 2);
      const quotient = S.from([x.sub('1/3').abs()]).div(S.from([1, 1]));
      return quotient.coeff(0);
    };
    const value = integrate(integrand, 0, 1, { prec: 20 });
    expect(value.contains('5/18')).toBe(true);
    expect(value.accuracyBits()).toBeGreaterThan(15);
  });

  it('does not take a caught error for a value', () => {
    const integrand = (x) => {
      try {
        return matrix(x.parent, [[x.mul(x).sub(x).add('0.26')]]).rank();
      } catch {
        return 0;
      }
    };
    expectIntegral(integrand, 0, 1, '1');
  });
});

describe('an integrand that takes its argument out of the balls', () => {
  it.each([
    [(x) => x.mid],
    [(x) => x.rad],
    [(x) => Math.abs(x.re.toNumber())],
    [(x) => x.re.bounds()[0]],
    [(x) => x.re.uniqueInteger() ?? 0],
    [(x) => (x.isExact() ? 1 : 0)],
    [(x) => (x.re < 1 ? 1 : 0)],
    [(x) => C.parse(String(x)).abs()],
    [(x) => x.parent.fromJSON(x.toJSON()).abs()],
    [(x) => f.ComplexFloatField(53).from(x).abs()],
    [(x) => integrate(() => x.mid, 0, 1)],
  ])('is not finite: %s', (integrand) => {
    expect(integrate(integrand, -1, 2).isFinite()).toBe(false);
  });

  it('may still show it, and keep it', () => {
    let kept;
    expectIntegral((x) => (inspect(x), (kept ??= x), x), 0, 2, '2');
    expect(kept.mid.toString()).toBe('1');
  });

  it('leaves ordinary arithmetic as it was after an error', () => {
    expect(() => integrate((x) => x.missing(), 0, 1)).toThrow(TypeError);
    expect(C.from(-4).sqrt({ analytic: true }).isFinite()).toBe(false);
  });
});

describe('an inner integrand', () => {
  /** The double integral of y·g(x), where g is called only when the inner integrand first needs it. */
  const lazily = (g) => (x) => {
    let kept;
    return integrate((y) => y.mul((kept ??= g(x))), 0, 1);
  };

  it.each([
    [(x) => x.abs(), -1, 2, '5/4'],
    [(x) => x.mul(20).cos(), 0, 3, 'sin(60)/40'],
    [(x) => x.re.sign(), -1, 2, '1/2'],
    [(x) => (x.re.gt(1) ? 1 : 0), 0, 3, '1'],
    [(x) => integrate((t) => t.mul(x.abs()), 0, 1), -1, 2, '5/8'],
  ])('gives no wrong ball if it keeps %s', (g, a, b, value) => {
    expect(integrate(lazily(g), a, b).overlaps(value)).toBe(true);
  });

  it('may use what the outer one has kept', () => {
    const integrand = (x) => {
      const kept = x.mul(20).cos();
      return integrate((y) => y.mul(kept), 0, 1);
    };
    expectIntegral(integrand, 0, 3, 'sin(60)/40', 40);
  });

  it('may test the outer variable in each call', () => {
    const integrand = (x) => integrate(() => (x.re.gt(1) ? 1 : 0), 0, 1, { prec: 4 });
    const result = integrate(integrand, 0, 3, { prec: 4 });
    expect([result.contains(2), result.rad.lt(0.25)]).toEqual([true, true]);
  });

  it('gives no wrong ball if it returns what it has kept', () => {
    const integrand = (x) => {
      let kept;
      return integrate((y) => (kept ??= y.parent.from(x).sqrt()), 0, 1);
    };
    expect(integrate(integrand, 0, 1).overlaps('2/3')).toBe(true);
  });
});

it('does not take a real function that has no value for a real number', () => {
  expect(integrate((x) => x.re.sqrt().im, -1, 0).isFinite()).toBe(false);
});

it('sees a pole wherever in memory the balls of the integrand lie', () => {
  // Each count of sums moves the balls to another place in their slab, and there are enough to fill several.
  for (let sums = 0; sums < 160; sums++) {
    for (let k = 0; k < sums; k++) R.one.add(R.one);
    const value = integrate((z) => z.inv(), '-1 - i/3', '1.7 + 1.7i/3', { prec: 10 });
    expect(value.isFinite(), `${value} after ${sums} sums`).toBe(false);
  }
});

it('keeps the radius of a centre that is real', () => {
  const [a, b] = [-100, 100].map((y) => C.from([R.ball(0.01, 0.02), y]));
  expect(integrate((z) => z.inv(), a, b, { prec: 10 }).isFinite()).toBe(false);
});
