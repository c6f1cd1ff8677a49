// The numbers on which C++ and TypeScript must agree.

/** Raise this when the layout of some array changes. Any other change alters the ABI number by itself. */
export const LAYOUT_REVISION = 1;

/**
 * The size limits of docs/limits.md. TypeScript checks them before it allocates a result. The
 * boundary checks them again, so that no size that a kernel computes can overflow.
 *
 * @type {Record<string, [value: number, about: string]>}
 */
export const LIMITS = {
  arrayWords: [2 ** 27, 'The words of one packed array: 1 GiB.'],
  integerBits: [2 ** 30, "The bits of V8's largest bigint."],
  textLength: [500_000_000, "The characters of a text: below V8's longest string."],
  primeBits: [
    2 ** 20,
    'The bits of a number that is tested for primality or searched for factors.',
  ],
  poweringWork: [2 ** 40, 'The bits of an exponent times those of the modulus.'],
  latticeRows: [4096, 'The rows of a lattice, whose reduction keeps a few numbers for each pair.'],
  termWords: [2 ** 26, 'The words of the monomials of a sparse polynomial.'],
  keyFields: [2048, 'The fields of a monomial, which include those of its order.'],
  fieldBits: [2 ** 25, 'The bits of each of those fields.'],
  precisionBits: [2 ** 30, 'The working precision of a ball.'],
  seriesTerms: [2 ** 26, 'The terms of a hypergeometric series.'],
  threads: [256, 'The threads of one operation.'],
  preparedRings: [64, 'The rings that the kernels keep ready at one time.'],
};

/**
 * The members of an enumeration count from 0, and those of a set of flags are bits.
 *
 * @type {Record<string, { about: string, members: Record<string, string>, areFlags?: boolean }>}
 */
export const ENUMERATIONS = {
  RingKind: {
    about: "The first word of a ring's description. native/fq/description.hpp sets out the rest.",
    members: {
      binary: '',
      extension: '',
      zech: '',
      residues: 'Z/n, with the limbs of n after it.',
    },
  },
  ProductMethod: {
    about: 'How polynomials are multiplied. Only tests and tuning choose.',
    members: { fastest: '', schoolbook: '', kronecker: '', transform: '' },
  },
  SeriesStop: {
    about: 'Where a hypergeometric series stops.',
    members: {
      converged:
        'When the rest is negligible, which the result then includes. It is unknown if that never comes.',
      smallest:
        'At the first term that is negligible, or no smaller than the one before. The rest is left out.',
      counted: 'After a given number of terms.',
    },
  },
  SeriesMethod: {
    about: 'How its terms are added up. Only tests and tuning choose.',
    members: {
      automatic: 'For a real series, this has faster loops than the others.',
      forward: '',
      rectangular: '',
      splitting: '',
    },
  },
  Trait: {
    about: "What the header of a ball's record says about it.",
    areFlags: true,
    members: {
      finite: '',
      exact: '',
      real: 'The imaginary part is exactly 0.',
      zero: '',
      mayBeReal: '',
      mayBeZero: '',
      integer: '',
      right: 'Re > 0 throughout.',
      notLeft: 'Re ≥ 0 throughout.',
      left: 'Re < 0 throughout.',
      notBelow: 'Im ≥ 0 throughout.',
      below: 'Im < 0 throughout.',
    },
  },
};
