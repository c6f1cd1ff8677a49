// Runs the cases in processes whose time and memory are capped. Each must give a value or a ChertError.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { clearTimeout, setTimeout } from 'node:timers';
import { fileURLToPath } from 'node:url';

const WORKER = fileURLToPath(new URL('worker.mjs', import.meta.url));
const HEAP_MEGABYTES = 2048;

/** Yields a line for each case that fails, or takes more than so many seconds. */
export async function* faults(family, seed, count, seconds) {
  for (let next = 0; next < count;) {
    const args = [`--max-old-space-size=${HEAP_MEGABYTES}`, WORKER, family, seed, next, count];
    const worker = spawn(process.execPath, args.map(String), {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    });
    const closed = once(worker, 'close');
    const timer = setTimeout(() => worker.kill('SIGKILL'), 1000 * seconds);
    let label;
    for await (const line of createInterface({ input: worker.stdio[3] })) {
      const message = JSON.parse(line);
      timer.refresh();
      if (message.fault) yield `${label}: ${message.fault}`;
      else [next, label] = [message.index + 1, message.label];
    }
    const [status, signal] = await closed;
    clearTimeout(timer);
    if (label === undefined) throw new Error('The fuzzer did not start.');
    if (status !== 0)
      yield `${label}: ${signal === 'SIGKILL' ? 'no answer' : `crash, ${signal ?? status}`}`;
  }
}
