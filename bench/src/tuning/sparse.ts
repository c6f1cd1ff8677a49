// Products of dense polynomials in two variables: the products of terms for each cell of the result from
// which Kronecker substitution beats the chunked arrays.
import { ZZ } from '@chert/integer';
import { mpolyRing } from '@chert/mpoly';
import { multiply } from '@chert/mpoly/internal';
import { Inputs } from '../inputs.js';
import { crossover, nanoseconds, sizes } from './crossover.js';

export function tuneSparseProducts(): void {
  const inputs = new Inputs();
  const R = mpolyRing(ZZ, ['x', 'y']);
  for (const bits of [16, 56, 200]) {
    const sides = sizes(3, 60);
    const operands = sides.map((side) => {
      const term = (_: unknown, i: number) =>
        [inputs.bits(bits), [i % side, Math.floor(i / side)]] as const;
      return R.fromTerms(Array.from({ length: side * side }, term)).sparse;
    });
    const [chunks, kronecker] = (['chunks', 'kronecker'] as const).map((method) =>
      operands.map((f) => nanoseconds(() => multiply(f, f.neg(), method))),
    );
    const ratios = sides.map((side) => Math.round(side ** 4 / (2 * side - 1) ** 2));
    console.log(`${bits} bits: ${crossover(ratios, chunks, kronecker)}`);
  }
}
