// A tour of Chert: `npm start` runs it.
import { capabilities } from '@chert/core-native';
import { factor, factorial, formatInteger, nextPrime, QQ } from '@chert/integer';
import { polyRing, Zmod } from '@chert/nmod';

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

show('The factors of 2^128 + 1', () => factor(2n ** 128n + 1n));
show('The first prime after 10^100', () => `10^100 + ${nextPrime(10n ** 100n) - 10n ** 100n}`);
show('The factorial of a million, in decimal', () => {
  const digits = formatInteger(factorial(1_000_000));
  return `${digits.slice(0, 30)}… (${digits.length} digits)`;
});
show('The continued fraction of 3.14159265', () =>
  QQ.parse('3.14159265').continuedFraction().join(', '),
);

console.log("\nNow try your own:  npm start -- --mod 998244353 '(x+1)^5 * (x-1)'");
