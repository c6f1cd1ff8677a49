import { ChertError, type Matrix as PublicMatrix } from '@chert/ring';
import { wrongKind } from '@chert/ring/internal/arguments';
import { Matrix } from '@chert/ring/internal/matrices';
import type { IntegerMatrix } from '../storage/integers.js';

export function toIntegerMatrix(M: PublicMatrix<bigint>, operation: string): IntegerMatrix {
  if (!(M instanceof Matrix))
    throw wrongKind(operation, 'a matrix such as matrix(ZZ, [[1, 2]])', M);
  if (M.parent.base.isIntegers) return M.dense as IntegerMatrix;
  throw new ChertError(
    'DOMAIN',
    `${operation}: the entries must be in ZZ, not ${M.parent.base.label()}`,
  );
}
