// The jobs of src/kinds.ts, through FLINT 3's public interface.
// Usage: flint KIND SIZE N cold|warm THREADS. Prints the best time in seconds and the check.
#include <gmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fq_default.h>
#include <flint/fq_default_poly.h>
#include <flint/fq_default_poly_factor.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

static const ulong P60 = 1152921504606846883UL;

// The job's parameters, operands and results.
static slong size;
static int cold;
static fmpz_t n, a, b, c, x, y;
static nmod_poly_t f, g, h, r;
static fmpz_mod_ctx_t wide;
static fmpz_mod_poly_t F, G, H;
static nmod_mat_t A, B, C;
static fmpz_poly_t u, v, w;
static fmpz_mat_t M, N;
static fq_default_ctx_t K;
static fq_default_t s, t;
static fq_default_poly_t U, V, W;
static char* text;

static uint64_t drawWord(void) {
  static uint64_t state = 1;
  uint64_t z = state += 0x9e3779b97f4a7c15UL;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9UL;
  z = (z ^ (z >> 27)) * 0x94d049bb133111ebUL;
  return z ^ (z >> 31);
}

static void drawBits(fmpz_t out, slong count) {
  const slong length = (count + 63) / 64;
  ulong* words = malloc(length * sizeof *words);
  for (slong i = 1; i <= length; i++) words[length - i] = drawWord();
  fmpz_set_ui_array(out, words, length);
  fmpz_fdiv_r_2exp(out, out, count);
  free(words);
}

static void drawMonic(nmod_poly_t out, slong length) {
  nmod_poly_zero(out);
  for (slong i = 0; i < length; i++)
    nmod_poly_set_coeff_ui(out, i, i + 1 < length ? drawWord() : 1);
}

static void drawWideMonic(fmpz_mod_poly_t out) {
  fmpz_mod_poly_init(out, wide);
  for (slong i = 0; i + 1 < size; i++) {
    drawBits(x, fmpz_bits(n) - 1);
    fmpz_mod_poly_set_coeff_fmpz(out, i, x, wide);
  }
  fmpz_mod_poly_set_coeff_ui(out, size - 1, 1, wide);
}

static ulong digest(const fmpz_t value) { return fmpz_fdiv_ui(value, P60); }
static ulong chain(ulong sum, ulong next) { return (3 * sum + next % P60) % P60; }

static ulong digestWords(const ulong* words, slong length) {
  ulong sum = 0;
  for (slong i = 0; i < length; i++) sum = chain(sum, words[i]);
  return sum;
}

static ulong digestIntegers(const fmpz* items, slong length) {
  ulong sum = 0;
  for (slong i = 0; i < length; i++) sum = chain(sum, digest(items + i));
  return sum;
}

static ulong digestMatrix(const fmpz_mat_t matrix) {
  return digestIntegers(matrix->entries, matrix->r * matrix->c);
}

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + t.tv_nsec / 1e9;
}

/// The best time for a call, over a second of batches that each last at least 10 ms.
static void timeCalls(void (*call)(void)) {
  const double start = now();
  double best = 1e300;
  long repeats = 1;
  for (int batches = 0; batches < (cold ? 1 : 3) || (!cold && now() < start + 1);) {
    const double before = now();
    for (long i = 0; i < repeats; i++) call();
    const double elapsed = now() - before;
    if (!cold && elapsed < 0.01) {
      repeats *= 2;
      continue;
    }
    if (elapsed / repeats < best) best = elapsed / repeats;
    batches++;
  }
  printf("%e ", best);
}

static void callPolyMul(void) { nmod_poly_mul(h, f, g); }
static void callWidePolyMul(void) { fmpz_mod_poly_mul(H, F, G, wide); }
static ulong polyMul(void) {
  if (fmpz_bits(n) <= 64) {
    drawMonic(f, size);
    drawMonic(g, size);
    timeCalls(callPolyMul);
    return digestWords(h->coeffs, h->length);
  }
  fmpz_mod_ctx_init(wide, n);
  drawWideMonic(F);
  drawWideMonic(G);
  fmpz_mod_poly_init(H, wide);
  timeCalls(callWidePolyMul);
  return digestIntegers(H->coeffs, H->length);
}

/// Times a call that leaves its result in h + r.
static ulong onPolys(void (*call)(void)) {
  timeCalls(call);
  nmod_poly_add(h, h, r);
  return digestWords(h->coeffs, h->length);
}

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
  fmpz_mpoly_add(S, factors->poly, factors->poly + 1, sparse);
  fmpz_mpoly_factor_clear(factors, sparse);
}
static ulong sparseFactor(void) {
  return onSparse(callSparseFactor, 4, "((1+x+y+z+t)^%1$ld+1)*((1+x+y+z+t)^%1$ld+2)", "0");
}

#define KIND(name) {#name, name}
static const struct {
  const char* name;
  ulong (*run)(void);
} kinds[] = {KIND(polyMul),   KIND(polyDivide),     KIND(polyGcd),
             KIND(seriesExp), KIND(polyEvaluate),   KIND(polyFactor),
             KIND(matrixMul), KIND(integerPolyMul), KIND(integerPolyFactor),
             KIND(fieldPow),  KIND(fieldPolyMul),   KIND(fieldPolyFactor),
             KIND(det),       KIND(hermite),        KIND(lll),
             KIND(mul),       KIND(divide),         KIND(isqrt),
             KIND(gcd),       KIND(format),         KIND(modPow),
             KIND(isPrime),   KIND(factor),         KIND(denseMul),
             KIND(sparseMul), KIND(sparseGcd),      KIND(sparseFactor)};

int main(int argc, char** argv) {
  if (argc != 6) return 2;
  size = atol(argv[2]);
  fmpz_set_str(n, argv[3], 10);
  cold = strcmp(argv[4], "cold") == 0;
  flint_set_num_threads(atoi(argv[5]));
  if (fmpz_sgn(n) > 0 && fmpz_bits(n) <= 64) {
    nmod_poly_struct* polynomials[] = {f, g, h, r};
    for (int i = 0; i < 4; i++) nmod_poly_init(polynomials[i], fmpz_get_ui(n));
  }
  fmpz_poly_init(u);
  fmpz_poly_init(v);
  fmpz_poly_init(w);
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
    if (strcmp(kinds[i].name, argv[1]) != 0) continue;
    printf("%lu\n", kinds[i].run());
    return 0;
  }
  return 2;
}
