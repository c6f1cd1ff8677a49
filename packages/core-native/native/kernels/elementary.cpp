#include "arb/gamma_plane.hpp"
#include "arb/trigonometric.hpp"
#include "boundary/arguments.hpp"
#include "boundary/balls.hpp"
#include "boundary/results.hpp"

namespace chert::kernels {
namespace {

std::vector<arb::Complex> ballSinCosPi(size_t prec, const arb::Complex& z) {
  const auto [sine, cosine] = sinCosPi(z, prec);
  return {sine, cosine};
}

}  // namespace
}  // namespace chert::kernels

#include "generated/elementary.inc"
