import { ALGEBRAIC_FUNCTIONS } from './algebraic.js';
import type { Definition } from './definition.js';
import { FIELD_FUNCTIONS } from './fields.js';
import { GROUP_FUNCTIONS } from './groups.js';
import { INTEGER_FUNCTIONS } from './integers.js';
import { MATRIX_FUNCTIONS } from './matrices.js';
import { NUMERIC_FUNCTIONS } from './numeric.js';
import { POLYNOMIAL_FUNCTIONS } from './polynomials.js';
import { RESIDUE_FUNCTIONS } from './residues.js';
import { SEQUENCE_FUNCTIONS } from './sequences.js';

/** Where two topics have one name, the later definition covers both meanings. */
export const TOPICS: Readonly<Record<string, Readonly<Record<string, Definition>>>> = {
  Integers: { ...INTEGER_FUNCTIONS, ...RESIDUE_FUNCTIONS },
  'Polynomials and series': POLYNOMIAL_FUNCTIONS,
  Matrices: MATRIX_FUNCTIONS,
  'Finite fields': FIELD_FUNCTIONS,
  'Elementary and special functions': NUMERIC_FUNCTIONS,
  Sequences: SEQUENCE_FUNCTIONS,
  'Algebraic and exact numbers': ALGEBRAIC_FUNCTIONS,
  Groups: GROUP_FUNCTIONS,
};

export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  Object.values(TOPICS).flatMap((functions) => Object.entries(functions)),
);
