// The benchmark's jobs. peer/flint.c has the same kinds, and takes the same parameters.
import * as integer from '@chert/integer';
import { polyRing, type Residue, Zmod } from '@chert/nmod';
import type { Poly } from '@chert/ring';
import { Inputs } from './inputs.js';

/** The timed call, and a number that its result and FLINT's must agree on. */
export interface Prepared<T = unknown> {
  run(): T;
  check(result: T): bigint;
}

export interface Job {
  readonly name: string;
  /** The least that FLINT's time divided by ours should be, on one thread with IFMA. */
  readonly target?: number;
  readonly kind: keyof typeof KINDS;
  readonly size: number;
  /** The modulus, or the number that the job is about. */
  readonly n: bigint;
  /** Whether it is timed once, in a fresh process. */
  readonly cold?: boolean;
}

const P60 = 1152921504606846883n;
const P30 = 998244353n;
const BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617n;

const digest = (x: bigint): bigint => integer.mod(x, P60);

function digestPoly(f: Poly<Residue>): bigint {
  return f.coeffs().reduce((sum, c) => digest(3n * sum + c.value), 0n);
}

function prepared<T>(run: () => T, check: (result: T) => bigint): Prepared {
  return { run, check };
}

function monic(inputs: Inputs, length: number, n: bigint): Poly<Residue> {
  const lower = inputs.coefficients(length - 1, integer.bitLength(n));
  return polyRing(Zmod(n)).from([...lower, 1n]);
}

const KINDS = {
  polyMul(inputs: Inputs, size: number, n: bigint): Prepared {
    const [f, g] = [monic(inputs, size, n), monic(inputs, size, n)];
    return prepared(() => f.mul(g), digestPoly);
  },
  mul(inputs: Inputs, size: number): Prepared {
    const [a, b] = [inputs.bits(size), inputs.bits(size)];
    return prepared(() => integer.mul(a, b), digest);
  },
  divide(inputs: Inputs, size: number): Prepared {
    const [a, b] = [inputs.bits(2 * size), inputs.bits(size)];
    return prepared(
      () => integer.divmod(a, b),
      ([q, r]) => digest(q + r),
    );
  },
  isqrt(inputs: Inputs, size: number): Prepared {
    const a = inputs.bits(size);
    return prepared(() => integer.isqrt(a), digest);
  },
  format(inputs: Inputs, size: number): Prepared {
    const a = inputs.bits(size);
    const check = (text: string): bigint =>
      [...text].reduce((sum, c) => digest(3n * sum + BigInt(c)), 0n);
    return prepared(() => integer.formatInteger(a), check);
  },
  gcd(inputs: Inputs, size: number): Prepared {
    const [a, b] = [inputs.bits(size), inputs.bits(size)];
    return prepared(() => integer.gcd(a, b), digest);
  },
  modPow(inputs: Inputs, size: number): Prepared {
    const [a, e, m] = [inputs.bits(size), inputs.bits(size), inputs.bits(size) | 1n];
    return prepared(() => integer.modPow(a, e, m), digest);
  },
  isPrime: (_inputs: Inputs, _size: number, n: bigint): Prepared =>
    prepared(() => integer.isPrime(n), BigInt),
  factor: (_inputs: Inputs, _size: number, n: bigint): Prepared =>
    prepared(
      () => integer.factor(n),
      ({ factors }) => digest(factors.reduce((sum, [p]) => sum + p, 0n)),
    ),
};

export function prepare({ kind, size, n }: Job): Prepared {
  return KINDS[kind](new Inputs(), size, n);
}

function job(
  name: string,
  target: number | undefined,
  kind: Job['kind'],
  size: number,
  n = 0n,
): Job {
  return { name, target, kind, size, n, cold: kind === 'factor' };
}

export const JOBS: readonly Job[] = [
  job('nmod.mul.p60.16', 0.5, 'polyMul', 16, P60),
  job('nmod.mul.p60.1024', 1.8, 'polyMul', 1024, P60),
  job('nmod.mul.p60.65536', 2, 'polyMul', 65536, P60),
  job('nmod.mul.p60.70000', 1.8, 'polyMul', 70000, P60),
  job('nmod.mul.p60.1048576', 1.6, 'polyMul', 1048576, P60),
  job('nmod.mul.p30.1024', 4, 'polyMul', 1024, P30),
  job('nmod.mul.p30.1048576', 2, 'polyMul', 1048576, P30),
  job('nmod.mul.p254.65536', 4, 'polyMul', 65536, BN254),
  job('integer.mul', 1.3, 'mul', 1e7),
  job('integer.divide', undefined, 'divide', 1e7),
  job('integer.isqrt', undefined, 'isqrt', 1e7),
  job('integer.format', 1.2, 'format', 1e7),
  job('integer.gcd', 0.9, 'gcd', 1e6),
  job('integer.modPow', undefined, 'modPow', 2048),
  job('integer.isPrime', 1.5, 'isPrime', 0, 2n ** 2047n + 1919n),
  job(
    'integer.factor.59',
    1.5,
    'factor',
    0,
    85397342226735670654635508737805355922712194847360690054663n,
  ),
  job(
    'integer.factor.70',
    undefined,
    'factor',
    0,
    31415926535897932384626433832795047n * 54365636569180904707205749427053307n,
  ),
];
