/** A value that Node's `console.log` shows as text. */
export interface Inspectable {
  /** @internal What `console.log` shows. */
  inspected(): string;
  /** @internal What `Number()` and `<` see, for a value that lies on the real line. */
  asNumber?(): number | undefined;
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

    /** Without a number to give, this does what JavaScript would. So templates and `+` give the text. */
    [Symbol.toPrimitive](hint: string): unknown {
      const number = hint === 'number' ? (this as Inspectable).asNumber?.() : undefined;
      if (number !== undefined) return number;
      const value: unknown = hint === 'string' ? this : this.valueOf();
      return typeof value === 'object' ? (this as { toString(): string }).toString() : value;
    }
  })();
