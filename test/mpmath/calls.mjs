// Random calls of the special functions. An argument is a list of one or two fractions: [re] or [re, im].

/**
 * For each function, its arguments: parameters (p), small ones (s), degrees (n), variables (z), those in (−1, 1) (x) or
 * (0, 1) (u), and those on or beyond the unit circle (w). A name such as hyp3F2 stands for hypPFQ of that shape.
 */
export const SIGNATURES = {
  gamma: 'z',
  rgamma: 'z',
  lgamma: 'z',
  digamma: 'z',
  rising: 'zn',
  centralBinomial: 'N',
  zeta: 'p',
  hyp2F2: 'ppppp',
  hyp3F2: 'sssssw',
  hyp4F3: 'sssssssw',
  hypSum: 'pppK',
  hyp0F1: 'pz',
  hyp1F1: 'ppz',
  hyp2F1: 'pppz',
  hypU: 'ppz',
  erf: 'z',
  erfc: 'z',
  erfi: 'z',
  erfinv: 'X',
  erfcinv: 'U',
  fresnelS: 'z',
  fresnelC: 'z',
  gammaUpper: 'pz',
  gammaLower: 'pz',
  betaLower: 'ppu',
  expIntegralE: 'pz',
  expIntegralEi: 'z',
  sinIntegral: 'z',
  cosIntegral: 'z',
  sinhIntegral: 'z',
  coshIntegral: 'z',
  logIntegral: 'z',
  dilog: 'z',
  besselJ: 'pz',
  besselY: 'pz',
  besselI: 'pz',
  besselK: 'pz',
  airyAi: 'z',
  airyBi: 'z',
  airyAiPrime: 'z',
  airyBiPrime: 'z',
  airyZero: 'NW',
  coulombF: 'npz',
  coulombG: 'npz',
  chebyshevT: 'nx',
  chebyshevU: 'nx',
  hermiteH: 'nz',
  jacobiP: 'nppx',
  gegenbauerC: 'npx',
  laguerreL: 'npz',
  legendreP: 'npx',
  legendreQ: 'npx',
  legendreRoot: 'KK',
};

const FLAGS = {
  regularized: ['hyp0F1', 'hyp1F1', 'hyp2F1', 'hyp3F2', 'gammaUpper', 'gammaLower', 'betaLower'],
  normalized: ['fresnelS', 'fresnelC'],
  offset: ['logIntegral'],
  scaled: ['besselI', 'besselK'],
};

const PRECISIONS = [2, 7, 13, 24, 30, 53, 53, 64, 128, 128, 333, 1000];

export function randomCall(name, rng) {
  const pick = (...choices) => choices[rng.below(choices.length)];
  const sign = () => pick(1, 1, -1);
  const upTo = (n) => 1 + rng.below(n);
  const tiny = () => `${upTo(9)}/1${'0'.repeat(pick(3, 9, 25, 60))}`;
  const ordinary = () => `${sign() * upTo(pick(60, 60, 900))}/${pick(3, 7, 8, 10, 11)}`;
  const integer = () => `${sign() * rng.below(pick(6, 6, 100))}`;
  const halfInteger = () => `${sign() * (2 * rng.below(30) + 1)}/2`;
  const near = (n) => {
    const scale = 10n ** BigInt(pick(5, 20, 50));
    return `${BigInt(n) * scale + BigInt(pick(1, -1))}/${scale}`;
  };
  const nearInteger = () => near(integer());
  const signedTiny = () => pick('', '-') + tiny();
  const huge = (...zeros) => `${sign() * upTo(9999)}${'0'.repeat(pick(...zeros))}/13`;
  const unit = () =>
    pick(`${upTo(99)}/100`, `${upTo(99)}/100`, tiny(), `${'9'.repeat(12)}/1${'0'.repeat(12)}`);
  // In some calls, all parameters are at or next to small integers, at distances of one size.
  const isCrowded = rng.below(4) === 0;
  const crowdScale = 10n ** BigInt(pick(9, 14, 25));
  const crowded = () =>
    `${BigInt(rng.below(9) - 4) * crowdScale + BigInt(pick(0, 1, -1, 3, -7))}/${crowdScale}`;
  const sometimesHuge = () => pick(ordinary(), huge(0, 0, 1));
  const special = [integer, integer, halfInteger, nearInteger, signedTiny, sometimesHuge];
  const parameter = isCrowded ? crowded : () => pick(ordinary, ordinary, ordinary, ...special)();
  const small = isCrowded ? crowded : () => `${sign() * upTo(24)}/${pick(1, 2, 3, 7, 11)}`;
  const variable = () =>
    pick(ordinary, ordinary, ordinary, unit, integer, nearInteger, signedTiny, () =>
      huge(0, 1, 3, 9, 30),
    )();
  const isComplex = rng.below(3) === 0;
  const withPart = (draw, odds) =>
    isComplex && rng.below(odds) === 0
      ? [draw(), pick(ordinary, ordinary, unit, signedTiny)()]
      : [draw()];
  const outside = () => `${sign() * (9 + upTo(pick(10, 100, 10_000)))}/8`;
  const besideCircle = () => pick(['-1'], ['1'], ['3/5', '-4/5'], ['-21/20'], ['1/2', '7/8']);
  const beyondCircle = () => {
    if (rng.below(5) === 0) return besideCircle();
    // Only a complex call has a value on the cut.
    return [outside(), pick(ordinary, outside, signedTiny, () => '0')()];
  };
  const draws = {
    p: () => withPart(parameter, 3),
    s: () => withPart(small, 6),
    w: beyondCircle,
    n: () =>
      withPart(
        pick(parameter, () => `${rng.below(pick(10, 300, 300, 5000))}`),
        8,
      ),
    z: () =>
      isComplex ? [variable(), pick(variable, variable, variable, () => '0')()] : [variable()],
    x: () => (isComplex ? draws.z() : [pick('', '-') + unit()]),
    u: () => (isComplex ? draws.z() : [unit()]),
    X: () => [pick('', '-') + unit()],
    U: () => [pick(unit(), `${100 + upTo(99)}/100`)],
    N: () => [`${upTo(pick(10, 1000, 10 ** 9))}`],
    K: () => [`${upTo(200)}`],
    W: () => [`${rng.below(4)}`],
  };
  const args = [...SIGNATURES[name]].map((kind) => draws[kind]());
  const flag = Object.keys(FLAGS).find(
    (option) => FLAGS[option].includes(name) && rng.below(3) === 0,
  );
  return { name, args, flag, prec: pick(...PRECISIONS) };
}
