// The circular and the hyperbolic functions.
import { native } from '@chert/core-native/kernels';
import { Num } from '../number/num.js';
import { ofKernel, sharpened } from './kernel.js';

export const sin = /* @__PURE__ */ ofKernel('ballSin');
export const cos = /* @__PURE__ */ ofKernel('ballCos');
export const tan = /* @__PURE__ */ ofKernel('ballTan');
export const sinPi = /* @__PURE__ */ ofKernel('ballSinPi');
export const cosPi = /* @__PURE__ */ ofKernel('ballCosPi');
export const sinh = /* @__PURE__ */ ofKernel('ballSinh');
export const cosh = /* @__PURE__ */ ofKernel('ballCosh');
export const tanh = /* @__PURE__ */ ofKernel('ballTanh');

/** e^(iπz). */
export const expIPi = /* @__PURE__ */ ofKernel('ballExpIPi');

export function sinCosPi(z: Num): [sin: Num, cos: Num] {
  const both = native().ballSinCosPi(z.prec, sharpened(z).passed());
  return Num.allPlaced(both, z.prec) as [Num, Num];
}
