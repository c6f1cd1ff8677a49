// Constants and functions, at a precision of `size` bits.
#include "peer.h"

#include <flint/arb.h>
#include <flint/arb_hypgeom.h>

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

const Kind ballsKinds[] = {KIND(ballPi),
                           KIND(ballExp),
                           KIND(ballGamma),
                           KIND(ballErf),
                           KIND(ballBesselJ),
                           KIND(ballHyp2F1),
                           {0}};
