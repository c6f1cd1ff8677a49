// The precisions of native/arb/cutoffs.hpp. A cutoff is well placed if the time does not jump across it.
import { erf, gamma, type RealBall, RealField } from '@chert/arb';
import { nanoseconds } from './crossover.js';

const CUTOFFS: readonly [name: string, bits: number, f: (x: RealBall) => unknown][] = [
  ['shortExp', 368, (x) => x.exp()],
  ['shortTables', 512, (x) => x.sin()],
  ['longTables', 5120, (x) => x.sin()],
  ['evenByRoot', 1500, (x) => x.exp()],
  ['bitBurst', 60000, (x) => x.exp()],
  ['guessByDouble', 400, (x) => x.log()],
  ['gammaTable', 800, (x) => gamma(x)],
  ['splitSeries', 3000, (x) => erf('1/3', { prec: x.parent.prec })],
];

export function tuneBalls(): void {
  for (const [name, bits, f] of CUTOFFS) {
    const times = [0.7, 0.85, 1.05, 1.3].map((ratio) => {
      const x = RealField(Math.round(bits * ratio))
        .from(2)
        .sqrt();
      return `${(nanoseconds(() => f(x)) / 1000).toPrecision(3)} µs at ${x.parent.prec}`;
    });
    console.log(`${name} = ${bits}: ${times.join(', ')}`);
  }
}
