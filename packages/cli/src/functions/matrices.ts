import type { FieldElement } from '@chert/fq';
import { hermiteForm, lll, smithForm, ZZ } from '@chert/integer';
import { type Matrix, matrix } from '@chert/ring';
import { Vector } from '@chert/ring/internal/matrices';
import { alike } from '../domains.js';
import { asMatrix, asOperand, isFieldElement, type Operand, type Value } from '../values.js';
import { define, type Definition } from './definition.js';

function onMatrix(call: (A: Matrix<Operand>) => unknown): Definition {
  return define('[[rows]]', (A) => call(asMatrix(A.value())));
}

function matrixOrElement(value: Value): Matrix<Operand> | FieldElement {
  return isFieldElement(value) ? value : asMatrix(value);
}

function onLattice(call: (A: Matrix<bigint>) => Matrix<bigint>): Definition {
  return define('[[rows]]', (A) => call(matrix(ZZ, asMatrix(A.exact()).toArray())).toArray());
}

export const MATRIX_FUNCTIONS: Readonly<Record<string, Definition>> = {
  transpose: onMatrix((A) => A.transpose()),
  trace: define('[[rows]] or element', (A) => matrixOrElement(A.value()).trace()),
  det: onMatrix((A) => A.det()),
  rank: onMatrix((A) => A.rank()),
  rref: onMatrix((A) => A.rref()),
  nullspace: onMatrix((A) => A.nullspace()),
  charpoly: onMatrix((A) => A.charpoly()),
  solve: define('[[rows]], [b]', (rows, rightSide) => {
    const [left, b] = alike(asMatrix(rows.value()), asOperand(rightSide.value()));
    const A = asMatrix(left);
    return b instanceof Vector ? A.solve(b as Vector<Operand>) : A.solve(asMatrix(b));
  }),
  hermiteForm: onLattice(hermiteForm),
  smithForm: onLattice(smithForm),
  lll: onLattice((A) => lll(A)),
};
