// A tour of Chert: `npm start` runs it.
import { ExactReal, QQbar } from '@chert/algebraic';
import { RealField, zeta } from '@chert/arb';
import { partitions } from '@chert/arith';
import { capabilities } from '@chert/core-native';
import { GF } from '@chert/fq';
import { factor, factorial, formatInteger, lll, nextPrime, QQ, ZZ } from '@chert/integer';
import { mpolyRing } from '@chert/mpoly';
import { matrix, polyRing, seriesRing, Zmod } from '@chert/nmod';

/** Prints a result with the time that it took. */
function show(title: string, compute: () => { toString(): string }): void {
  const start = performance.now();
  const result = compute();
  const time = (performance.now() - start).toFixed(1);
  console.log(`\n${title}  (${time} ms)\n  ${result.toString()}`);
}

const { isa, threads } = capabilities();
console.log(`Chert is using its ${isa} kernels on ${threads} thread${threads > 1 ? 's' : ''}.`);

const R = polyRing(Zmod(998244353));
show('(x + 1)^5 * (x - 1) modulo 998244353', () => R.parse('(x + 1)^5 * (x - 1)'));

// The square of 1 + 2x + 3x² + … has binomial coefficients, so the result is easy to check.
const rising = Uint32Array.from({ length: 1_000_000 }, (_, i) => i + 1);
const [f, g] = [R.from(rising), R.from(rising)];
show(`The product of two polynomials of a million terms, by the ${isa} transform`, () => {
  const h = f.mul(g);
  return `degree ${h.degree}, and the coefficient of x^1000 is ${h.coeff(1000).value}`;
});

show('The roots of x^4 + 1 modulo 17', () =>
  polyRing(Zmod(17))
    .parse('x^4 + 1')
    .roots()
    .map(([root]) => root)
    .join(', '),
);
show('The inverse of 0x53 in the field of AES', () => {
  const K = GF(2, 8, { modulus: 'x^8 + x^4 + x^3 + x + 1' });
  return `0x${K.fromIndex(0x53).inv().toIndex().toString(16)}`;
});
show('The factors of x^15 - 1 over the integers', () => polyRing(ZZ).parse('x^15 - 1').factor());
show('The factors of x^3 + y^3 + z^3 - 3xyz', () =>
  mpolyRing(ZZ, ['x', 'y', 'z']).parse('x^3 + y^3 + z^3 - 3x*y*z').factor(),
);
show('The series of tan(sin(x)) - sin(tan(x))', () =>
  seriesRing(QQ, 12).parse('tan(sin(x)) - sin(tan(x))'),
);
show('The determinant of the Hilbert matrix of size 6', () => {
  const indices = [0, 1, 2, 3, 4, 5];
  return matrix(
    QQ,
    indices.map((i) => indices.map((j) => QQ.fromRatio(1, i + j + 1))),
  ).det();
});
show('A fraction close to 3.14159265, by lattice reduction', () => {
  const [[q, p]] = lll(
    matrix(ZZ, [
      [1, 0, 3141593],
      [0, 1, -1000000],
    ]),
  ).toArray();
  return QQ.fromRatio(p, q);
});

show('The factors of 2^128 + 1', () => factor(2n ** 128n + 1n));
show('The first prime after 10^100', () => `10^100 + ${nextPrime(10n ** 100n) - 10n ** 100n}`);
show('The factorial of a million, in decimal', () => {
  const digits = formatInteger(factorial(1_000_000));
  return `${digits.slice(0, 30)}… (${digits.length} digits)`;
});
show('The continued fraction of 3.14159265', () =>
  QQ.parse('3.14159265').continuedFraction().join(', '),
);
show('Almost an integer: exp(pi * sqrt(163)), with its error', () =>
  RealField({ digits: 36 }).parse('exp(pi * sqrt(163))'),
);
show('The zeta function next to its first zero', () => zeta('1/2 + 14.134725141734693i'));
show('The minimal polynomial of sqrt(2) + 3^(1/3)', () =>
  QQbar.parse('sqrt(2) + 3^(1/3)').minpoly(),
);
show("A proof of Machin's formula for pi", () =>
  ExactReal.parse('16*atan(1/5) - 4*atan(1/239)').equals('pi'),
);
show('The number of partitions of a hundred million', () => {
  const digits = formatInteger(partitions(100_000_000));
  return `${digits.slice(0, 30)}… (${digits.length} digits)`;
});

console.log("\nNow try your own:  npm start -- --mod 998244353 '(x+1)^5 * (x-1)'");
