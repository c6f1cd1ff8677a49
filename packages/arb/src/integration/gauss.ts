import { legendreNode } from '../engine/legendre.js';
import type { Num } from '../number/num.js';

export type Rule = readonly (readonly [node: Num, weight: Num])[];

/** The even degrees that are used, which grow by about √2, so that few rules need to be kept. */
export function degreeFor(least: number): number {
  let degree = 4;
  while (degree < least) degree += (degree & (degree - 1)) === 0 ? degree / 2 : degree / 3;
  return degree;
}

const rules = /* @__PURE__ */ new Map<number, { prec: number; rule: Rule }>();

/** The positive nodes of the Gauss–Legendre rule of an even degree, to at least this precision. */
export function gaussRule(degree: number, prec: number): Rule {
  const known = rules.get(degree);
  if (known && known.prec >= prec) return known.rule;
  const kept = Math.ceil(prec * 1.25) + 64;
  const rule = Array.from({ length: degree / 2 }, (_, k) => {
    const [node, weight] = legendreNode(BigInt(degree), BigInt(k), kept);
    return [node.round(kept).at(2), weight.round(kept).at(2)] as const;
  });
  rules.set(degree, { prec: kept, rule });
  return rule;
}
