import { binaryDigits, bitLength } from '../bits.js';
import { poll } from '../limits/scope.js';

/** Returns aᵉ for e ≥ 1, by squaring and multiplying from the top bit. */
export function power<T>(a: T, e: bigint, mul: (x: T, y: T) => T): T {
  let result: T | undefined;
  for (const bit of binaryDigits(e)) {
    poll();
    if (result !== undefined) result = mul(result, result);
    if (bit) result = result === undefined ? a : mul(result, a);
  }
  return result!;
}

/**
 * The same by sliding windows of at most `widest` bits. Where values grow, their table of powers costs more than it
 * saves.
 */
export function powerByWindows<T>(a: T, e: bigint, mul: (x: T, y: T) => T, widest: number): T {
  const width = Math.min(widest, windowFor(bitLength(e)));
  const oddPowers = [a];
  const square = width > 1 ? mul(a, a) : a;
  while (oddPowers.length < 2 ** (width - 1)) oddPowers.push(mul(oddPowers.at(-1)!, square));

  let result: T | undefined;
  const squareResult = (times: number): void => {
    for (; times > 0 && result !== undefined; times--) result = mul(result, result);
  };
  const applyWindow = (value: number, length: number): void => {
    const zeros = 31 - Math.clz32(value & -value);
    squareResult(length - zeros);
    const factor = oddPowers[value >> (zeros + 1)];
    result = result === undefined ? factor : mul(result, factor);
    squareResult(zeros);
  };

  let [value, length] = [0, 0];
  for (const bit of binaryDigits(e)) {
    poll();
    if (length === 0 && !bit) {
      squareResult(1);
      continue;
    }
    value = 2 * value + Number(bit);
    if (++length < width) continue;
    applyWindow(value, length);
    [value, length] = [0, 0];
  }
  if (length > 0) applyWindow(value, length);
  return result!;
}

/** The width that minimises the table's 2^(w−1) products plus one product for every w + 1 bits. */
function windowFor(bits: number): number {
  let width = 1;
  while (2 ** (width - 1) * (width + 1) * (width + 2) < bits) width++;
  return width;
}

/** Combines a non-empty list in a balanced tree, keeping its order, so that operands stay alike. */
export function foldBalanced<T>(items: readonly T[], combine: (x: T, y: T) => T): T {
  const fold = (from: number, to: number): T => {
    if (to - from === 1) return items[from];
    poll();
    const middle = (from + to) >>> 1;
    return combine(fold(from, middle), fold(middle, to));
  };
  return fold(0, items.length);
}
