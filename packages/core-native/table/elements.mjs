// Operations on single elements, each of which would take several calls otherwise.
import { integer, integers, newIntegers, positive, residues, tuple } from './kinds.mjs';

/** @type {Record<string, import('./kinds.mjs').Kernel>} */
export default {
  residueProduct: {
    takes: { ring: residues, a: integer, b: integer },
    gives: { ts: 'bigint', cpp: 'Scratch' },
    lengths: ['limbsOf(a).size() <= ring.limbs()', 'limbsOf(b).size() <= ring.limbs()'],
  },
  zzMulModulo: {
    about: 'f·g/den modulo m over Q, in lowest terms. It takes quadratic time.',
    takes: { f: integers, g: integers, den: positive, m: integers },
    gives: tuple({ num: newIntegers, den: integer }),
    lengths: ['f.size() < m.size() && g.size() < m.size()', '!m[m.size() - 1].isZero()'],
    runs: 'zz::multiplyModulo(f, g, den, m)',
  },
};
