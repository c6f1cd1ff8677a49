// Domains as a user would define them, which need no native code.
import { ChertError, Domain } from '../dist/index.js';

export class Integers extends Domain {
  zero = 0n;
  one = 1n;
  contains = (value) => typeof value === 'bigint';
  fromInteger = (n) => n;
  add = (a, b) => a + b;
  neg = (a) => -a;
  mul = (a, b) => a * b;
  equals = (a, b) => a === b;
  toString = () => 'Integers';
  property = (name) => ({ integralDomain: true, field: false, canonical: true })[name];

  div(a, b) {
    if (b === 0n || a % b !== 0n) throw new ChertError('DOMAIN', 'div: not exact');
    return a / b;
  }
}

/** Quaternions with integer parts: multiplication does not commute. */
export class Quaternions extends Domain {
  zero = [0n, 0n, 0n, 0n];
  one = [1n, 0n, 0n, 0n];
  contains = (value) => Array.isArray(value) && value.length === 4 && typeof value[0] === 'bigint';
  fromInteger = (n) => [n, 0n, 0n, 0n];
  add = (p, q) => p.map((c, i) => c + q[i]);
  neg = (p) => p.map((c) => -c);
  equals = (p, q) => p.every((c, i) => c === q[i]);
  format = ([a, b, c, d]) => `${a} + ${b}*i + ${c}*j + ${d}*k`;
  toString = () => 'Quaternions';
  generators = () => new Map([...'ijk'].map((name, at) => [name, this.zero.with(at + 1, 1n)]));

  mul([a, b, c, d], [e, f, g, h]) {
    return [
      a * e - b * f - c * g - d * h,
      a * f + b * e + c * h - d * g,
      a * g - b * h + c * e + d * f,
      a * h + b * g - c * f + d * e,
    ];
  }
}
