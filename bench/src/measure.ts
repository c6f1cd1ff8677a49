// Times one job in this process, with Chert or with the named peer, and prints its seconds and its check.
import Benchmark from 'benchmark';
import { Inputs } from './inputs.js';
import { JOBS, prepare } from './jobs.js';
import { peersOf } from './peers.js';

const [name, peer] = process.argv.slice(2);
const job = JOBS.find((job) => job.name === name)!;
const prepared = peer ? peersOf(job)[peer](new Inputs(), job.size) : prepare(job);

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
