import type { FactorProgress } from '@chert/integer';

const BAR_WIDTH = 30;
/** Anything that ends sooner needs no bar. */
const DELAY_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

/** Runs a factorisation with a progress bar on standard error, if that is a terminal. */
export function withProgressBar<T>(run: (onProgress?: (progress: FactorProgress) => void) => T): T {
  if (!process.stderr.isTTY) return run();
  const start = performance.now();
  try {
    return run(({ method, bits, fraction }) => {
      if (performance.now() - start < DELAY_MS) return;
      const bar = '#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
      const percent = String(Math.floor(100 * fraction)).padStart(3);
      process.stderr.write(`${CLEAR_LINE}[${bar}] ${percent}% ${method}, ${bits} bits`);
    });
  } finally {
    if (performance.now() - start >= DELAY_MS) process.stderr.write(CLEAR_LINE);
  }
}
