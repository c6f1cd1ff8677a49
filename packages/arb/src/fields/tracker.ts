// How the operations on balls reach `integrate` while it runs an integrand.
import { wrapCallbacks } from '@chert/ring/internal/limits';
import type { Syntax } from '@chert/ring/internal/text';
import type { Call, Value } from '../driver/call.js';
import type { Definition } from '../driver/definition.js';
import type { Elementary } from '../elementary/functions.js';
import type { Num } from '../number/num.js';
import type { NumericField } from './numeric-field.js';
import type { Numeric } from './numeric.js';

/** What is known of an operand, as a function of the variable of integration. */
export interface Trace {
  /** It holds the values on a piece of the path. */
  readonly along: Num;
  /** It holds those of a function that agrees on the path, and is holomorphic on an ellipse about the piece. */
  readonly around: Num;
  /** Whether it is the same all over the ellipse. */
  readonly isFixed: boolean;
}

/** The `around` of a result. It is not finite unless the result has such a continuation. */
export type Continuation = (...operands: Trace[]) => Num;

/** The operations whose continuations the tracker knows. */
export type Operation =
  Elementary | 'add' | 'sub' | 'mul' | 'div' | 'neg' | 'inv' | 'pow' | 'root' | 'atan2' | 'from';

/** The tests that an integrand may branch on. */
export type Test = 'lt' | 'le' | 'gt' | 'ge' | 'equals' | 'contains' | 'overlaps' | 'isFinite';

/** An algorithm on lists of balls. `isAround` says that its results must be holomorphic, or not finite. */
export type ListAlgorithm<E extends Numeric<E>> = (
  R: NumericField<E>,
  lists: (readonly E[])[],
  isAround: boolean,
) => readonly E[];

/**
 * It follows the balls that vary, which are those computed from the argument of an integrand. An operation hands
 * them over, together with its ordinary self, which is called with the tracker turned off. One that does not, and so
 * reads the record of such a ball, makes the integrand not finite. A new operation is therefore safe as it is.
 */
export interface Tracker {
  varies(value: unknown): boolean;
  follow<T>(rule: Operation | Continuation, operands: readonly unknown[], ordinary: () => T): T;
  /** The same for a special function. */
  followCall<A>(call: Call, f: Definition): Value<A>;
  /** The same for an algorithm whose results are meromorphic in the entries of the lists. */
  followLists<E extends Numeric<E>>(
    R: NumericField<E>,
    lists: (readonly E[])[],
    algorithm: ListAlgorithm<E>,
  ): readonly E[];
  /** The value of a template, or `undefined` if nothing in it varies. */
  followTemplate<E extends Numeric<E>>(R: NumericField<E>, syntax: Syntax): E | undefined;
  /** The answer to a test at a point of the path. */
  decide(test: Test, a: unknown, b?: unknown): boolean;
  /** Whether an algorithm may take the two as equal. It must also be right if this says no and they are. */
  isKnownEqual(a: unknown, b: unknown): boolean;
  /** A size by which an algorithm chooses a pivot. */
  magnitude(ordinary: () => number): number;
  /** Looks at the balls for a purpose that has no bearing on the integrand's value. */
  aside<T>(look: () => T): T;
}

/** It is set only while an integrand runs. */
export let tracker: Tracker | undefined;

export function withTracker<T>(next: Tracker | undefined, body: () => T): T {
  wrapCallbacks(untracked);
  const previous = tracker;
  tracker = next;
  try {
    return body();
  } finally {
    tracker = previous;
  }
}

/** What an `onProgress` computes is no part of the integrand. */
function untracked(callback: () => void): void {
  withTracker(undefined, callback);
}

/** The tracker, if one of the operands varies. */
export function trackerOf(a: unknown, b?: unknown): Tracker | undefined {
  return tracker !== undefined && (tracker.varies(a) || tracker.varies(b)) ? tracker : undefined;
}
