// Elementary functions by their Taylor series on bigints, as the reference for the kernels.
import { QQ } from '@chert/integer';

const SPARE = 700n;

function series(x, bits, turn) {
  const one = 1n << bits;
  const halvings = BigInt(x.abs().ceil().toString(2).length + 40);
  const t = (x.num << bits) / (x.den << halvings);
  let [re, im] = [0n, 0n];
  for (let [k, a, b] = [1n, one, 0n]; a !== 0n || b !== 0n; k++) {
    [re, im] = [re + a, im + b];
    [a, b] = (turn ? [-b, a] : [a, b]).map((c) => (c * t) / one / k);
  }
  for (let i = 0n; i < halvings; i++)
    [re, im] = [(re * re - im * im) >> bits, (2n * re * im) >> bits];
  return [re, im].map((c) => QQ.fromRatio(c, one));
}

/** For |x| < 100, with far more than `prec` right bits. */
export const exp = (x, prec) => series(x, BigInt(prec) + SPARE, false)[0];

/** [cos x, sin x], for |x| < 2⁴⁰⁰. */
export const cis = (x, prec) => series(x, BigInt(prec) + SPARE, true);

/** π, by Machin's formula. */
export function pi(prec) {
  const one = 1n << (BigInt(prec) + SPARE);
  const arccot = (n) => {
    let sum = 0n;
    for (let [k, power] = [1n, one / n]; power !== 0n; k += 2n, power /= -n * n) sum += power / k;
    return sum;
  };
  return QQ.fromRatio(16n * arccot(5n) - 4n * arccot(239n), one);
}
