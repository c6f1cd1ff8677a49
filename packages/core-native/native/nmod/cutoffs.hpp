// Sizes at which algorithms modulo n change, measured by `npm run tune`.
#pragma once

#include "base/settings.hpp"

namespace chert::nmod::cutoffs {

/// For moduli of up to `bits` bits: the lengths of balanced products from which Kronecker
/// substitution, and then transforms, are the fastest method.
struct Product {
  size_t bits;
  size_t kronecker;
  size_t transform;
};

constexpr size_t never = size_t(1) << 30;

// Past 1,500 bits the basis has too few primes, so the last row is always Kronecker's.
// With IFMA, the rows for up to 32 bits and for 2 to 4 words are estimates from those for AVX2.
using ProductTable = std::array<Product, 10>;
constexpr PerIsa<ProductTable> product{
    .generic = {{{4, 21, 15000},
                 {10, 21, 2800},
                 {20, 29, 450},
                 {32, 61, 450},
                 {44, 127, 127},
                 {64, 200, 200},
                 {128, 110, 110},
                 {256, 61, 95},
                 {1500, 15, 200},
                 {never, 12, never}}},
    .avx2 = {{{4, 127, 127},
              {10, 127, 127},
              {20, 196, 196},
              {32, 299, 299},
              {44, 61, 61},
              {64, 61, 61},
              {128, 53, 53},
              {256, 40, 40},
              {1500, 11, never},
              {never, 12, never}}},
    .avx512ifma = {{{4, 64, 64},
                    {10, 64, 64},
                    {20, 96, 96},
                    {32, 46, 46},
                    {44, 46, 46},
                    {64, 46, 46},
                    {128, 34, 34},
                    {256, 25, 25},
                    {1500, 11, never},
                    {never, 12, never}}},
};

/// For residues of 2 words, the side from which a product of matrices goes through word primes. It
/// is half that for 3 words, and a third for 4.
constexpr PerIsa<size_t> matricesByPrimes{.generic = never, .avx2 = 900, .avx512ifma = 300};

/// A schoolbook product runs in vectors if this many of its coefficients are wanted.
constexpr size_t vectorProduct = 8;

/// From this length, a polynomial modulo 62 to 64 bits is evaluated by dot products.
constexpr size_t evaluateInBlocks = 128;

/// With AVX2, a product of matrices runs in doubles once each of its dimensions is this large.
constexpr size_t splitMatrices = 40;

}  // namespace chert::nmod::cutoffs
