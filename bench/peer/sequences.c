// Integer sequences.
#include "peer.h"

#include <flint/arith.h>
#include <flint/bernoulli.h>
#include <flint/fmpq.h>
#include <flint/fmpz_poly.h>
#include <flint/partitions.h>

static fmpz_t x;
static fmpz_poly_t table;

static ulong onValue(void (*call)(void)) {
  timeCalls(call);
  return digest(x);
}

static void callPartitions(void) { partitions_fmpz_ui(x, size); }
static ulong partitions(void) { return onValue(callPartitions); }

static void callBernoulli(void) {
  fmpz_t den = {0};
  _bernoulli_fmpq_ui(x, den, size);
}
static ulong bernoulli(void) { return onValue(callBernoulli); }

static void callBell(void) { arith_bell_number(x, size); }
static ulong bell(void) { return onValue(callBell); }

static void callTau(void) { arith_ramanujan_tau_series(table, size); }
static ulong tau(void) {
  timeCalls(callTau);
  return digestIntegers(table->coeffs, table->length);
}

const Kind sequencesKinds[] = {KIND(partitions), KIND(bernoulli), KIND(bell), KIND(tau), {0}};
