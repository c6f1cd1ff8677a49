// Hensel lifting in many variables, as sparse interpolation of lifts in two: Monagan and Tuncer, "Sparse
// multivariate Hensel lifting: a high-performance design and implementation" (2018).
import type { Rng } from '@chert/ring';
import { interpolate, type Oracle, Sampler, stagesOf } from '../modular/zippel.js';
import type { Sparse } from '../sparse/sparse.js';
import { degreeInY, lift, shiftMatrix } from './bivariate.js';

/**
 * Candidates for the factors of f over a large finite field, from their images at a point and their leads
 * in the first variable. Those leads multiply to that of f, up to a constant.
 */
export function liftAll<E>(
  f: Sparse<E>,
  point: readonly E[],
  images: readonly Sparse<E>[],
  leads: readonly Sparse<E>[],
  rng: Rng,
): Sparse<E>[] | undefined {
  const { ops, base } = f;
  const scaled = f
    .unscale(f.lead)
    .scale(leads.reduce((c, lead) => base.mul(c, lead.lead), base.one));
  const stages = [scaled, ...leads].map((g) => stagesOf(g, point));
  const degrees = images.map((image) => Number(image.degrees[0]));
  if (f.degrees[0] !== BigInt(degrees.reduce((sum, degree) => sum + degree))) return undefined;

  const oracle: Oracle<E> = (y, ratios, known) => {
    const rows = Number(f.degrees[y]) + 1;
    const [there, back] = [point[y], base.neg(point[y])].map((a) => shiftMatrix(ops, a, rows));
    const wholes = stages.map(
      (list, i) => new Sampler(list[y], y, ratios, rows, i === 0 ? undefined : 1),
    );
    const firsts = known.map((g, i) => new Sampler(g, y, ratios, 1, degrees[i] + 1));
    return () => {
      const [F, ...tops] = wholes.map((sampler) => there.mul(sampler.next()));
      const factors = lift(
        F,
        firsts.map((sampler) => sampler.next().data),
        tops.map((top) => top.data),
        degrees,
      );
      // The product agrees with F modulo y^rows, and so equals it if its degree is lower.
      const isExact = factors && factors.reduce((sum, g) => sum + degreeInY(g), 0) < rows;
      return isExact ? factors.map((g) => back.mul(g)) : undefined;
    };
  };
  return interpolate(f, images, oracle, rng);
}
