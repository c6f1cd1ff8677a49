// Polynomials in several variables.
#include "peer.h"

#include <stdio.h>

#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

static fmpz_t x;
static fmpz_mpoly_ctx_t sparse;
static fmpz_mpoly_t P, Q, S;

/// Reads P and Q from texts in which each %1$ld stands for the size, and times a call that leaves
/// S.
static ulong onSparse(void (*call)(void), slong variables, const char* first, const char* second) {
  const char* names[] = {"x", "y", "z", "t", "u"};
  char buffer[200];
  fmpz_mpoly_ctx_init(sparse, variables, ORD_LEX);
  fmpz_mpoly_init(P, sparse);
  fmpz_mpoly_init(Q, sparse);
  fmpz_mpoly_init(S, sparse);
  snprintf(buffer, sizeof buffer, first, size);
  fmpz_mpoly_set_str_pretty(P, buffer, names, sparse);
  snprintf(buffer, sizeof buffer, second, size);
  fmpz_mpoly_set_str_pretty(Q, buffer, names, sparse);
  timeCalls(call);
  fmpz point[] = {2, 3, 4, 5, 6};
  fmpz* places[] = {point, point + 1, point + 2, point + 3, point + 4};
  fmpz_mpoly_evaluate_all_fmpz(x, S, places, sparse);
  return digest(x);
}

static void callSparseMul(void) { fmpz_mpoly_mul(S, P, Q, sparse); }
static ulong denseMul(void) {
  return onSparse(callSparseMul, 4, "(1+x+y+z+t)^%1$ld", "(1+x+y+z+t)^%1$ld+1");
}
static ulong sparseMul(void) {
  return onSparse(callSparseMul, 5, "(1+x+y+2*z^2+3*t^3+5*u^5)^%1$ld",
                  "(1+u+t+2*z^2+3*y^3+5*x^5)^%1$ld");
}

static void callSparseGcd(void) { fmpz_mpoly_gcd(S, P, Q, sparse); }
static ulong sparseGcd(void) {
  return onSparse(callSparseGcd, 4, "((1+x+y+z+t)^%1$ld+3)*((1-x+2*y-z+t)^%1$ld+5)",
                  "((1+x+y+z+t)^%1$ld+3)*((2+x-y+z-3*t)^%1$ld+7)");
}

static void callSparseFactor(void) {
  fmpz_mpoly_factor_t factors;
  fmpz_mpoly_factor_init(factors, sparse);
  fmpz_mpoly_factor(factors, P, sparse);
  fmpz_mpoly_zero(S, sparse);
  for (slong i = 0; i < factors->num; i++) fmpz_mpoly_add(S, S, factors->poly + i, sparse);
  fmpz_mpoly_factor_clear(factors, sparse);
}
static ulong sparseFactor(void) {
  return onSparse(callSparseFactor, 4, "((1+x+y+z+t)^%1$ld+1)*((1+x+y+z+t)^%1$ld+2)", "0");
}

const Kind sparseKinds[] = {
    KIND(denseMul), KIND(sparseMul), KIND(sparseGcd), KIND(sparseFactor), {0}};
