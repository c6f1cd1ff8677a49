// The benchmark's jobs, through FLINT 3's public interface.
// Usage: flint KIND SIZE N SECONDS THREADS. Prints the best time in seconds and the check.
#include "peer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static const ulong P60 = 1152921504606846883UL;

slong size;
fmpz_t n;
static double budget;

uint64_t drawWord(void) {
  static uint64_t state = 1;
  uint64_t z = state += 0x9e3779b97f4a7c15UL;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9UL;
  z = (z ^ (z >> 27)) * 0x94d049bb133111ebUL;
  return z ^ (z >> 31);
}

void drawBits(fmpz_t out, slong count) {
  const slong length = (count + 63) / 64;
  ulong* words = malloc(length * sizeof *words);
  for (slong i = 1; i <= length; i++) words[length - i] = drawWord();
  fmpz_set_ui_array(out, words, length);
  fmpz_fdiv_r_2exp(out, out, count);
  free(words);
}

ulong digest(const fmpz_t value) { return fmpz_fdiv_ui(value, P60); }
ulong chain(ulong sum, ulong next) { return (3 * sum + next % P60) % P60; }

ulong digestWords(const ulong* words, slong length) {
  ulong sum = 0;
  for (slong i = 0; i < length; i++) sum = chain(sum, words[i]);
  return sum;
}

ulong digestIntegers(const fmpz* items, slong length) {
  ulong sum = 0;
  for (slong i = 0; i < length; i++) sum = chain(sum, digest(items + i));
  return sum;
}

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + t.tv_nsec / 1e9;
}

void timeCalls(void (*call)(void)) {
  const double start = now();
  double best = 1e300;
  long repeats = 1;
  for (int batches = 0; batches < (budget > 0 ? 2 : 1) || now() < start + budget; batches++) {
    const double before = now();
    for (long i = 0; i < repeats; i++) call();
    const double elapsed = now() - before;
    if (elapsed / repeats < best) best = elapsed / repeats;
    if (elapsed < budget / 100) repeats *= 2;
  }
  printf("%e ", best);
}

int main(int argc, char** argv) {
  if (argc != 6) return 2;
  size = atol(argv[2]);
  fmpz_set_str(n, argv[3], 10);
  budget = atof(argv[4]);
  flint_set_num_threads(atoi(argv[5]));
  const Kind* areas[] = {fmpz_bits(n) <= 64 ? residuesKinds : wideKinds,
                         integersKinds,
                         fieldsKinds,
                         sparseKinds,
                         ballsKinds,
                         sequencesKinds};
  for (size_t i = 0; i < sizeof areas / sizeof *areas; i++) {
    for (const Kind* kind = areas[i]; kind->name; kind++) {
      if (strcmp(kind->name, argv[1]) != 0) continue;
      printf("%lu\n", kind->run());
      return 0;
    }
  }
  return 2;
}
