// Those of @chert/ring, marked as needing the storage of balls.
import { fractionField, matrix, matrixSpace, polyRing, seriesRing, vectorSpace } from '@chert/ring';
import { withStorage } from '../fields/fields.js';

const fractionFieldOfBalls = /* @__PURE__ */ withStorage(fractionField);
const matrixOfBalls = /* @__PURE__ */ withStorage(matrix);
const matrixSpaceOfBalls = /* @__PURE__ */ withStorage(matrixSpace);
const polyRingOfBalls = /* @__PURE__ */ withStorage(polyRing);
const seriesRingOfBalls = /* @__PURE__ */ withStorage(seriesRing);
const vectorSpaceOfBalls = /* @__PURE__ */ withStorage(vectorSpace);

export {
  fractionFieldOfBalls as fractionField,
  matrixOfBalls as matrix,
  matrixSpaceOfBalls as matrixSpace,
  polyRingOfBalls as polyRing,
  seriesRingOfBalls as seriesRing,
  vectorSpaceOfBalls as vectorSpace,
};
