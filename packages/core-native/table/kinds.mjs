// The kinds of value that cross the boundary.

/**
 * How an adapter hands an argument over. native/boundary/kernel.hpp says what each means.
 *
 * @typedef {'number' | 'flag' | 'bigint' | 'text' | 'input' | 'output' | 'record'} Passing
 */

/**
 * @typedef {object} Parameter
 * @property {Passing} passing
 * @property {string} ts Its type in TypeScript.
 * @property {string} cpp The type that the kernel sees.
 * @property {string} read A C++ expression that checks and converts `$`, which is its slot.
 */

/**
 * @typedef {object} Result
 * @property {string} ts
 * @property {string} cpp
 * @property {string} [value] A C++ expression for it, if the body returns nothing.
 */

/**
 * A kernel's checks run in the order in which they stand here. They and `runs` are C++ expressions
 * in its parameters. In a check, a size is a 64-bit word on every host.
 *
 * @typedef {object} Kernel
 * @property {string} [about]
 * @property {Record<string, Parameter>} takes
 * @property {Result} [gives]
 * @property {string[]} [lengths] What the lengths of its arrays must satisfy.
 * @property {Record<string, string>} [requires] Conditions, each with the message of its `DOMAIN`.
 * @property {Record<string, string>} [limits] Conditions, each with the message of its `LIMIT`.
 * @property {string} [runs] By default, the function of its name in native/kernels.
 * @property {string} [shortcut] A function for the shortest operands, as native/boundary/kernel.hpp describes.
 * @property {boolean} [background] Whether it can also run on a thread of its own.
 */

/** @type {(cpp: string, read: string, ts?: string) => Parameter} */
const numeric = (cpp, read, ts = 'number') => ({ passing: 'number', ts, cpp, read });

/** @type {(read: string) => Parameter} */
const bigint = (read) => ({ passing: 'bigint', ts: 'bigint', cpp: 'Integer', read });

/** @type {(passing: Passing, cpp: string, read: string) => Parameter} */
const array = (passing, cpp, read) => ({ passing, ts: 'Words', cpp, read });

export const double = numeric('double', '$.number');
/** A natural number of at most 48 bits. */
export const word = numeric('Word', 'readWord($)');
/** A natural number that fits the host's `size_t` too. */
export const size = numeric('size_t', 'readSize($)');
/** A size that is small enough for a few products of two such to be added in a word. */
export const count = numeric('size_t', 'readCount($)');
/** The bits of a ball's midpoint. */
export const precision = numeric('size_t', 'readPrecision($)');

/** @type {Parameter} */
export const flag = { passing: 'flag', ts: 'boolean', cpp: 'bool', read: '$.number != 0' };
/** @type {Parameter} */
export const text = { passing: 'text', ts: 'string', cpp: 'std::string_view', read: '$.text()' };

/** @type {(name: string) => Parameter} One of the enumerations of constants.mjs. */
export const choice = (name) => numeric(name, `readChoice<${name}>($)`, name);

export const integer = bigint('IntegerView($)');
export const positive = bigint('IntegerView($, requirePositive)');
export const modulus = bigint('IntegerView($, requireModulus)');
/** Odd, at least 3, and short enough to test for primality. */
export const odd = bigint('IntegerView($, requireOdd)');

export const words = array('input', 'In', '$.words()');
/** An array that the kernel writes to. It may overlap no other argument. */
export const wordsOut = array('output', 'Out', 'readOutput($)');
/** A list of integers, as native/zz/list.hpp sets it out. */
export const integers = array('input', 'zz::List', 'zz::List($.words())');
/** A list of balls, as native/arb/lists/list.hpp sets it out. */
export const ballList = array('input', 'arb::List', 'arb::List($.words())');

/** The index of a prepared finite ring. */
export const ring = numeric('nmod::Ring', 'readRing(call, $)', 'RingIndex');
/** The same for a ring that must be Z/n. */
export const residues = numeric('nmod::Residues', 'readResidues(call, $)', 'RingIndex');
/** Whole elements of the kernel's `ring`. */
export const elements = array('input', 'In', 'wholeElements(ring, $.words())');
export const elementsOut = array('output', 'Out', 'wholeElements(ring, readOutput($))');

/** @type {Parameter} A complex ball, as a record of native/arb/record.hpp. */
export const ball = { passing: 'record', ts: 'Placed', cpp: 'arb::Complex', read: 'readBall($)' };

/** @type {Parameter} The same, left as words. They are good only until the kernel first polls. */
export const record = { passing: 'record', ts: 'Placed', cpp: 'In', read: '$.words()' };

// Results. `double`, `size`, `flag`, `integer` and `ball` serve as results too. A ball comes
// back through the arena, so it cannot be a part of a tuple or of a list.

/** @type {Result} */
export const int = { ts: 'number', cpp: 'int' };
/** @type {Result} */
export const string = { ts: 'string', cpp: 'std::string' };
/** @type {Result} */
export const newWords = { ts: 'Words', cpp: 'GrowingWords' };
/** @type {Result} */
export const newIntegers = { ts: 'Words', cpp: 'zz::Builder' };
/** @type {Result} The items of a list of integers. */
export const bigints = { ts: 'bigint[]', cpp: 'zz::List' };
/** @type {Result} Records that follow one another. */
export const balls = { ts: 'Placed', cpp: 'std::vector<arb::Complex>' };

/** @type {(output: string) => Result} The elements of an output, without its leading zeros. */
export const lengthOf = (output) => ({
  ts: 'number',
  cpp: 'size_t',
  value: `ring.length(ring.normalised(${output}))`,
});

/** @type {(output: string) => Result} The same for an array of bits. */
export const bitsOf = (output) => ({ ts: 'number', cpp: 'size_t', value: `bitLength(${output})` });

/** @type {(item: Result) => Result} */
export const optional = ({ ts, cpp }) => ({
  ts: `${ts} | undefined`,
  cpp: `std::optional<${cpp}>`,
});

/** @type {(item: Result) => Result} */
export const listOf = ({ ts, cpp }) => ({ ts: `Array<${ts}>`, cpp: `std::vector<${cpp}>` });

/** @type {(parts: Record<string, Result>) => Result} */
export function tuple(parts) {
  const entries = Object.entries(parts);
  return {
    ts: `[${entries.map(([name, { ts }]) => `${name}: ${ts}`).join(', ')}]`,
    cpp: `std::tuple<${entries.map(([, { cpp }]) => cpp).join(', ')}>`,
  };
}

export const fraction = tuple({ num: integer, den: integer });

/** The numbers of a `Grid` of native/base/grid.hpp, in their order. */
export const grid = {
  rows: count,
  cols: count,
  from: count,
  rowStep: count,
  colStep: count,
  to: count,
  toStep: count,
};
export const GRID = `Grid{${Object.keys(grid).join(', ')}}`;
