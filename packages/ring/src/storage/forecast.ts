// Where coefficients grow, no bound tells the size of a result beforehand. So a computation is watched
// on its way, or tried on a smaller scale, and refused as soon as its growth points far past a limit.
import { log2 } from '../bits.js';
import type { Domain } from '../domain/domain.js';
import { ChertError } from '../errors.js';
import { MAX_INTEGER_BITS } from '../limits.js';
import { memoryBudget } from '../limits/scope.js';
import { MAX_VALUE_BYTES, type Measurer, Size } from '../limits/size.js';

/** From this size on, growth is taken to have settled in any ring. */
const SETTLED_BYTES = 1 << 21;
/** Without zero divisors nothing dies out later, so it has settled after this many steps. */
const SETTLED_STEPS = 32;
/** Half as many do for a value with this many bits. */
const MANY_DIGITS = 2048;
/** Growth is the result's own only once it is this many times as large as the operands. */
const PAST_OPERANDS = 8;
/** From this many bits on, the sum or the cancellation of a few terms hardly changes a height. */
const SETTLED_HEIGHT = 4096;
/** The room that is left for a forecast to be wrong. */
const MARGIN = 4;

/** A computation whose result, after n steps, takes memory in proportion to a power of n. */
export interface Growth<T> {
  readonly values: Measurer<T>;
  /** The ring that the values, or their coefficients, lie in. */
  readonly ring: Domain<unknown>;
  /** The highest that the power can be over the integers: 1 for an element, and 2 for a polynomial. */
  readonly order: 1 | 2;
  /** The variables of the values that are not the ring's, besides a polynomial's first. */
  readonly variables?: number;
  /** Whether a value may be this large only because the operands are, or may yet stop growing. */
  isTransient?(value: T, size: Size, steps: number): boolean;
  /** Whether it is known to have settled, small as it may be. */
  hasSettled?(size: Size, steps: number): boolean;
}

/** Watches a computation that works by doubling. Steps are given by their logarithms to base 2. */
export class Forecast<T> {
  readonly #order: number;
  readonly #hopeless: number;
  #previous: { size: Size; logSteps: number; isSettled: () => boolean } | undefined;

  constructor(
    private readonly growth: Growth<T>,
    private readonly logGoal: number,
  ) {
    const { ring, order, variables = 0 } = growth;
    // Balls stop growing at their precision. Elsewhere, each variable adds a direction to grow in.
    const isExact = ring.is('exact') !== false;
    this.#order =
      (isExact ? order : order - 1) + Math.min(variables + ring.variables().length, 3 - order);
    this.#hopeless = Math.min(MAX_VALUE_BYTES, MARGIN * memoryBudget());
  }

  /** Whether something of this size could pass a limit, if it grew as fast as it can. */
  isAtRisk(bytes: number, logSteps = 0): boolean {
    const reach = 2 ** (this.logGoal - logSteps);
    return (
      bytes * reach ** this.#order > this.#hopeless / MARGIN || 8 * bytes * reach > MAX_INTEGER_BITS
    );
  }

  observe(value: T, logSteps: number): void {
    const { growth } = this;
    if (!this.isAtRisk(Size.of(growth.values, [value], true).bytes, logSteps)) return;
    const [size, steps] = [Size.of(growth.values, [value]), 2 ** logSteps];
    const previous = this.#previous;
    const isSettled = (): boolean =>
      (size.bytes >= SETTLED_BYTES || (growth.hasSettled?.(size, steps) ?? false)) &&
      !growth.isTransient?.(value, size, steps);
    this.#previous = { size, logSteps, isSettled };
    if (!previous) return;
    const excess = this.#excess(previous.size, size, logSteps - previous.logSteps, logSteps);
    if (excess && previous.isSettled())
      throw new ChertError('LIMIT', `the result is growing ${excess}`);
  }

