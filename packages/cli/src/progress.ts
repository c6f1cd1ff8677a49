import type { FactorProgress } from '@chert/integer';

type Progress = Partial<FactorProgress> & { readonly fraction: number };

const BAR_WIDTH = 30;
/** Anything that ends sooner needs no bar. */
const DELAY_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

export function clearProgressBar(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}

/** Runs a computation with a progress bar on standard error, if that is a terminal. */
export function withProgressBar<T>(run: (onProgress?: (progress: Progress) => void) => T): T {
  if (!process.stderr.isTTY) return run();
  const start = performance.now();
  try {
    return run(({ method, bits, fraction }) => {
      if (performance.now() - start < DELAY_MS) return;
      const bar = '#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
      const percent = String(Math.floor(100 * fraction)).padStart(3);
      const step = method ? ` ${method}, ${bits} bits` : '';
      process.stderr.write(`${CLEAR_LINE}[${bar}] ${percent}%${step}`);
    });
  } finally {
    if (performance.now() - start >= DELAY_MS) clearProgressBar();
  }
}
