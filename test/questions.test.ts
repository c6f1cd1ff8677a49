// Algorithms ask a domain whether an inverse or a quotient exists, and do not find out by failing.
import { describe, expect, it } from 'vitest';
import { ExactComplexExtended, ZZi } from '../packages/algebraic/dist/index.js';
import { QQ, ZZ } from '../packages/integer/dist/index.js';
import { mpolyRing } from '../packages/mpoly/dist/index.js';
import { Zmod } from '../packages/nmod/dist/index.js';
import * as ring from '../packages/ring/dist/index.js';
import { codeOf } from './support';

const { ChertError, createRng, Domain, matrix, polyRing, quotientRing } = ring;

/** The integers as a user might define them. An inexact division throws an error with this code. */
class Throwing extends Domain {
  zero = 0n;
  one = 1n;

  constructor(code) {
    super();
    this.code = code;
  }

  contains = (a) => typeof a === 'bigint';
  fromInteger = (n) => n;
  add = (a, b) => a + b;
  neg = (a) => -a;
  mul = (a, b) => a * b;
  equals = (a, b) => a === b;
  sqrt = (a) => ZZ.sqrt(a);
  inv = (a) => this.div(1n, a);
  toString = () => 'Throwing';
  property = (name) => ZZ.is(name);

  div(a, b) {
    if (b !== 0n && a % b === 0n) return a / b;
    throw new ChertError(this.code, 'div: not exact');
  }
}

describe.each([
  ['divides', (R) => polyRing(R).parse('2x + 1').divides('x^2 + 1'), false],
  ['sqrt', (R) => polyRing(R).parse('x^2 + x').sqrt(), undefined],
  ['solve', (R) => matrix(R, [[2]]).solve(matrix(R, [[1]])), undefined],
  ['sparse divides', (R) => mpolyRing(R, ['x', 'y']).parse('2x + y').divides('x*y + y^2'), false],
  ['divides by a term', (R) => mpolyRing(R, ['x']).parse('2x').divides('x'), false],
])('%s over a domain that only throws', (_, ask, answer) => {
  it('takes DOMAIN for an answer', () => {
    expect(ask(new Throwing('DOMAIN'))).toBe(answer);
  });

  it.each(['LIMIT', 'ABORTED'])('lets %s pass', (code) => {
    expect(codeOf(() => ask(new Throwing(code)))).toBe(code);
  });
});

it.each([
  ZZ,
  QQ,
  ZZi,
  Zmod(1),
  Zmod(12),
  polyRing(ZZ),
  polyRing(Zmod(4)),
  mpolyRing(ZZ, ['x', 'y']),
  ring.complexification(Zmod(10)),
  quotientRing(polyRing(Zmod(6)).parse('x^3 + x + 1')),
  quotientRing(polyRing(ZZ).parse('x^2 - 2')),
])('the answers of %s agree with its inv and div', (R) => {
  const rng = createRng(20);
  const drawn = Array.from({ length: 4 }, () => R.random(rng));
  const elements = [R.zero, R.from(-1), R.from(2), ...drawn, R.mul(drawn[0], drawn[1])];
  const byTrial = Domain.prototype;
  for (const a of elements) {
    expect(String(R.tryInv(a))).toBe(String(byTrial.tryInv.call(R, a)));
    for (const b of elements) {
      expect(String(R.tryDiv(a, b))).toBe(String(byTrial.tryDiv.call(R, a, b)));
    }
  }
});

it.each([
  ['log(0)', '-inf'],
  ['arg(0)', 'undefined'],
  ['tan(pi/2)', 'uinf'],
  ['tanh(pi*i/2)', 'uinf'],
  ['atan(-i)', '-i*inf'],
  ['root(2, 0)', 'undefined'],
  ['root(0, -2)', 'undefined'],
  ['floor(i)', 'undefined'],
  ['0^-1', 'uinf'],
  ['0^i', 'undefined'],
])('the extended numbers know the singularity %s', (text, value) => {
  expect(ExactComplexExtended.parse(text).equals(value)).toBe(true);
});
