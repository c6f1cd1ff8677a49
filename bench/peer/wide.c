// Polynomials and matrices modulo a number of more than one word.
#include "peer.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_mat.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mod_poly_factor.h>
#include <flint/fmpz_vec.h>

// Zeroed memory is the integer 0 and the polynomial 0.
static fmpz_t x;
static fmpz_mod_ctx_t ring;
static fmpz_mod_poly_t f, g, h, r;
static fmpz_mod_mat_t A, B, C;
static fmpz* values;

static void drawMonic(fmpz_mod_poly_t out, slong length) {
  if (fmpz_is_zero(ring->n)) fmpz_mod_ctx_init(ring, n);
  for (slong i = 0; i + 1 < length; i++) {
    drawBits(x, fmpz_bits(n) - 1);
    fmpz_mod_poly_set_coeff_fmpz(out, i, x, ring);
  }
  fmpz_mod_poly_set_coeff_ui(out, length - 1, 1, ring);
}

/// Times a call that leaves its result in h + r.
static ulong onPolys(void (*call)(void)) {
  timeCalls(call);
  fmpz_mod_poly_add(h, h, r, ring);
  return digestIntegers(h->coeffs, h->length);
}

static void callPolyMul(void) { fmpz_mod_poly_mul(h, f, g, ring); }
static ulong product(slong length) {
  drawMonic(f, size);
  drawMonic(g, length);
  return onPolys(callPolyMul);
}
static ulong polyMul(void) { return product(size); }
static ulong polyMulShort(void) { return product(16); }
static ulong polyMulTenth(void) { return product(size / 10 + 1); }

static void callPolyDivide(void) { fmpz_mod_poly_divrem(h, r, f, g, ring); }
static ulong polyDivide(void) {
  drawMonic(f, 2 * size);
  drawMonic(g, size);
  return onPolys(callPolyDivide);
}

static void callPolyGcd(void) { fmpz_mod_poly_gcd(h, f, g, ring); }
static ulong polyGcd(void) {
  drawMonic(f, size);
  drawMonic(g, size);
  drawMonic(h, 3);
  fmpz_mod_poly_mul(f, f, h, ring);
  fmpz_mod_poly_mul(g, g, h, ring);
  return onPolys(callPolyGcd);
}

static void callPolyEvaluate(void) {
  fmpz_mod_poly_evaluate_fmpz_vec(values, f, g->coeffs, size, ring);
}
static ulong polyEvaluate(void) {
  drawMonic(f, size);
  drawMonic(g, size);
  values = _fmpz_vec_init(size);
  timeCalls(callPolyEvaluate);
  return digestIntegers(values, size);
}

static void callPolyFactor(void) {
  fmpz_mod_poly_factor_t factors;
  fmpz_mod_poly_factor_init(factors, ring);
  fmpz_mod_poly_factor(factors, f, ring);
  fmpz_mod_poly_zero(h, ring);
  for (slong i = 0; i < factors->num; i++) fmpz_mod_poly_add(h, h, factors->poly + i, ring);
  fmpz_mod_poly_factor_clear(factors, ring);
}
static ulong polyFactor(void) {
  drawMonic(f, size);
  return onPolys(callPolyFactor);
}

static void callMatrixMul(void) { fmpz_mod_mat_mul(C, A, B, ring); }
static ulong matrixMul(void) {
  fmpz_mod_ctx_init(ring, n);
  fmpz_mod_mat_struct* matrices[] = {A, B, C};
  for (int k = 0; k < 3; k++) {
    fmpz_mod_mat_init(matrices[k], size, size, ring);
    for (slong i = 0; i < size * size; i++) drawBits(matrices[k]->entries + i, fmpz_bits(n) - 1);
  }
  timeCalls(callMatrixMul);
  return digestIntegers(C->entries, size * size);
}

const Kind wideKinds[] = {KIND(polyMul),    KIND(polyMulShort), KIND(polyMulTenth),
                          KIND(polyDivide), KIND(polyGcd),      KIND(polyEvaluate),
                          KIND(polyFactor), KIND(matrixMul),    {0}};
