// Where the arithmetic changes its method. `npm run tune -- mpoly` measures the first two.

/** Kronecker substitution wins from this many products of terms for each cell of the result. */
export const KRONECKER_PRODUCTS = 150;

/** The same where coefficients take more than a word, so that each product is a call. */
export const KRONECKER_WIDE_PRODUCTS = 10;

/** An exact division goes the same way if the divisor has this many terms for each cell per term. */
export const KRONECKER_DIVISOR = 64;

/** Without kernels, this many products of terms are formed at a time. */
export const PRODUCTS_AT_ONCE = 2 ** 16;
