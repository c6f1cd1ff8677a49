import { type IntegerLike, toBigInt, toSize, wrongKind } from './arguments.js';
import { bitLength } from './bits.js';
import { checkBits } from './limits.js';
import { poll } from './limits/scope.js';

/** A source of uniform random integers. Make one with {@link createRng}. */
export class Rng {
  readonly #next: () => number;

  /** @internal */
  constructor(next32: () => number) {
    this.#next = next32;
  }

  /**
   * An integer in [0, 2^count).
   *
   * @example
   * createRng(1).bits(8) < 256n; // true
   */
  bits(count: IntegerLike): bigint {
    const size = toSize(count, 'bits');
    checkBits('bits', size);
    return this.#draw(size);
  }

  /**
   * An integer in [0, bound), of the same type as the bound.
   *
   * @throws `DOMAIN` unless the bound is positive.
   * @example
   * createRng(1).below(6) < 6; // true
   */
  below(bound: number): number;
  below(bound: bigint): bigint;
  below(bound: IntegerLike): IntegerLike {
    const n = toBigInt(bound, 'below');
    if (n <= 0n) throw wrongKind('below', 'a positive bound', bound);
    const size = bitLength(n - 1n);
    let x = this.#draw(size);
    while (x >= n) x = this.#draw(size);
    return typeof bound === 'number' ? Number(x) : x;
  }

  #draw(size: number): bigint {
    poll();
    if (size <= 32) return size === 0 ? 0n : BigInt(this.#next() >>> (32 - size));
    const lowBits = 32 * Math.ceil(size / 64);
    return (this.#draw(size - lowBits) << BigInt(lowBits)) | this.#draw(lowBits);
  }
}

/**
 * A generator that gives the same numbers for the same seed. It is not for secrets: functions that
 * take a generator draw from `crypto` when given none.
 *
 * @example
 * createRng(42).bits(100) === createRng(42).bits(100); // true
 */
export function createRng(seed: IntegerLike): Rng {
  // Blackman and Vigna's xoshiro128**. Every character of the seed is stirred into the state, whose
  // update is invertible, and a state of zeros is ruled out afterwards.
  let [a, b, c, d] = [0x9e3779b9, 0x243f6a88, 0xb7e15162, 0x6a09e667];
  const rotate = (x: number, k: number): number => (x << k) | (x >>> (32 - k));
  const next = (): number => {
    const result = Math.imul(rotate(Math.imul(b, 5), 7), 9);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = rotate(d, 11);
    return result >>> 0;
  };
  for (const character of toBigInt(seed, 'createRng').toString(16)) {
    const stirred = next() + character.charCodeAt(0);
    a = (a + Math.imul(stirred, 0x85ebca6b)) | 0;
  }
  if ((a | b | c | d) === 0) a = 1;
  for (let i = 0; i < 16; i++) next();
  return new Rng(next);
}

let system: Rng | undefined;

function systemRng(): Rng {
  const buffer = new Uint32Array(256);
  let left = 0;
  return new Rng(() => {
    if (left === 0) left = crypto.getRandomValues(buffer).length;
    const word = buffer[--left];
    buffer[left] = 0;
    return word;
  });
}

/** The caller's generator, or the system's secure one. */
export function toRng(value: unknown, operation: string): Rng {
  if (value === undefined) return (system ??= systemRng());
  if (value instanceof Rng) return value;
  throw wrongKind(operation, 'a generator from createRng', value);
}
