import type { Definition } from './definition.js';
import { FIELD_FUNCTIONS } from './fields.js';
import { INTEGER_FUNCTIONS } from './integers.js';
import { MATRIX_FUNCTIONS } from './matrices.js';
import { NUMERIC_FUNCTIONS } from './numeric.js';
import { POLYNOMIAL_FUNCTIONS } from './polynomials.js';
import { RESIDUE_FUNCTIONS } from './residues.js';
import { SEQUENCE_FUNCTIONS } from './sequences.js';

export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  Object.entries({
    ...INTEGER_FUNCTIONS,
    ...RESIDUE_FUNCTIONS,
    ...POLYNOMIAL_FUNCTIONS,
    ...MATRIX_FUNCTIONS,
    ...FIELD_FUNCTIONS,
    ...NUMERIC_FUNCTIONS,
    ...SEQUENCE_FUNCTIONS,
  }),
);
