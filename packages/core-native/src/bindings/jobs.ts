/** A kernel that is running on a thread of its own. */
export interface Job<T> {
  /** Blocks for at most this long, and says whether the kernel has ended. */
  wait(milliseconds: number): boolean;
  /** From 0 to 1, for the kernels that can tell. */
  progress(): number;
  stop(): void;
  /** Waits for the end, and returns or throws what the kernel did. */
  result(): T;
}

export type Jobs<Kernels> = {
  readonly [K in keyof Kernels]: Kernels[K] extends (...args: infer Arguments) => infer Result
    ? (...args: Arguments) => Job<Result>
    : never;
};
