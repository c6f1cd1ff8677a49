// The order in which methods are tried on a composite number, and their bounds.
import type { BackgroundKernels } from '@chert/core-native/kernels';
import { bitLength } from '@chert/ring/internal/arguments';

/** What a factorisation is busy with. */
export type Method =
  | 'trial division'
  | 'perfect powers'
  | 'primality'
  | 'rho'
  | 'p-1'
  | 'p+1'
  | 'elliptic curves'
  | 'quadratic sieve';

/** One call of a long kernel, whose first argument is the number that it works on. */
export interface Step {
  readonly kernel: keyof BackgroundKernels;
  readonly args: readonly [bigint, ...(bigint | number)[]];
  readonly method: Method;
  /** Whether it ends within a few milliseconds, and so needs no thread and no report. */
  readonly quick: boolean;
}

/** A search that is expected to find the primes of up to `digits` digits. */
type Attempt = { readonly digits: number } & (
  | { readonly method: 'rho'; readonly steps: number }
  | { readonly method: 'p-1' | 'p+1'; readonly b1: number }
  | { readonly method: 'elliptic curves'; readonly b1: number; readonly curves: number }
);

const curves = (digits: number, b1: number, count: number): Attempt => ({
  method: 'elliptic curves',
  digits,
  b1,
  curves: count,
});

// Each group of curves finds about two in three of the primes of its size.
const ATTEMPTS: readonly Attempt[] = /* @__PURE__ */ ((): Attempt[] => [
  { method: 'rho', digits: 6, steps: 1024 },
  curves(9, 200, 8),
  curves(11, 500, 16),
  { method: 'p-1', digits: 12, b1: 10_000 },
  curves(15, 2000, 32),
  { method: 'p-1', digits: 17, b1: 100_000 },
  curves(17, 5000, 40),
  { method: 'p+1', digits: 19, b1: 50_000 },
  curves(20, 11_000, 96),
  { method: 'p-1', digits: 22, b1: 2_000_000 },
  { method: 'p+1', digits: 22, b1: 500_000 },
  curves(25, 50_000, 304),
  { method: 'p-1', digits: 27, b1: 20_000_000 },
  curves(30, 250_000, 704),
  curves(35, 1_000_000, 1800),
  curves(40, 3_000_000, 5104),
  curves(45, 11_000_000, 10_600),
  curves(50, 43_000_000, 19_304),
])();

/** The second stage costs about as much as the first with this ratio of their bounds. */
export const STAGE_RATIO = { 'p-1': 20, 'p+1': 20, 'elliptic curves': 80 } as const;

/** A seed reaches p + 1 for half of all p. These have independent discriminants: 5, 12 and 32. */
const PP1_SEEDS = [3n, 4n, 6n];

/** No attempt has this many curves, so each starts on new ones. */
const CURVE_STRIDE = 1 << 15;

/** The attempt with this index. Past the table, the last one repeats with new curves. */
export function attempt(n: bigint, index: number): { digits: number; step: Step } {
  const plan = ATTEMPTS[Math.min(index, ATTEMPTS.length - 1)];
  const { digits, method } = plan;
  const quick = digits <= 11 && bitLength(n) <= 256;
  const step = (kernel: Step['kernel'], ...args: (bigint | number)[]): Step => ({
    kernel,
    args: [n, ...args],
    method,
    quick,
  });
  if (method === 'rho') return { digits, step: step('rho', plan.steps) };
  const bounds = [plan.b1, plan.b1 * STAGE_RATIO[method]];
  if (method === 'elliptic curves') {
    return { digits, step: step('ecm', ...bounds, index * CURVE_STRIDE, plan.curves) };
  }
  if (method === 'p-1') return { digits, step: step('pollardPM1', ...bounds) };
  return { digits, step: step('williamsPP1', ...bounds, PP1_SEEDS[index % PP1_SEEDS.length]) };
}

const SIEVE_BITS = { least: 64, most: 340 };

/**
 * The quadratic sieve, if n is within its reach. Its time depends on n alone, so smaller primes are
 * first looked for by methods that cost a fraction of it.
 */
export function sieveFor(n: bigint): { afterDigits: number; step: Step } | undefined {
  const bits = bitLength(n);
  if (bits < SIEVE_BITS.least || bits > SIEVE_BITS.most) return undefined;
  return {
    afterDigits: Math.max(0.29 * bits * Math.log10(2), 11),
    step: { kernel: 'quadraticSieve', args: [n], method: 'quadratic sieve', quick: false },
  };
}
