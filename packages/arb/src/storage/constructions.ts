// Those of @chert/ring, which here bring the storage of balls with them.
import { fractionField, matrix, matrixSpace, polyRing, seriesRing, vectorSpace } from '@chert/ring';
import { supplying } from './supply.js';

const fractionFieldOfBalls = /* @__PURE__ */ supplying(fractionField);
const matrixOfBalls = /* @__PURE__ */ supplying(matrix);
const matrixSpaceOfBalls = /* @__PURE__ */ supplying(matrixSpace);
const polyRingOfBalls = /* @__PURE__ */ supplying(polyRing);
const seriesRingOfBalls = /* @__PURE__ */ supplying(seriesRing);
const vectorSpaceOfBalls = /* @__PURE__ */ supplying(vectorSpace);

export {
  fractionFieldOfBalls as fractionField,
  matrixOfBalls as matrix,
  matrixSpaceOfBalls as matrixSpace,
  polyRingOfBalls as polyRing,
  seriesRingOfBalls as seriesRing,
  vectorSpaceOfBalls as vectorSpace,
};
