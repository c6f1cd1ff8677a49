// The elementary functions, Γ and ψ of real and complex balls.
import { ball, balls, flag, precision } from './kinds.mjs';

/** @typedef {import('./kinds.mjs').Kernel} Kernel */

/** @type {(runs: string) => Kernel} */
const ofOne = (runs) => ({ takes: { prec: precision, z: ball }, gives: ball, runs });

/** @type {Record<string, Kernel>} */
export default {
  ballExpm1: ofOne('expm1(z, prec)'),
  ballLog1p: ofOne('log1p(z, prec)'),
  ballPow: { takes: { prec: precision, z: ball, e: ball }, gives: ball, runs: 'pow(z, e, prec)' },

  ballSin: ofOne('sinCos(z, prec).sin'),
  ballCos: ofOne('sinCos(z, prec).cos'),
  ballTan: ofOne('tan(z, prec)'),
  ballSinPi: ofOne('sinCosPi(z, prec).sin'),
  ballCosPi: ofOne('sinCosPi(z, prec).cos'),
  ballSinCosPi: { about: 'sin πz and cos πz.', takes: { prec: precision, z: ball }, gives: balls },
  ballExpIPi: ofOne('expIPi(z, prec)'),
  ballSinh: ofOne('sinh(z, prec)'),
  ballCosh: ofOne('cosh(z, prec)'),
  ballTanh: ofOne('tanh(z, prec)'),

  ballAsin: ofOne('asin(z, prec)'),
  ballAcos: ofOne('acos(z, prec)'),
  ballAtan: ofOne('atan(z, prec)'),
  ballAtan2: {
    about: 'The argument of Re x + i·Re y.',
    takes: { prec: precision, y: ball, x: ball },
    gives: ball,
    runs: 'atan2(y.re, x.re, prec)',
  },
  ballAsinh: ofOne('asinh(z, prec)'),
  ballAcosh: ofOne('acosh(z, prec)'),
  ballAtanh: ofOne('atanh(z, prec)'),

  ballGamma: ofOne('gammaAnywhere(z, prec)'),
  ballDigamma: ofOne('digammaAnywhere(z, prec)'),
  ballChangeOfLogGamma: ofOne('changeOfLogGamma(z, prec)'),
  ballIsWideRectangle: { takes: { z: ball }, gives: flag, runs: 'isWideRectangle(z)' },
};
