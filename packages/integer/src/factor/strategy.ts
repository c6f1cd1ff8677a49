// The search for a complete factorisation. It is a generator of steps, each one call of a long kernel, so
// that the blocking and the asynchronous drivers share it.
import { type BackgroundKernels, native } from '@chert/core-native/kernels';
import type { ErrorDetails } from '@chert/ring';
import { bitLength } from '@chert/ring/internal/arguments';
import { Factorization } from '@chert/ring/internal/domains';
import { abs, mul, pow } from '../arithmetic/basic.js';
import { divideExactly } from '../arithmetic/division.js';
import { attempt, type Method, sieveFor, type Step } from './schedule.js';

export type Steps<T> = Generator<Step, T, unknown>;

/** A composite or prime that is still to be examined, and how many attempts have failed on it. */
interface Part {
  n: bigint;
  multiplicity: number;
  attempts: number;
}

const WORD = 0x10000000000000000n;
const QUICK_BITS = 512;

function* call<K extends keyof BackgroundKernels>(
  kernel: K,
  method: Method,
  ...args: Parameters<BackgroundKernels[K]>
): Steps<ReturnType<BackgroundKernels[K]>> {
  const quick = bitLength(args[0]) <= QUICK_BITS;
  return (yield { kernel, args, method, quick }) as ReturnType<BackgroundKernels[K]>;
}

/** The state of a factorisation. Between steps, the primes and the parts multiply to |n|. */
export class Search {
  private readonly primes = new Map<bigint, number>();
  private readonly parts: Part[];

  constructor(private readonly n: bigint) {
    this.parts = n === 0n ? [] : [{ n: abs(n), multiplicity: 1, attempts: 0 }];
  }

  /** The primes that have been found. */
  found(): Factorization<bigint> {
    const factors = [...this.primes].sort(([p], [q]) => (p < q ? -1 : 1));
    return new Factorization(this.n < 0n ? -1n : this.n > 0n ? 1n : 0n, factors);
  }

  partial(): NonNullable<ErrorDetails['partial']> {
    const cofactor = this.parts.reduce((c, part) => mul(c, pow(part.n, part.multiplicity)), 1n);
    return Object.assign(this.found(), { cofactor });
  }

  *steps(): Steps<Factorization<bigint>> {
    if (this.parts.length > 0 && this.parts[0].n >= WORD) yield* this.divideByTrial(this.parts[0]);
    while (this.parts.length > 0) {
      // The smallest part comes first: its primes are cheap, and may divide the others.
      this.parts.sort((a, b) => (a.n < b.n ? 1 : -1));
      yield* this.examine(this.parts.at(-1)!);
    }
    return this.found();
  }

  private record(p: bigint, multiplicity: number): void {
    this.primes.set(p, (this.primes.get(p) ?? 0) + multiplicity);
  }

  /** The bound grows with n, so that factorials and their kin fall apart here. */
  private *divideByTrial(part: Part): Steps<void> {
    const bound = Math.max(4096, 16 * bitLength(part.n));
    const [rest, ...powers] = yield* call('removeSmallFactors', 'trial division', part.n, bound);
    for (let i = 0; i < powers.length; i += 2) this.record(powers[i], Number(powers[i + 1]));
    part.n = rest;
  }

  /** Replaces the last part by its primes, by its root, or by two divisors. */
  private *examine(part: Part): Steps<void> {
    if (part.n < WORD) return yield* this.settle(native().factorWord(part.n));
    const [base, exponent] = yield* call('perfectPower', 'perfect powers', part.n);
    if (exponent > 1n) {
      part.n = base;
      part.multiplicity *= Number(exponent);
    } else if (yield* call('isPrime', 'primality', part.n)) {
      yield* this.settle([part.n]);
    } else {
      const divisor = yield* findDivisor(part);
      this.parts.push({ ...part, n: divideExactly(part.n, divisor) });
      part.n = divisor;
    }
  }

  /** Records the primes of the last part, and removes them from the others. */
  private *settle(primes: readonly bigint[]): Steps<void> {
    const { multiplicity } = this.parts.pop()!;
    for (const p of primes) this.record(p, multiplicity);
    for (const other of this.parts) {
      for (const p of primes) {
        const [rest, count] = yield* call('removeFactor', 'trial division', other.n, p);
        this.record(p, Number(count) * other.multiplicity);
        other.n = rest;
      }
    }
  }
}

/** Goes on from the attempt that split the part's parent, since the earlier ones would fail again. */
function* findDivisor(part: Part): Steps<bigint> {
  const sieve = sieveFor(part.n);
  for (let sieved = false; ; part.attempts++) {
    const { digits, step } = attempt(part.n, part.attempts);
    if (sieve && !sieved && digits > sieve.afterDigits) {
      sieved = true;
      const divisor = (yield sieve.step) as bigint;
      if (divisor !== 1n) return divisor;
    }
    const divisor = (yield step) as bigint;
    if (divisor !== 1n) return divisor;
  }
}
