import { discreteLog, Zmod } from '@chert/nmod';
import { asInteger } from '../values.js';
import { type Argument, define, type Definition } from './definition.js';

const integer = (arg: Argument): bigint => asInteger(arg.exact());

export const RESIDUE_FUNCTIONS: Readonly<Record<string, Definition>> = {
  primitiveRoot: define('n', (n) => Zmod(integer(n)).primitiveRoot().value),
  multiplicativeOrder: define('a, n', (a, n) =>
    Zmod(integer(n)).from(integer(a)).multiplicativeOrder(),
  ),
  discreteLog: define('a, base, n', (a, base, n) =>
    discreteLog(integer(a), Zmod(integer(n)).from(integer(base))),
  ),
};
