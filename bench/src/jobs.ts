// The benchmark's jobs.
import { Inputs } from './inputs.js';
import { BALLS } from './kinds/balls.js';
import { FIELDS } from './kinds/fields.js';
import { INTEGERS } from './kinds/integers.js';
import { P60, type Prepared } from './kinds/prepared.js';
import { RESIDUES } from './kinds/residues.js';
import { SEQUENCES } from './kinds/sequences.js';
import { SPARSE } from './kinds/sparse.js';

const KINDS = { ...RESIDUES, ...INTEGERS, ...FIELDS, ...SPARSE, ...BALLS, ...SEQUENCES };

/** These would profit from what an earlier call has cached, or take too long to repeat. */
const COLD: readonly Job['kind'][] = ['factor', 'ballPi', 'partitions', 'bernoulli', 'bell'];

export interface Task {
  readonly kind: keyof typeof KINDS;
  readonly size: number;
  /** The modulus, the order of the field, the bits of each entry, or the number that the job is about. */
  readonly n: bigint;
}

export interface Job extends Task {
  readonly name: string;
  /** The least that FLINT's time divided by ours should be, on one thread with IFMA. */
  readonly target?: number;
  /** Whether it is timed once, in a fresh process. */
  readonly cold: boolean;
  /** Whether it counts in the mean and the chart. */
  readonly isHeadline: boolean;
}

const P30 = 998244353n;
const BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617n;

export function prepare({ kind, size, n }: Task): Prepared {
  return KINDS[kind](new Inputs(), size, n);
}

function job(
  name: string,
  target: number | undefined,
  kind: Job['kind'],
  size: number,
  n = 0n,
): Job {
  return { name, target, kind, size, n, cold: COLD.includes(kind), isHeadline: true };
}

const extra: typeof job = (...args) => ({ ...job(...args), isHeadline: false });

export const JOBS: readonly Job[] = [
  job('nmod.mul.p60.16', 0.5, 'polyMul', 16, P60),
  job('nmod.mul.p60.1024', 1.8, 'polyMul', 1024, P60),
  job('nmod.mul.p60.65536', 2, 'polyMul', 65536, P60),
  job('nmod.mul.p60.70000', 1.8, 'polyMul', 70000, P60),
  job('nmod.mul.p60.1048576', 1.6, 'polyMul', 1048576, P60),
  job('nmod.mul.p30.1024', 4, 'polyMul', 1024, P30),
  job('nmod.mul.p30.1048576', 2, 'polyMul', 1048576, P30),
  job('nmod.mul.p254.65536', 4, 'polyMul', 65536, BN254),
  job('nmod.divrem', 2, 'polyDivide', 1e5, P60),
  job('nmod.gcd', 2, 'polyGcd', 1e5, P60),
  job('nmod.exp', 2, 'seriesExp', 1e5, P60),
  job('nmod.evaluate', 2, 'polyEvaluate', 1e5, P60),
  job('nmod.factor', 2, 'polyFactor', 1001, P60),
  job('nmod.matmul', 2, 'matrixMul', 1000, P60),
  job('integer.mul', 1.3, 'mul', 1e7),
  extra('integer.divide', undefined, 'divide', 1e7),
  extra('integer.isqrt', undefined, 'isqrt', 1e7),
  job('integer.format', 1.2, 'format', 1e7),
  job('integer.gcd', 0.9, 'gcd', 1e6),
  extra('integer.modPow', undefined, 'modPow', 2048),
  job('integer.isPrime', 1.5, 'isPrime', 0, 2n ** 2047n + 1919n),
  job(
    'integer.factor.59',
    1.5,
    'factor',
    0,
    85397342226735670654635508737805355922712194847360690054663n,
  ),
  extra(
    'integer.factor.70',
    undefined,
    'factor',
    0,
    31415926535897932384626433832795047n * 54365636569180904707205749427053307n,
  ),
  job('integer.poly.mul', 1.5, 'integerPolyMul', 1e4, 1000n),
  job('integer.poly.factor.128', 0.7, 'integerPolyFactor', 7),
  extra('integer.poly.factor.256', 0.33, 'integerPolyFactor', 8),
  job('integer.det', 1.5, 'det', 200, 32n),
  extra('integer.hermite', 0.33, 'hermite', 100, 32n),
  job('integer.lll', 1, 'lll', 60, 600n),
  job('fq.pow', 30, 'fieldPow', 127, 2n ** 127n),
  job('fq.poly.mul', 1.5, 'fieldPolyMul', 1e4, 251n ** 8n),
  job('fq.poly.factor', 5, 'fieldPolyFactor', 201, 2n ** 16n),
  job('mpoly.mul.dense', 1.2, 'denseMul', 20),
  job('mpoly.mul.sparse', 1, 'sparseMul', 12),
  job('mpoly.gcd', 0.7, 'sparseGcd', 8),
  job('mpoly.factor', 0.5, 'sparseFactor', 10),
  job('arb.pi', 1, 'ballPi', 3321929),
  job('arb.exp.128', 0.2, 'ballExp', 128),
  job('arb.exp.4096', 0.8, 'ballExp', 4096),
  job('arb.exp.1000000', 1, 'ballExp', 1000000),
  job('arb.gamma.128', 0.2, 'ballGamma', 128),
  job('arb.gamma.4096', 0.8, 'ballGamma', 4096),
  job('arb.gamma.32768', 1, 'ballGamma', 32768),
  job('arb.erf.128', 0.3, 'ballErf', 128),
  job('arb.erf.4096', 0.8, 'ballErf', 4096),
  job('arb.besselJ.128', 0.4, 'ballBesselJ', 128),
  job('arb.besselJ.4096', 1, 'ballBesselJ', 4096),
  job('arb.hyp2F1.128', 1, 'ballHyp2F1', 128),
  job('arb.hyp2F1.4096', 1, 'ballHyp2F1', 4096),
  extra('algebraic.roots', 0.33, 'complexRoots', 200, 20n),
  job('arith.partitions.1e10', 0.8, 'partitions', 1e10),
  extra('arith.partitions.1e12', undefined, 'partitions', 1e12),
  job('arith.bernoulli', 0.8, 'bernoulli', 1e5),
  job('arith.bell', 1, 'bell', 1e4),
  job('arith.tau', 1.5, 'tau', 1e6),
];
