// Times one job in this process, and prints its seconds and its check.
import Benchmark from 'benchmark';
import { JOBS, prepare } from './jobs.js';

const job = JOBS.find(({ name }) => name === process.argv[2])!;
const prepared = prepare(job);

const start = performance.now();
let result = prepared.run();
let seconds = (performance.now() - start) / 1000;
if (!job.cold) {
  const run = (): void => void (result = prepared.run());
  const benchmark = new Benchmark(run, { maxTime: 1, minTime: 0.01, minSamples: 3 }).run();
  if (benchmark.error) throw benchmark.error;
  seconds = Math.min(...(benchmark.stats.sample as number[]));
}
console.log(`${seconds} ${prepared.check(result)}`);
