// Single terms of sequences. Where there is `bits`, the result must be below 2^bits.
import {
  fraction,
  int,
  integer,
  listOf,
  modulus,
  newIntegers,
  optional,
  size,
  tuple,
  word,
} from './kinds.mjs';

/**
 * A backstop, somewhat above the limit that TypeScript works out from the size of the result.
 *
 * @type {(name: string, bits: number) => Record<string, string>}
 */
const atMost = (name, bits) => ({ [`${name} <= Word(1) << ${bits}`]: 'the index is too large' });

const POSITIVE = { 'n >= 1': 'expected a positive index' };
const EVEN = { 'n >= 2 && n % 2 == 0': 'expected an even index of at least 2' };

/** @type {Record<string, import('./kinds.mjs').Kernel>} */
export default {
  partitions: { takes: { n: word }, gives: integer, runs: 'arith::partitions(n)' },
  bernoulli: {
    takes: { n: size },
    gives: fraction,
    requires: EVEN,
    limits: atMost('n', 24),
    runs: 'asTuple(arith::bernoulli(n))',
  },
  bernoulliRun: {
    about: 'B₂ₖ for from ≤ k < to.',
    takes: { from: size, to: size },
    gives: listOf(fraction),
    requires: { '1 <= from && from <= to': 'expected 1 <= from <= to' },
    limits: atMost('to', 15),
  },
  eulerNumber: {
    takes: { n: size },
    gives: integer,
    requires: EVEN,
    limits: atMost('n', 24),
    runs: 'arith::eulerNumber(n)',
  },
  harmonic: {
    takes: { n: size },
    gives: fraction,
    limits: atMost('n', 28),
    runs: 'asTuple(arith::harmonic(n))',
  },
  bell: {
    takes: { n: size, bits: size },
    gives: integer,
    requires: POSITIVE,
    limits: { ...atMost('n', 26), ...atMost('bits', 30) },
    runs: 'arith::bell(n, bits)',
  },
  stirling2: {
    takes: { n: word, k: size, bits: size },
    gives: integer,
    requires: POSITIVE,
    limits: { ...atMost('k', 26), ...atMost('bits', 30) },
    runs: 'arith::stirling2(n, k, bits)',
  },
  bellModulo: {
    about: 'It declines a modulus that is even, past a word, or has a factor of at most n.',
    takes: { n: size, m: modulus },
    gives: optional(integer),
    requires: POSITIVE,
    limits: atMost('n', 26),
  },
  landauRun: {
    about: 'g(n) for from ≤ n < to.',
    takes: { from: size, to: size },
    gives: listOf(integer),
    requires: { 'from <= to': 'expected from <= to' },
    limits: atMost('to', 21),
  },
  cyclotomic: {
    about: 'For square-free n.',
    takes: { n: word },
    gives: newIntegers,
    requires: POSITIVE,
  },
  eulerProductToTheSixth: {
    about: 'The first terms of Π (1 − xᵏ)⁶.',
    takes: { count: size },
    gives: newIntegers,
    limits: atMost('count', 26),
    runs: 'arith::eulerProductToTheSixth(count)',
  },
  rademacherSum: {
    about: 'Aₖ(n) is √(k/3) times the coefficient and the cosine of π times each angle.',
    takes: { k: word, n: word },
    gives: tuple({ coefficient: int, angles: listOf(fraction) }),
    requires: { 'k >= 1': 'expected a positive modulus' },
  },
};
