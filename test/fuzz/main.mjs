// npm run fuzz -- calls|texts [SEED] [COUNT] [SECONDS]
import { faults } from './fuzz.mjs';

const [family = 'calls', seed = 1, count = 100_000, seconds = 5] = process.argv.slice(2);
for await (const fault of faults(family, Number(seed), Number(count), Number(seconds))) {
  console.log(fault);
  process.exitCode = 1;
}
