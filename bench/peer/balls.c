// Constants and functions, at a precision of `size` bits.
#include "peer.h"

#include <flint/acb.h>
#include <flint/arb.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/arb_hypgeom.h>
#include <flint/fmpz_poly.h>

static arb_t x, a, b, z, w, y;

/// Times a call that leaves its result in y. The check leaves out the last sixteenth of the bits,
/// and 16 more.
static ulong onBalls(void (*call)(void)) {
  arb_ptr roots[] = {x, a, b, z};
  const ulong primes[] = {2, 3, 5, 7};
  for (int i = 0; i < 4; i++) arb_sqrt_ui(roots[i], primes[i], size);
  arb_inv(w, x, size);
  timeCalls(call);
  fmpz_t leading = {0};
  arb_mul_2exp_si(y, y, size - size / 16 - 16);
  arf_get_fmpz(leading, arb_midref(y), ARF_RND_FLOOR);
  return digest(leading);
}

static void callPi(void) { arb_const_pi(y, size); }
static ulong ballPi(void) { return onBalls(callPi); }

static void callExp(void) { arb_exp(y, x, size); }
static ulong ballExp(void) { return onBalls(callExp); }

static void callGamma(void) { arb_gamma(y, x, size); }
static ulong ballGamma(void) { return onBalls(callGamma); }

static void callErf(void) { arb_hypgeom_erf(y, x, size); }
static ulong ballErf(void) { return onBalls(callErf); }

static void callBesselJ(void) { arb_hypgeom_bessel_j(y, x, z, size); }
static ulong ballBesselJ(void) { return onBalls(callBesselJ); }

static void callHyp2F1(void) { arb_hypgeom_2f1(y, a, b, z, w, 0, size); }
static ulong ballHyp2F1(void) { return onBalls(callHyp2F1); }

static fmpz_poly_t f;
static acb_ptr zeros;

static void callRoots(void) { arb_fmpz_poly_complex_roots(zeros, f, 0, 64); }
static ulong complexRoots(void) {
  fmpz_t c = {0}, sum = {0};
  for (slong i = 0; i <= size; i++) {
    drawBits(c, fmpz_get_si(n));
    fmpz_sub_ui(c, c, 1UL << (fmpz_get_si(n) - 1));
    fmpz_poly_set_coeff_fmpz(f, i, c);
  }
  zeros = _acb_vec_init(size);
  timeCalls(callRoots);
  for (slong i = 0; i < size; i++) {
    arb_mul_2exp_si(y, acb_realref(zeros + i), 30);
    arf_get_fmpz(c, arb_midref(y), ARF_RND_FLOOR);
    fmpz_add(sum, sum, c);
  }
  return digest(sum);
}

const Kind ballsKinds[] = {KIND(complexRoots), KIND(ballPi),      KIND(ballExp),    KIND(ballGamma),
                           KIND(ballErf),      KIND(ballBesselJ), KIND(ballHyp2F1), {0}};
