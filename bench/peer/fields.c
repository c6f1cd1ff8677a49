// Finite fields, and polynomials over them.
#include "peer.h"

#include <flint/fq_default.h>
#include <flint/fq_default_poly.h>
#include <flint/fq_default_poly_factor.h>
#include <flint/nmod_poly.h>

static fmpz_t a, c, x;
static nmod_poly_t f;
static fq_default_ctx_t K;
static fq_default_t s, t;
static fq_default_poly_t U, V, W;

/// Sets up the field of n elements, whose characteristic goes to c.
static void startField(void) {
  slong degree = 1;
  fmpz_set(c, n);
  for (int e; (e = fmpz_is_perfect_power(x, c)); degree *= e) fmpz_set(c, x);
  fq_default_ctx_init(K, c, degree, "a");
  nmod_poly_init(f, fmpz_get_ui(c));
  fq_default_init(s, K);
  fq_default_init(t, K);
  fq_default_poly_init(U, K);
  fq_default_poly_init(V, K);
  fq_default_poly_init(W, K);
}

static void drawElement(void) {
  nmod_poly_zero(f);
  for (slong i = 0; i < fq_default_ctx_degree(K); i++) nmod_poly_set_coeff_ui(f, i, drawWord());
  fq_default_set_nmod_poly(s, f, K);
}

static void drawFieldPoly(fq_default_poly_t out) {
  for (slong i = 0; i < size; i++) {
    i + 1 < size ? drawElement() : fq_default_one(s, K);
    fq_default_poly_set_coeff(out, i, s, K);
  }
}

static ulong digestElement(void) {
  fq_default_get_nmod_poly(f, t, K);
  ulong sum = 0;
  for (slong i = 0; i < fq_default_ctx_degree(K); i++)
    sum = chain(sum, nmod_poly_get_coeff_ui(f, i));
  return sum;
}

/// Times a call that leaves its result in W.
static ulong onFieldPolys(void (*call)(void)) {
  startField();
  drawFieldPoly(U);
  drawFieldPoly(V);
  timeCalls(call);
  ulong sum = 0;
  for (slong i = 0; i < fq_default_poly_length(W, K); i++) {
    fq_default_poly_get_coeff(t, W, i, K);
    sum = chain(sum, digestElement());
  }
  return sum;
}

static void callFieldPow(void) { fq_default_pow(t, s, a, K); }
static ulong fieldPow(void) {
  startField();
  drawElement();
  drawBits(a, size);
  timeCalls(callFieldPow);
  return digestElement();
}

static void callFieldPolyMul(void) { fq_default_poly_mul(W, U, V, K); }
static ulong fieldPolyMul(void) { return onFieldPolys(callFieldPolyMul); }

static void callFieldPolyFactor(void) {
  fq_default_poly_factor_t factors;
  fq_default_poly_factor_init(factors, K);
  fq_default_poly_factor(factors, s, U, K);
  fq_default_poly_zero(W, K);
  for (slong i = 0; i < fq_default_poly_factor_length(factors, K); i++) {
    fq_default_poly_factor_get_poly(V, factors, i, K);
    fq_default_poly_add(W, W, V, K);
  }
  fq_default_poly_factor_clear(factors, K);
}
static ulong fieldPolyFactor(void) { return onFieldPolys(callFieldPolyFactor); }

const Kind fieldsKinds[] = {KIND(fieldPow), KIND(fieldPolyMul), KIND(fieldPolyFactor), {0}};
