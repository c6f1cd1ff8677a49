import { native, PreparedRing } from '@chert/core-native/kernels';
import { Inputs } from '../inputs.js';
import { crossover, nanoseconds, sizes } from './crossover.js';

/** For native/integer/cutoffs.hpp. */
export function tuneLimbProducts(): void {
  const inputs = new Inputs();
  const lengths = sizes(20, 40_000);
  const [gmp, transform] = [native().mulLimbsByGmp, native().mulLimbsByTransform].map((multiply) =>
    lengths.map((length) => {
      const [a, b] = [0, 1].map(() => BigUint64Array.from({ length }, () => inputs.word()));
      const out = new BigUint64Array(2 * length);
      return nanoseconds(() => multiply(out, a, b));
    }),
  );
  console.log(`transformProduct: ${crossover(lengths, gmp, transform)} limbs`);
}

type Contest = (a: bigint, b: bigint) => [inV8: () => unknown, inAddon: () => unknown];

const CONTESTS: Record<string, Contest> = {
  product: (a, b) => [() => a * b, () => native().mul(a, b)],
  remainder(a, b) {
    const dividend = a * b + 1n;
    return [() => dividend % b, () => native().divide(dividend, b)[1]];
  },
  residue(a, b) {
    const n = a + b + 1n;
    const ring = PreparedRing.modulo(n);
    return [() => (a * b) % n, () => native().residueProduct(ring.index, a, b)];
  },
  format: (a) => [() => a.toString(), () => native().format(a, 10)],
  parse(a) {
    const text = a.toString();
    return [() => BigInt(text), () => native().parse(text, 10)];
  },
  power(a) {
    const e = Math.round(a.toString(2).length / 10);
    return [() => 1023n ** BigInt(e), () => native().pow(1023n, e)];
  },
};

/** For the cutoffs.ts of @chert/integer. */
export function tuneIntegers(): void {
  const inputs = new Inputs();
  const bits = sizes(32, 20_000);
  for (const [name, contest] of Object.entries(CONTESTS)) {
    const times = bits.map((size) =>
      contest(inputs.bits(size), inputs.bits(size) | 1n).map((call) => nanoseconds(call)),
    );
    const [inV8, inAddon] = [0, 1].map((side) => times.map((pair) => pair[side]));
    console.log(`${name}: ${crossover(bits, inV8, inAddon)} bits`);
  }
}
