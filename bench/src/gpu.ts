// npm run test:gpu: checks products on the GPU against the CPU, and times both.
import { capabilities, configure } from '@chert/core-native';
import { native } from '@chert/core-native/kernels';
import { ChertError } from '@chert/ring';
import { type Job, prepare } from './jobs.js';
import { P60 } from './kinds/prepared.js';
import { nanoseconds } from './tuning/crossover.js';

const CASES: readonly Pick<Job, 'kind' | 'size' | 'n'>[] = [
  ...[2 ** 19, 2 ** 21, 2 ** 23].map((size) => ({ kind: 'polyMul', size, n: P60 }) as const),
  { kind: 'polyMul', size: 2 ** 18, n: 2n ** 255n - 19n },
  { kind: 'integerPolyMul', size: 2 ** 18, n: 200n },
  ...[2 ** 25, 2 ** 28].map((size) => ({ kind: 'mul', size, n: 0n }) as const),
  ...[500, 2000].map((size) => ({ kind: 'matrixMul', size, n: P60 }) as const),
];

function problem(): string | undefined {
  try {
    configure({ variant: 'cuda' });
    return capabilities().cudaProblem;
  } catch (error) {
    if (error instanceof ChertError) return error.message;
    throw error;
  }
}

function agrees(job: (typeof CASES)[number]): boolean {
  const prepared = prepare(job);
  const [cpu, gpu] = ['cpu', 'cuda'].map((variant) => {
    configure({ variant });
    const before = native().offloadCount();
    const check = prepared.check(prepared.run());
    const time = `${(nanoseconds(() => prepared.run(), 3) / 1e6).toPrecision(3)} ms`;
    return { check, time, offloaded: native().offloadCount() > before };
  });
  const verdict = cpu.check !== gpu.check ? 'WRONG' : gpu.offloaded ? 'right' : 'NOT ON THE GPU';
  console.log(`${job.kind} ${job.size}: CPU ${cpu.time}, GPU ${gpu.time}, ${verdict}`);
  return verdict === 'right';
}

const allRight = !problem() && CASES.map(agrees).every(Boolean);
if (problem()) console.error(problem());
process.exitCode = allRight && !problem() ? 0 : 1;
