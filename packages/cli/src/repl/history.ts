// The lines typed at earlier prompts. The prompt works without them, so a file that cannot be used is no error.
import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const HISTORY_SIZE = 1000;

const file = (): string => process.env.CHERT_HISTORY ?? join(homedir(), '.chert_history');

/** The latest comes first. */
export function loadHistory(): string[] {
  try {
    return readFileSync(file(), 'utf8').split(/\r?\n/).filter(Boolean).reverse();
  } catch {
    return [];
  }
}

export function saveHistory(lines: readonly string[]): void {
  try {
    // A line may hold a secret key.
    writeFileSync(file(), `${lines.toReversed().join('\n')}\n`, { mode: 0o600 });
  } catch {
    return;
  }
}
