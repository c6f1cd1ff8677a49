export {
  ChertError,
  fractionField,
  matrix,
  matrixSpace,
  polyRing,
  seriesRing,
  vectorSpace,
} from '@chert/ring';
export { type DirichletCharacter, type DirichletGroup, dirichletGroup } from './dirichlet.js';
export type { Group, GroupElement } from './group.js';
export { type ModularGroup, type ModularTransformation, PSL2Z } from './modular.js';
export { type Permutation, type SymmetricGroup, symmetricGroup } from './permutations.js';
