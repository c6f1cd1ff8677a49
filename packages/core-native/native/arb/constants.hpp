// Constants. Each thread keeps them at the highest precision so far.
#pragma once

#include "arb/ball.hpp"
#include "base/poll.hpp"

namespace chert::arb {

Ball pi(size_t prec);
Ball log2(size_t prec);
Ball catalan(size_t prec);

/// The cache of one constant.
class Constant {
 public:
  Ball get(size_t prec, const auto& compute) {
    if (prec > prec_) {
      // A little more is worked out, so that precisions that creep upwards do not each start again.
      const size_t wp = std::max(prec + 128, prec_ + prec_ / 4);
      value_ = compute(wp + 32);
      prec_ = wp;
    }
    return rounded(prec);
  }

 private:
  /// It does not poll, as the host could then replace the value that is being read.
  Ball rounded(size_t prec) const;

  Ball value_;
  size_t prec_ = 0;
};

}  // namespace chert::arb
