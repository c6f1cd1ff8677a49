// What the areas of the driver share. Each has the jobs of its namesake in src/kinds/.
#pragma once

#include <gmp.h>
#include <stdint.h>

#include <flint/fmpz.h>

/// The job's parameters.
extern slong size;
extern fmpz_t n;

uint64_t drawWord(void);
void drawBits(fmpz_t out, slong count);

ulong digest(const fmpz_t value);
ulong chain(ulong sum, ulong next);
ulong digestWords(const ulong* words, slong length);
ulong digestIntegers(const fmpz* items, slong length);

/// Prints the best time for a call, over the seconds asked for. With 0, it calls once.
void timeCalls(void (*call)(void));

/// A kind of job, which times itself and returns its check. A table of them ends with a zero.
typedef struct {
  const char* name;
  ulong (*run)(void);
} Kind;

#define KIND(name) {#name, name}

extern const Kind residuesKinds[], wideKinds[], integersKinds[], fieldsKinds[], sparseKinds[],
    ballsKinds[], sequencesKinds[];
