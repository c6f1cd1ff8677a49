import type { Progress } from '@chert/ring';

const BAR_WIDTH = 30;
/** Anything that ends sooner needs no bar. */
const DELAY_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

let isShown = false;
let step = '';

export function clearProgressBar(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}

/** Whatever prints during a computation calls this first. */
export function hideProgress(): void {
  if (isShown) clearProgressBar();
  isShown = false;
  step = '';
}

/** Says beside the bar what is being done. */
export function describeStep(text: string): void {
  step = ` ${text}`;
}

/** Draws on standard error, if that is a terminal: a bar, or the time so far where the work cannot tell more. */
export function showProgress({ elapsedMs, fraction }: Progress): void {
  if (!process.stderr.isTTY || elapsedMs < DELAY_MS) return;
  const state = fraction === undefined ? `${(elapsedMs / 1000).toFixed(1)} s` : bar(fraction);
  process.stderr.write(`${CLEAR_LINE}${state}${step}`);
  isShown = true;
}

function bar(fraction: number): string {
  const cells = '#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
  return `[${cells}] ${String(Math.floor(100 * fraction)).padStart(3)}%`;
}
