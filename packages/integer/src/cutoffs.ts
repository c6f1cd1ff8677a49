// Sizes from which a native call beats V8's own arithmetic, measured by `npm run tune`. They are
// bounds and not bit counts, since comparing bigints is much cheaper than measuring them.

function twoTo(bits: number): bigint {
  return 1n << BigInt(bits);
}

/** For the smaller factor. */
export const NATIVE_PRODUCT: bigint = /* @__PURE__ */ twoTo(640);

/** For the divisor. */
export const NATIVE_DIVISION: bigint = /* @__PURE__ */ twoTo(1152);

/** V8 cannot be stopped, so a dividend from here on goes to a kernel, whatever its divisor. */
export const LONG_DIVIDEND: bigint = /* @__PURE__ */ twoTo(65_536);

/** For the modulus of a product of residues. */
export const NATIVE_RESIDUE: bigint = /* @__PURE__ */ twoTo(208);

/** From this modulus on, a product and a division by the fast methods are worth two calls. */
export const PLAIN_RESIDUE: bigint = /* @__PURE__ */ twoTo(8192);

/** For the number that is printed. */
export const NATIVE_FORMAT: bigint = /* @__PURE__ */ twoTo(256);

/** The digits of a decimal that is read. */
export const NATIVE_PARSE_DIGITS = 1200;

/** For the number that is tested. */
export const NATIVE_PRIMALITY = 1024n;

/** The bits of a power. */
export const NATIVE_POWER_BITS = 200;

/** Up to this degree, and this many words in all, a product modulo a polynomial over Q is one plain kernel. */
export const PLAIN_MODULUS = { degree: 15, words: 4096 };

/** Below this, integers are handled as doubles. */
export const SAFE = 9007199254740992n;

/** Below this, an integer is one word. */
export const WORD = 0x10000000000000000n;

/** Whether |n| < bound. */
export function isBelow(n: bigint, bound: bigint): boolean {
  return n >= 0n ? n < bound : -n < bound;
}
