// Integers, and polynomials and matrices over them.
#include "peer.h"

#include <flint/fmpz_factor.h>
#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>

// Zeroed memory is the integer 0 and the polynomial 0.
static fmpz_t a, b, c, x, y;
static fmpz_poly_t u, v, w;
static fmpz_mat_t M, N;
static char* text;

static ulong digestMatrix(const fmpz_mat_t matrix) {
  return digestIntegers(matrix->entries, matrix->r * matrix->c);
}

static void callIntegerPolyMul(void) { fmpz_poly_mul(w, u, v); }
static ulong integerPolyMul(void) {
  for (slong i = 0; i < 2 * size; i++) {
    drawBits(x, fmpz_get_si(n));
    fmpz_poly_set_coeff_fmpz(i < size ? u : v, i % size, x);
  }
  timeCalls(callIntegerPolyMul);
  return digestIntegers(w->coeffs, w->length);
}

static void callIntegerPolyFactor(void) {
  fmpz_poly_factor_t factors;
  fmpz_poly_factor_init(factors);
  fmpz_poly_factor(factors, u);
  fmpz_poly_set(w, factors->p);
  fmpz_poly_factor_clear(factors);
}
static ulong integerPolyFactor(void) {
  fmpz_poly_swinnerton_dyer(u, size);
  timeCalls(callIntegerPolyFactor);
  return digestIntegers(w->coeffs, w->length);
}

static void drawSquareMatrix(void) {
  fmpz_mat_init(M, size, size);
  fmpz_mat_init(N, size, size);
  for (slong i = 0; i < size * size; i++) drawBits(M->entries + i, fmpz_get_si(n));
}

static void callDet(void) { fmpz_mat_det(x, M); }
static ulong det(void) {
  drawSquareMatrix();
  timeCalls(callDet);
  return digest(x);
}

static void callHermite(void) { fmpz_mat_hnf(N, M); }
static ulong hermite(void) {
  drawSquareMatrix();
  timeCalls(callHermite);
  return digestMatrix(N);
}

static void callLll(void) {
  fmpz_lll_t options;
  fmpz_lll_context_init_default(options);
  fmpz_mat_set(N, M);
  fmpz_lll(N, NULL, options);
}
static ulong lll(void) {
  fmpz_mat_init(M, size, size + 1);
  fmpz_mat_init(N, size, size + 1);
  for (slong i = 0; i < size; i++) {
    drawBits(fmpz_mat_entry(M, i, 0), fmpz_get_si(n));
    fmpz_one(fmpz_mat_entry(M, i, i + 1));
  }
  timeCalls(callLll);
  fmpz_mat_hnf(M, N);
  return digestMatrix(M);
}

/// Draws a and b, and times a call that leaves its result in x + y.
static ulong onIntegers(void (*call)(void), slong bitsOfA, slong bitsOfB) {
  drawBits(a, bitsOfA);
  drawBits(b, bitsOfB);
  timeCalls(call);
  fmpz_add(x, x, y);
  return digest(x);
}

static void callMul(void) { fmpz_mul(x, a, b); }
static ulong mul(void) { return onIntegers(callMul, size, size); }

static void callDivide(void) { fmpz_fdiv_qr(x, y, a, b); }
static ulong divide(void) { return onIntegers(callDivide, 2 * size, size); }

static void callIsqrt(void) { fmpz_sqrt(x, a); }
static ulong isqrt(void) { return onIntegers(callIsqrt, size, 1); }

static void callGcd(void) { fmpz_gcd(x, a, b); }
static ulong gcd(void) { return onIntegers(callGcd, size, size); }

static void callFormat(void) {
  flint_free(text);
  text = fmpz_get_str(NULL, 10, a);
}
static ulong format(void) {
  drawBits(a, size);
  timeCalls(callFormat);
  ulong sum = 0;
  for (const char* digit = text; *digit; digit++) sum = chain(sum, *digit - '0');
  return sum;
}

static void callModPow(void) { fmpz_powm(x, a, b, c); }
static ulong modPow(void) {
  drawBits(a, size);
  drawBits(b, size);
  drawBits(c, size);
  fmpz_setbit(c, 0);
  timeCalls(callModPow);
  return digest(x);
}

static void callIsPrime(void) { fmpz_set_ui(x, fmpz_is_probabprime(n)); }
static ulong isPrime(void) { return onIntegers(callIsPrime, 1, 1); }

static void callFactor(void) {
  fmpz_factor_t factors;
  fmpz_factor_init(factors);
  fmpz_factor(factors, n);
  for (slong i = 0; i < factors->num; i++) fmpz_add(x, x, factors->p + i);
  fmpz_factor_clear(factors);
}
static ulong factor(void) { return onIntegers(callFactor, 1, 1); }

const Kind integersKinds[] = {KIND(integerPolyMul),
                              KIND(integerPolyFactor),
                              KIND(det),
                              KIND(hermite),
                              KIND(lll),
                              KIND(mul),
                              KIND(divide),
                              KIND(isqrt),
                              KIND(gcd),
                              KIND(format),
                              KIND(modPow),
                              KIND(isPrime),
                              KIND(factor),
                              {0}};
