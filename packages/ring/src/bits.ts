// The sizes of bigints, which JavaScript does not tell.

const TWO_TO_THE_1000 = 1n << 1000n;

/** The number of bits of |n|. */
export function bitLength(n: bigint): number {
  const magnitude = n < 0n ? -n : n;
  if (magnitude <= 0xffffffffn) return 32 - Math.clz32(Number(magnitude));
  // Find a shift that leaves at most 1,000 bits. Each test costs no more than what it leaves.
  let shift = 0;
  let top = magnitude;
  for (let step = 2 ** 29; top >= TWO_TO_THE_1000; step /= 2) {
    const rest = top >> BigInt(step);
    if (rest === 0n) continue;
    top = rest;
    shift += step;
  }
  // The estimate is within 1 of the truth, so at least 1 and at most 31 bits remain.
  const dropped = Math.max(Math.floor(Math.log2(Number(top))) - 16, 0);
  return shift + dropped + 32 - Math.clz32(Number(top >> BigInt(dropped)));
}

/** log₂|n| to about 15 digits, for estimating sizes. */
export function log2(n: bigint): number {
  const dropped = Math.max(bitLength(n) - 64, 0);
  return dropped + Math.log2(Math.abs(Number(n >> BigInt(dropped))));
}

/** The binary digits of n ≥ 0, most significant first. */
export function* binaryDigits(n: bigint): Generator<boolean> {
  let first = true;
  for (const character of n.toString(16)) {
    const digit = parseInt(character, 16);
    for (let bit = first ? 31 - Math.clz32(digit) : 3; bit >= 0; bit--) {
      yield ((digit >> bit) & 1) === 1;
    }
    first = false;
  }
}
