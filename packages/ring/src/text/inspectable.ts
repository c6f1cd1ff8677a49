/** A value that Node's `console.log` shows as text. */
export interface Inspectable {
  /** @internal What `console.log` shows. */
  inspected(): string;
}

/** esbuild never drops a class with a computed key, so the only such class is made by a call that it may drop. */
export const Inspectable: abstract new () => Inspectable = /* @__PURE__ */ (() =>
  class {
    inspected(): string {
      return (this as { toString(): string }).toString();
    }

    [Symbol.for('nodejs.util.inspect.custom')](): string {
      return this.inspected();
    }
  })();
