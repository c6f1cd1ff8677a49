// Balls as arguments and results of bindings.
#pragma once

#include "arb/record.hpp"
#include "bindings/values.hpp"

namespace chert::bindings {

inline arb::Complex readBall(napi_env env, napi_value value) {
  In words = readWords(env, value);
  return arb::takeRecord(words);
}

/// The ball is copied, so its words may lie in the slab that takes the result.
template <>
struct Argument<arb::Complex> : SimpleArgument<arb::Complex, readBall> {
  using SimpleArgument::SimpleArgument;
};

/// One or more balls, and where to put them.
struct Placed {
  Placed(Out slab, size_t offset, arb::Complex value)
      : slab(slab), offset(offset), value(std::move(value)) {}

  Out slab;
  size_t offset;
  arb::Complex value;
  std::vector<arb::Complex> more;
};

Napi::Value toJs(Napi::Env env, const Placed& result);

}  // namespace chert::bindings
