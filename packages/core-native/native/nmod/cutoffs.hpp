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
using ProductTable = std::array<Product, 8>;
constexpr PerIsa<ProductTable> product{
    .generic = {{{4, 21, 15000},
                 {10, 25, 2100},
                 {20, 34, 300},
                 {44, 61, 340},
                 {64, 170, 170},
                 {256, 11, 61},
                 {1500, 18, 340},
                 {never, 12, never}}},
    .avx2 = {{{4, 21, 82},
              {10, 25, 46},
              {20, 29, 71},
              {44, 61, 71},
              {64, 71, 71},
              {256, 11, 34},
              {1500, 13, never},
              {never, 12, never}}},
    .avx512ifma = {{{4, 21, 29},
                    {10, 25, 46},
                    {20, 29, 29},
                    {44, 46, 46},
                    {64, 46, 46},
                    {256, 11, 25},
                    {1500, 11, never},
                    {never, 12, never}}},
};

}  // namespace chert::nmod::cutoffs
