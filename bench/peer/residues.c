// Polynomials and matrices modulo a word.
#include "peer.h"

#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

static nmod_poly_t f, g, h, r;
static nmod_mat_t A, B, C;

static void drawMonic(nmod_poly_t out, slong length) {
  if (f->mod.n == 0) {
    nmod_poly_struct* all[] = {f, g, h, r};
    for (int i = 0; i < 4; i++) nmod_poly_init(all[i], fmpz_get_ui(n));
  }
  for (slong i = 0; i < length; i++)
    nmod_poly_set_coeff_ui(out, i, i + 1 < length ? drawWord() : 1);
}

/// Times a call that leaves its result in h + r.
static ulong onPolys(void (*call)(void)) {
  timeCalls(call);
  nmod_poly_add(h, h, r);
  return digestWords(h->coeffs, h->length);
}

static void callPolyMul(void) { nmod_poly_mul(h, f, g); }
static ulong product(slong length) {
  drawMonic(f, size);
  drawMonic(g, length);
  return onPolys(callPolyMul);
}
static ulong polyMul(void) { return product(size); }
static ulong polyMulShort(void) { return product(16); }
static ulong polyMulTenth(void) { return product(size / 10 + 1); }

static void callPolyDivide(void) { nmod_poly_divrem(h, r, f, g); }
static ulong polyDivide(void) {
  drawMonic(f, 2 * size);
  drawMonic(g, size);
  return onPolys(callPolyDivide);
}

static void callPolyGcd(void) { nmod_poly_gcd(h, f, g); }
static ulong polyGcd(void) {
  drawMonic(f, size);
  drawMonic(g, size);
  drawMonic(h, 3);
  nmod_poly_mul(f, f, h);
  nmod_poly_mul(g, g, h);
  return onPolys(callPolyGcd);
}

static void callSeriesExp(void) { nmod_poly_exp_series(h, f, size); }
static ulong seriesExp(void) {
  drawMonic(f, size - 1);
  nmod_poly_shift_left(f, f, 1);
  return onPolys(callSeriesExp);
}

static void callPolyEvaluate(void) { nmod_poly_evaluate_nmod_vec(h->coeffs, f, g->coeffs, size); }
static ulong polyEvaluate(void) {
  drawMonic(f, size);
  drawMonic(g, size);
  nmod_poly_fit_length(h, size);
  timeCalls(callPolyEvaluate);
  return digestWords(h->coeffs, size);
}

static void callPolyFactor(void) {
  nmod_poly_factor_t factors;
  nmod_poly_factor_init(factors);
  nmod_poly_factor(factors, f);
  nmod_poly_zero(h);
  for (slong i = 0; i < factors->num; i++) nmod_poly_add(h, h, factors->p + i);
  nmod_poly_factor_clear(factors);
}
static ulong polyFactor(void) {
  drawMonic(f, size);
  return onPolys(callPolyFactor);
}

static void callMatrixMul(void) { nmod_mat_mul(C, A, B); }
static ulong matrixMul(void) {
  nmod_mat_struct* matrices[] = {A, B, C};
  for (int k = 0; k < 3; k++) {
    nmod_mat_init(matrices[k], size, size, fmpz_get_ui(n));
    for (slong i = 0; i < size * size; i++) matrices[k]->entries[i] = drawWord() % fmpz_get_ui(n);
  }
  timeCalls(callMatrixMul);
  return digestWords(C->entries, size * size);
}

const Kind residuesKinds[] = {
    KIND(polyMul),   KIND(polyMulShort), KIND(polyMulTenth), KIND(polyDivide), KIND(polyGcd),
    KIND(seriesExp), KIND(polyEvaluate), KIND(polyFactor),   KIND(matrixMul),  {0}};
