// Matrices and vectors, and their algorithms. This is not public API.
export type { MatrixAlgorithms } from '../matrix/algorithms.js';
export { berkowitz } from '../matrix/berkowitz.js';
export { Dense, range } from '../matrix/dense.js';
export { pivotProduct } from '../matrix/determinant.js';
export {
  complementOf,
  echelon,
  type Echelon,
  nullspaceOf,
  placing,
  solutionOf,
  solveByElimination,
} from '../matrix/echelon.js';
export { eliminateFractionFree } from '../matrix/fraction-free.js';
export { characteristicPolynomial, minimalPolynomial } from '../matrix/krylov.js';
export { backward, decompose, forward } from '../matrix/lu.js';
export { isMatrixMarket } from '../matrix/market.js';
export { Matrix } from '../matrix/matrix.js';
export { singular } from '../matrix/solve.js';
export { toMatrix } from '../matrix/spaces.js';
export { Vector } from '../matrix/vector.js';
