// Ctrl-C, on its way to a process that is busy. The prompt writes a byte to a pipe, and a thread of that process
// counts the bytes in shared memory, where a running computation can see them.
import { Worker } from 'node:worker_threads';

/** The pipe's place among the process's standard streams. */
export const INTERRUPT_PIPE = 4;

const LISTENER = `
  const { workerData: count } = require('node:worker_threads');
  const pipe = new (require('node:net').Socket)({ fd: ${INTERRUPT_PIPE}, writable: false });
  pipe.on('data', (bytes) => Atomics.add(count, 0, bytes.length)).on('error', () => {});
`;

/** Starts to listen. The result tells how many interrupts have arrived. */
export function listenForInterrupts(): () => number {
  const count = new Int32Array(new SharedArrayBuffer(4));
  new Worker(LISTENER, { eval: true, workerData: count, execArgv: [] }).unref();
  return () => Atomics.load(count, 0);
}
