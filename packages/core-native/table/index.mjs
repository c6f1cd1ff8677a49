// The table of kernels. tools/kernels derives from it the C++ that checks and calls each kernel, the
// TypeScript types, the shared constants and the ABI number. Each area has a file in native/kernels.
import ballDigits from './ball-digits.mjs';
import ballLists from './ball-lists.mjs';
import balls from './balls.mjs';
import binary from './binary.mjs';
import elementary from './elementary.mjs';
import elements from './elements.mjs';
import integerLists from './integer-lists.mjs';
import integers from './integers.mjs';
import polynomials from './polynomials.mjs';
import primes from './primes.mjs';
import residues from './residues.mjs';
import sequences from './sequences.mjs';
import settings from './settings.mjs';
import sparse from './sparse.mjs';

export const AREAS = {
  settings,
  integers,
  primes,
  elements,
  residues,
  polynomials,
  binary,
  integerLists,
  sparse,
  balls,
  ballDigits,
  ballLists,
  elementary,
  sequences,
};
