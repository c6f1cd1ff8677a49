// From JavaScript values to slots. Reading runs no JavaScript.
#pragma once

#include "base/scratch.hpp"
#include "node/connection.hpp"

namespace chert::node {

/// The memory of a BigUint64Array, which stays where it is while the array is an argument.
Out borrowWords(napi_env env, napi_value value);

/// The arguments of one call. It owns the copies of its bigints and texts.
class Arguments {
 public:
  Arguments() {}
  Arguments(const Arguments&) = delete;

  void read(const Binding& binding, const napi_value* values);
  const kernels::Slot* slots() const { return slots_; }

 private:
  static constexpr size_t localWords = 512;

  void readBigInt(napi_env env, napi_value value, kernels::Slot& slot);
  void readText(napi_env env, napi_value value, kernels::Slot& slot);
  Word* room(size_t words);

  kernels::Slot slots_[kernels::mostParameters];
  size_t used_ = 0;
  std::vector<Scratch> large_;
  Word local_[localWords];
};

/// What a function of the addon was called with.
struct Invocation {
  Invocation(napi_env env, napi_callback_info info) {
    // Node pads the values with `undefined`, which takes time, so most calls ask only for a few.
    constexpr size_t few = 4;
    size_t count = few;
    void* data;
    napi_get_cb_info(env, info, &count, values, nullptr, &data);
    binding = static_cast<const Binding*>(data);
    count = binding->kernel.parameterCount;
    if (count > few) napi_get_cb_info(env, info, &count, values, nullptr, nullptr);
  }

  const Binding* binding;
  napi_value values[kernels::mostParameters];
};

}  // namespace chert::node
