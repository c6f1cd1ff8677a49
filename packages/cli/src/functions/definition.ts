import type { Domain, Series } from '@chert/ring';
import type { LazyOperand } from '../lacunary.js';
import { asInteger, type Operand, type Value } from '../values.js';

/** An argument that has not been worked out yet. */
export interface Argument {
  /** Its value over the rationals, whatever the modulus: for counts, exponents and integers. */
  exact(): Value;
  /** Its value over the calculator's coefficients. */
  value(): Value;
  /** The same, but a polynomial with wide gaps stays a list of terms. */
  lazy(): LazyOperand;
  /** Its expansion as a power series, to n terms. */
  series(n: bigint): Series<Operand>;
  /** Its value in an exact domain, which reads the expression by its own rules. */
  within<E>(R: Domain<E>): E;
  /** The calculator's coefficients. */
  readonly base: Domain<Operand>;
  /** The bits to work at. Asking for them marks the result as one that more bits may improve. */
  prec(): number;
}

export interface Definition {
  /** As `help` shows them. Those that are optional end in `?`, and `…` stands for any number. */
  readonly parameters: string;
  readonly least: number;
  readonly most: number;
  call(...args: Argument[]): unknown;
}

export function define(parameters: string, call: Definition['call']): Definition {
  const names = parameters.split(', ');
  const least = names.filter((name) => !/[?…]$/.test(name)).length;
  return { parameters, least, most: parameters.endsWith('…') ? Infinity : names.length, call };
}

export function onIntegers(parameters: string, call: (...args: bigint[]) => unknown): Definition {
  return define(parameters, (...args) => call(...args.map((arg) => asInteger(arg.exact()))));
}
