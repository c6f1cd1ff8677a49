// Slow, plain references, which share nothing with the package.
import { QQ } from '@chert/integer';
import { range } from '../../../test/support';

export function pascal(rows) {
  const triangle = [[1n]];
  for (let n = 1; n < rows; n++) {
    triangle.push(
      range(n + 1).map((k) => (triangle[n - 1][k - 1] ?? 0n) + (triangle[n - 1][k] ?? 0n)),
    );
  }
  return triangle;
}

/** Seidel's boustrophedon: the secant and tangent numbers in turn. */
function zigzags(count) {
  const values = [1n];
  for (let row = [1n]; values.length < count;) {
    let sum = 0n;
    row = [0n, ...row.reverse().map((x) => (sum += x))];
    values.push(sum);
  }
  return values;
}

export function eulerNumbers(count) {
  return zigzags(count).map((z, n) => (n % 2 ? 0n : n % 4 ? -z : z));
}

export function bernoulliNumbers(count) {
  const tangent = zigzags(count);
  return range(count).map((n) => {
    if (n < 2 || n % 2) return QQ.parse(['1', '-1/2'][n] ?? '0');
    const power = 2n ** BigInt(n);
    return QQ.fromRatio(BigInt(n % 4 ? n : -n) * tangent[n - 1], power * (power - 1n));
  });
}

export function bellNumbers(count) {
  const choose = pascal(count);
  const table = [1n];
  for (let n = 1; n < count; n++)
    table.push(table.reduce((s, b, k) => s + b * choose[n - 1][k], 0n));
  return table;
}

export function partitionNumbers(count) {
  const ways = range(count).map((n) => (n ? 0n : 1n));
  for (let part = 1; part < count; part++)
    for (let n = part; n < count; n++) ways[n] += ways[n - part];
  return ways;
}

/** From the logarithmic derivative: (n − 1)·τ(n) = −24·Σ σ(k)·τ(n − k). */
export function tauNumbers(count) {
  const sigma = range(count).map((n) => divisorsOf(n).reduce((a, b) => a + b, 0n));
  const tau = [0n, 1n];
  for (let n = 2; n < count; n++) {
    tau.push(
      (-24n * range(n).reduce((s, k) => (k ? s + sigma[k] * tau[n - k] : s), 0n)) / BigInt(n - 1),
    );
  }
  return tau;
}

export function squareCounts(k, count) {
  let ways = range(count).map((n) => (n ? 0n : 1n));
  for (let i = 0; i < k; i++) {
    const next = [...ways];
    for (let j = 1; j * j < count; j++)
      for (let n = j * j; n < count; n++) next[n] += 2n * ways[n - j * j];
    ways = next;
  }
  return ways;
}

export function stirlingTriangle(rows, weight) {
  const triangle = [[1n]];
  for (let n = 0; n + 1 < rows; n++) {
    const above = triangle[n];
    triangle.push(
      range(n + 2).map((k) => (above[k - 1] ?? 0n) + BigInt(weight(n, k)) * (above[k] ?? 0n)),
    );
  }
  return triangle;
}

export function divisorsOf(n) {
  return range(n + 1)
    .filter((d) => d > 0 && n % d === 0)
    .map(BigInt);
}

export function dedekind(h, k) {
  const saw = (i) => (i % k === 0 ? 0 : 2 * (((i % k) + k) % k) - k);
  return QQ.fromRatio(
    range(k).reduce((sum, i) => sum + saw(i) * saw(h * i), 0),
    4 * k * k,
  );
}

/** Runs the body with one cutoff changed. */
export function withCutoff(cutoffs, name, value, body) {
  const before = cutoffs[name];
  cutoffs[name] = value;
  try {
    return body();
  } finally {
    cutoffs[name] = before;
  }
}
