// What GP and Mathematica call our constants and functions.
import { chained, type Syntax } from './syntax.js';

const CONSTANTS: Readonly<Record<string, string>> = {
  I: 'i',
  Pi: 'pi',
  E: 'e',
  Euler: 'euler',
  EulerGamma: 'euler',
  Catalan: 'catalan',
};

/** Our name for a constant, unless a variable has taken either name. */
export function ownConstant(name: string, isTaken: (name: string) => boolean): string {
  const isCapital = name.charCodeAt(0) < 97;
  if (!isCapital || !Object.hasOwn(CONSTANTS, name)) return name;
  return isTaken(name) || isTaken(CONSTANTS[name]) ? name : CONSTANTS[name];
}

// Only those functions are here whose arguments and conventions are Mathematica's too.
const CAPITALISED =
  /^(Sqrt|Exp|Log|(Sin|Cos|Tan)h?|Abs|Arg|Re|Im|Floor|Mod|Gamma|Zeta|Erf[ci]?|Bessel[JYIK]|Airy[AB]i|Factor|Factorial|Binomial|Fibonacci|EulerPhi|Det|Transpose)$/;
const INVERSE = /^Arc((?:Sin|Cos|Tan)h?)$/;
const FUNCTIONS: Readonly<Record<string, string>> = {
  Ceiling: 'ceil',
  Conjugate: 'conj',
  GCD: 'gcd',
  LCM: 'lcm',
  LogGamma: 'lgamma',
  PrimeQ: 'isPrime',
  MatrixRank: 'rank',
};

function ownFunction(name: string): string {
  if (CAPITALISED.test(name)) return name[0].toLowerCase() + name.slice(1);
  if (INVERSE.test(name)) return name.replace(INVERSE, 'a$1').toLowerCase();
  return Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : name;
}

/** Mathematica's `name[args]`. */
export function bracketedCall(name: string, args: readonly Syntax[], position: number): Syntax {
  if (name !== 'Log' || args.length !== 2)
    return { kind: 'call', name: ownFunction(name), args, position };
  const [base, z] = args.map((arg) => bracketedCall(name, [arg], position));
  return chained('product', [
    { syntax: z, inverted: false },
    { syntax: base, inverted: true },
  ]);
}
