// Short products of polynomials modulo a small word, on the sums of vector/matrix/product.hpp.
#pragma once

#include "vector/lanes/memory.hpp"

namespace chert::nmod {
namespace {

/// Each lane sums one coefficient. The factor a has at most as many terms as `Sums` can take.
template <class Sums>
void schoolbookProduct(Out out, In a, In b, size_t from, const Modulus& modulus) {
  constexpr size_t step = 2 * Sums::width;
  const Modulus n = modulus;
  const Scratch padded(step + b.size() + step);
  clear(padded.span().first(step));
  copyPadded(padded.span().subspan(step), b);
  for (size_t done = 0; done < out.size(); done += step) {
    const size_t k = from + done;
    Sums lower{}, upper{};
    for (size_t i = k < b.size() ? 0 : k - b.size() + 1; i < std::min(k + step, a.size()); i++) {
      const auto factor = Sums::spread(Sums::left(a[i]));
      lower.add(factor, Sums::right(&padded[step + k - i]));
      upper.add(factor, Sums::right(&padded[step + k - i + Sums::width]));
    }
    const Sums sums[] = {lower, upper};
    for (size_t j = 0; j < std::min(step, out.size() - done); j++) {
      out[done + j] = sums[j / Sums::width].reduce(j % Sums::width, n);
    }
  }
}

}  // namespace
}  // namespace chert::nmod
