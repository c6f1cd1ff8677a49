// First guesses at all the roots of a polynomial. Nothing rests on their being good. The method is that of Bini,
// "Numerical computation of polynomial zeros by means of Aberth's method" (1996).
import { Num } from '@chert/arb/internal';
import { bitLength, log2 } from '@chert/ring/internal/arguments';
import { poll } from '@chert/ring/internal/limits';

interface Polar {
  readonly log2Radius: number;
  readonly angle: number;
}

/** Sizes within 2 to this power stay within the range of doubles as they are multiplied. */
const DOUBLE_BITS = 300;
const MOST_SWEEPS = 80;

/** Each edge of the upper hull of the points (k, log|aₖ|) stands for as many roots as it is wide, of about one size. */
function onCircles(coefficients: readonly bigint[]): Polar[] {
  const sizes = coefficients.map(log2);
  const slope = (i: number, j: number): number => (sizes[j] - sizes[i]) / (j - i);
  const hull: number[] = [];
  for (const [k, size] of sizes.entries()) {
    if (size === -Infinity) continue;
    while (hull.length > 1 && slope(hull.at(-2)!, hull.at(-1)!) <= slope(hull.at(-1)!, k))
      hull.pop();
    hull.push(k);
  }
  // The angles avoid the symmetry in the real line, which the iteration could not break.
  return hull.slice(1).flatMap((to, edge) => {
    const width = to - hull[edge];
    const turns = (j: number): number => j / width + to / sizes.length;
    return Array.from({ length: width }, (_, j) => ({
      log2Radius: -slope(hull[edge], to),
      angle: 2 * Math.PI * turns(j) + 0.7,
    }));
  });
}

/** f′/f at x + iy, or `undefined` if f is lost in its rounding there. Outside the unit disc, it works in 1/z. */
function logDerivative(a: readonly number[], x: number, y: number): [number, number] | undefined {
  const n = a.length - 1;
  const norm = x * x + y * y;
  const isOutside = norm > 1;
  const [u, v] = isOutside ? [x / norm, -y / norm] : [x, y];
  const radius = Math.hypot(u, v);
  let [fx, fy, dx, dy, size] = [0, 0, 0, 0, 0];
  for (let k = n; k >= 0; k--) {
    const c = a[isOutside ? n - k : k];
    const slopeX = dx * u - dy * v + fx;
    dy = dx * v + dy * u + fy;
    dx = slopeX;
    const valueX = fx * u - fy * v + c;
    fy = fx * v + fy * u;
    fx = valueX;
    size = size * radius + Math.abs(c);
  }
  if (!(Math.hypot(fx, fy) > 4 * Number.EPSILON * size)) return undefined;
  const [qx, qy] = quotient(dx, dy, fx, fy);
  if (!isOutside) return [qx, qy];
  // For g(w) = wⁿ·f(1/w), f′/f = w·(n − w·g′/g).
  const [rx, ry] = [n - (u * qx - v * qy), -(u * qy + v * qx)];
  return [u * rx - v * ry, u * ry + v * rx];
}

function quotient(a: number, b: number, c: number, d: number): [number, number] {
  const size = Math.hypot(c, d);
  const [u, v] = [c / size, d / size];
  return [(a * u + b * v) / size, (b * u - a * v) / size];
}

/** Aberth's step moves z by 1/(f′/f − Σ 1/(z − w)), where w runs over the other guesses. */
function improve(a: readonly number[], xs: number[], ys: number[]): void {
  let moving = xs.map((_, i) => i);
  for (let sweep = 0; sweep < MOST_SWEEPS && moving.length > 0; sweep++) {
    moving = moving.filter((i) => {
      poll(xs.length);
      const pull = logDerivative(a, xs[i], ys[i]);
      if (!pull) return false;
      let [px, py] = pull;
      for (let j = 0; j < xs.length; j++) {
        if (j === i) continue;
        const dx = xs[i] - xs[j];
        const dy = ys[i] - ys[j];
        px -= dx / (dx * dx + dy * dy);
        py += dy / (dx * dx + dy * dy);
      }
      const [stepX, stepY] = quotient(1, 0, px, py);
      if (!Number.isFinite(stepX + stepY)) return false;
      xs[i] -= stepX;
      ys[i] -= stepY;
      return true;
    });
  }
}

/** For a polynomial whose constant term is not 0. */
export function guessRoots(coefficients: readonly bigint[]): Num[] {
  const starts = onCircles(coefficients);
  const point = (x: number, y: number): Num => Num.ofDouble(x, 64).plusI(Num.ofDouble(y, 64));
  if (coefficients.some((c) => bitLength(c) > DOUBLE_BITS)) {
    return starts.map(({ log2Radius, angle }) => {
      const [whole, rest] = [Math.floor(log2Radius), 2 ** (log2Radius - Math.floor(log2Radius))];
      return point(rest * Math.cos(angle), rest * Math.sin(angle)).shift(whole);
    });
  }
  const xs = starts.map(({ log2Radius, angle }) => 2 ** log2Radius * Math.cos(angle));
  const ys = starts.map(({ log2Radius, angle }) => 2 ** log2Radius * Math.sin(angle));
  improve(coefficients.map(Number), xs, ys);
  return xs.map((x, i) => point(x, ys[i]));
}