  /** The limit that the result will pass if it goes on as between these two sizes, if any. */
  #excess(before: Size, now: Size, doublings: number, logSteps: number): string | undefined {
    const isLarge = before.bytes >= SETTLED_BYTES;
    const atGoal = (part: 'bytes' | 'digits' | 'height', highest: number): number => {
      const seen = Math.log2(now[part] / before[part]) / doublings;
      // Slower growth, such as a logarithm's, looks like a fraction of a power while values are small.
      const whole = Math.floor(seen + 0.2);
      if (!(whole >= 1)) return 0;
      const power = Math.min(seen, isLarge ? Infinity : whole, highest);
      return now[part] * 2 ** (power * (this.logGoal - logSteps));
    };
    // A line through two points lies above the power of at most 1 that does, so this needs little margin.
    if (before.height >= SETTLED_HEIGHT && atGoal('height', 1) > 1.01 * MAX_INTEGER_BITS) {
      return 'towards an integer of more than 2^30 bits';
    }
    const bytes = Math.max(
      atGoal('digits', this.#order) / 8,
      isLarge ? atGoal('bytes', this.#order) : 0,
    );
    if (bytes <= this.#hopeless) return undefined;
    const limit = this.#hopeless < MAX_VALUE_BYTES ? 'memoryBytes' : '1 GiB';
    return `towards far more than ${limit}`;
  }
}

/** The growth of a result whose operands have this size, which is measured only if it matters. */
export function growthFrom<T>(
  values: Measurer<T>,
  ring: Domain<unknown>,
  order: 1 | 2,
  measureOperands: () => Size,
): Growth<T> {
  let operands: Size | undefined;
  return {
    values,
    ring,
    order,
    hasSettled: ({ digits }, steps) =>
      steps >= (digits >= MANY_DIGITS ? SETTLED_STEPS / 2 : SETTLED_STEPS) &&
      ring.is('integralDomain') === true,
    isTransient(_, { digits, height }) {
      operands ??= measureOperands();
      return digits < PAST_OPERANDS * operands.digits && height <= PAST_OPERANDS * operands.height;
    },
  };
}

/** A computation of fewer steps is not worth a rehearsal. */
export const LEAST_REHEARSED = 64;

/**
 * Refuses a computation of `goal` steps, each of which adds about `stepBytes` to a coefficient, if
 * trials of a few steps show that it cannot fit. They cost a few hundredths of the whole. A trial may
 * give `undefined`, to say that there will be no result.
 */
export function rehearse<T>(
  growth: Growth<T>,
  goal: number,
  stepBytes: number,
  trial: (steps: number) => T | undefined,
): void {
  const forecast = new Forecast(growth, Math.log2(goal));
  if (!forecast.isAtRisk(stepBytes)) return;
  const most = Math.min(Math.max(goal / 64, Math.min(goal / 8, 64)), 2 ** 24);
  for (let steps = 2; steps <= most; steps *= 2) {
    const value = trial(steps);
    if (value === undefined) return;
    forecast.observe(value, Math.log2(steps));
  }
}

/** `mul`, watching the squarings of an e-th power by plain square-and-multiply. */
export function watchingPower<T>(
  growth: Growth<T>,
  e: bigint,
  mul: (a: T, b: T) => T,
): (a: T, b: T) => T {
  const forecast = new Forecast(growth, log2(e));
  // The exponent so far is exact while it is small, and then its logarithm is nearly so.
  let logSteps = 0;
  return (a, b) => {
    if (a === b) forecast.observe(a, logSteps++);
    else logSteps += Math.log2(1 + 2 ** -logSteps);
    return mul(a, b);
  };
}

/**
 * The growth of powers in an algebra of this dimension. A nilpotent part grows only for that many
 * steps. After those, each coordinate either grows exponentially, or stays within a few times the
 * dimension times the size of the operands.
 */
export function growthOfPowers<T>(
  values: Measurer<T>,
  ring: Domain<unknown>,
  dimension: number,
  operands: readonly T[],
): Growth<T> {
  return {
    values,
    ring,
    order: 1,
    hasSettled: ({ bytes }) => bytes >= 16 * dimension ** 2 * Size.of(values, operands, true).bytes,
    // The powers of a root of unity keep small coefficients, however their number varies.
    isTransient: (_, { height }, steps) =>
      steps < dimension - 1 || (height < 64 && ring.variables().length === 0),
  };
}
