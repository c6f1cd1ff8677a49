// Parsing and printing. This is not public API.
export { plainText, showCharacter } from '../text/characters.js';
export {
  type Algebra,
  algebraOf,
  coefficientOf,
  evaluate,
  evaluateTerms,
  rationalOf,
  wholeExponent,
} from '../text/evaluate.js';
export { parseTemplate, parseTerms, type Tables, type Vocabulary } from '../text/parser.js';
export { polynomialResidue } from '../text/polynomial-residues.js';
export {
  abridged,
  formatList,
  formatMultiple,
  formatSum,
  isAtom,
  isSum,
  LATEX,
  latexMatrix,
  type Notation,
  TEXT,
} from '../text/print.js';
export { layersOf, residueIn } from '../text/residues.js';
export {
  chained,
  childrenOf,
  findPart,
  located,
  mapCalls,
  mapLeaves,
  namesIn,
  type Operand,
  productOfColumn,
  type Ratio,
  type Syntax,
  syntaxError,
} from '../text/syntax.js';
export { TABLES } from '../text/tables.js';
export { toVariableName } from '../text/tokens.js';
