// The inverse circular and hyperbolic functions.
import { native } from '@chert/core-native/kernels';
import { Num } from '../number/num.js';
import { ofKernel } from './kernel.js';

export const asin = /* @__PURE__ */ ofKernel('ballAsin');
export const acos = /* @__PURE__ */ ofKernel('ballAcos');
export const atan = /* @__PURE__ */ ofKernel('ballAtan');
export const asinh = /* @__PURE__ */ ofKernel('ballAsinh');
export const acosh = /* @__PURE__ */ ofKernel('ballAcosh');
export const atanh = /* @__PURE__ */ ofKernel('ballAtanh');

/** The argument of Re x + i·Re y. */
export function atan2(y: Num, x: Num): Num {
  const prec = Math.max(y.prec, x.prec);
  return Num.placed(native().ballAtan2(prec, y.passed(0), x.passed(1)), prec);
}
