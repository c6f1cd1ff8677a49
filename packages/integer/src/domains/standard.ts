// ZZ and QQ, each of which needs the other: QQ is the fractions of ZZ, and is stored as integers.
import { type Storage, supplyingStorage } from '@chert/ring/internal/storage';
import { RationalListOps } from '../matrix/rational.js';
import { RationalPolyOps } from '../storage/rationals.js';
import { IntegerRing } from './integers.js';
import type { Rational } from './rational.js';
import { lightQQ, RationalField } from './rationals.js';

/**
 * The ring of integers. Its elements are plain `bigint`s.
 *
 * @example
 * ZZ.parse('2^64 + 1'); // 18446744073709551617n
 */
export const ZZ: IntegerRing = /* @__PURE__ */ new IntegerRing(() => QQ);

let lists: RationalListOps | undefined;

const STORAGE: Storage<Rational> = {
  polynomials: () => new RationalPolyOps(lightQQ, ZZ.polyOps()),
  lists: () => (lists ??= new RationalListOps(lightQQ, ZZ.polyOps())),
};

/**
 * The field of rational numbers. A `number` is taken at its exact binary value, so write decimals
 * as text.
 *
 * @example
 * QQ.from('0.1'); // 1/10
 * QQ.from(0.1); // 3602879701896397/36028797018963968
 */
export const QQ: RationalField = /* @__PURE__ */ supplyingStorage(lightQQ, RationalField, STORAGE);
