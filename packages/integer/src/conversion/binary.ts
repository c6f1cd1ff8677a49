import { native } from '@chert/core-native/kernels';
import { ChertError, type IntegerLike } from '@chert/ring';
import {
  bitLength,
  mapList,
  toBigInt,
  toChoice,
  toOptions,
  toSize,
  wrongKind,
} from '@chert/ring/internal/arguments';
import { checkBits } from '@chert/ring/internal/limits';

/** Which byte comes first: the most significant (the default) or the least. */
export type Endian = 'big' | 'little';

function isBig(endian: unknown, operation: string): boolean {
  return toChoice(endian ?? 'big', ['big', 'little'], operation) === 'big';
}

function toNatural(n: unknown, operation: string): bigint {
  const x = toBigInt(n, operation);
  if (x < 0n) throw wrongKind(operation, 'a number of at least 0', n);
  return x;
}

/** The items of a list, each of which must fit in that many bits. */
function toUnsigned(list: unknown, bits: bigint, operation: string): bigint[] {
  return mapList(list, operation, (item) => {
    const x = toBigInt(item, operation);
    if (x >> bits !== 0n) throw wrongKind(operation, `values in [0, 2^${bits})`, item);
    return x;
  });
}

function limbsOf(x: bigint, count: number): BigUint64Array<ArrayBuffer> {
  const limbs = new BigUint64Array(count);
  if (count === 1) limbs[0] = x;
  else native().writeWords(limbs, 0, count, x);
  return limbs;
}

/**
 * The 64-bit words of n, least significant first. Zero has none.
 *
 * @throws `DOMAIN` if n is negative.
 * @example
 * [...toLimbs(2n ** 64n + 5n)]; // [5n, 1n]
 */
export function toLimbs(n: IntegerLike): BigUint64Array {
  const x = toNatural(n, 'toLimbs');
  return limbsOf(x, Math.ceil(bitLength(x) / 64));
}

/**
 * The number with these 64-bit words, least significant first.
 *
 * @example
 * fromLimbs([5n, 1n]); // 18446744073709551621n
 */
export function fromLimbs(limbs: ArrayLike<IntegerLike>): bigint {
  const words =
    limbs instanceof BigUint64Array
      ? limbs
      : BigUint64Array.from(toUnsigned(limbs, 64n, 'fromLimbs'));
  checkBits('fromLimbs', 64 * words.length);
  return words.length === 1 ? words[0] : native().readWords(words, 0, words.length);
}

/**
 * The bytes of n: as few as possible, which is none for zero, or exactly `length`.
 *
 * @throws `DOMAIN` if n is negative or does not fit in `length` bytes.
 * @example
 * [...toBytes(0x010203)]; // [1, 2, 3]
 * [...toBytes(258, { endian: 'little', length: 4 })]; // [2, 1, 0, 0]
 */
export function toBytes(
  n: IntegerLike,
  options?: { endian?: Endian; length?: number },
): Uint8Array {
  const x = toNatural(n, 'toBytes');
  const { endian, length } = toOptions(options, ['endian', 'length'], 'toBytes');
  const needed = Math.ceil(bitLength(x) / 8);
  const size = length === undefined ? needed : toSize(length, 'toBytes');
  checkBits('toBytes', 8 * size);
  if (size < needed) {
    throw new ChertError('DOMAIN', `toBytes: the number needs ${needed} bytes, not ${size}`);
  }
  const bytes = new Uint8Array(size);
  if (needed <= 8) {
    const [low, high] = [Number(x & 0xffffffffn), Number(x >> 32n)];
    for (let i = 0; i < needed; i++) bytes[i] = (i < 4 ? low : high) >>> (8 * (i % 4));
  } else {
    bytes.set(new Uint8Array(limbsOf(x, Math.ceil(needed / 8)).buffer, 0, needed));
  }
  return isBig(endian, 'toBytes') ? bytes.reverse() : bytes;
}

/**
 * The natural number with these bytes.
 *
 * @example
 * fromBytes(Uint8Array.of(1, 0)); // 256n
 */
export function fromBytes(
  bytes: ArrayLike<number> | ArrayBuffer | DataView,
  options?: { endian?: Endian },
): bigint {
  const big = isBig(toOptions(options, ['endian'], 'fromBytes').endian, 'fromBytes');
  const source = toByteArray(bytes);
  const { length } = source;
  if (length <= 8) {
    const halves = [0, 0];
    for (let i = 0; i < length; i++)
      halves[i >> 2] += source[big ? length - 1 - i : i] * 256 ** (i % 4);
    return (BigInt(halves[1]) << 32n) | BigInt(halves[0]);
  }
  checkBits('fromBytes', 8 * length);
  const limbs = new BigUint64Array(Math.ceil(length / 8));
  const view = new Uint8Array(limbs.buffer, 0, length);
  view.set(source);
  if (big) view.reverse();
  return fromLimbs(limbs);
}

function toByteArray(bytes: unknown): Uint8Array {
  if (bytes instanceof Uint8Array) return bytes;
  // A buffer that has been transferred is empty, and no view of it can be made or measured.
  if (bytes instanceof ArrayBuffer)
    return bytes.byteLength > 0 ? new Uint8Array(bytes) : new Uint8Array();
  if (bytes instanceof DataView) {
    if (bytes.buffer.byteLength === 0) return new Uint8Array();
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }
  return Uint8Array.from(toUnsigned(bytes, 8n, 'fromBytes'), Number);
}
