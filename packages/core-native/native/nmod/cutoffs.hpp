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
    .generic = {{{4, 8, 500},
                 {10, 8, 500},
                 {20, 16, 200},
                 {44, 40, 300},
                 {64, 100, 200},
                 {256, 8, 200},
                 {1500, 8, 200},
                 {never, 8, never}}},
    .avx2 = {{{4, 8, 50},
              {10, 8, 50},
              {20, 16, 40},
              {44, 40, 40},
              {64, 60, 60},
              {256, 8, 20},
              {1500, 8, 20},
              {never, 8, never}}},
    .avx512ifma = {{{4, 8, 30},
                    {10, 8, 30},
                    {20, 16, 20},
                    {44, 30, 30},
                    {64, 40, 40},
                    {256, 8, 10},
                    {1500, 8, 10},
                    {never, 8, never}}},
};

}  // namespace chert::nmod::cutoffs
