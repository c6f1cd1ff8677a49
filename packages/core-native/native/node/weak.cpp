#include "node/weak.hpp"

#include <memory>
#include <unordered_map>

namespace chert::node {
namespace {

class WeakTable {
 public:
  explicit WeakTable(napi_env env) : env_(env) {}

  ~WeakTable() {
    for (const auto& [ticket, reference] : references_) napi_delete_reference(env_, reference);
  }

  napi_value add(napi_value object) {
    if (references_.size() >= sweepAt_) sweep();
    napi_ref reference;
    check(napi_create_reference(env_, object, 0, &reference));
    references_.emplace(++latest_, reference);
    return make(napi_create_int64, env_, latest_);
  }

  napi_value get(napi_value number) {
    std::int64_t ticket;
    check(napi_get_value_int64(env_, number, &ticket));
    const auto found = references_.find(ticket);
    return found == references_.end() ? nullptr : target(found->second);
  }

 private:
  static constexpr size_t leastSweep = 256;

  /// Null once the object has been collected.
  napi_value target(napi_ref reference) const {
    return make(napi_get_reference_value, env_, reference);
  }

  void sweep() {
    const HandleScope scope(env_);
    std::erase_if(references_, [&](const auto& entry) {
      return !target(entry.second) && napi_delete_reference(env_, entry.second) == napi_ok;
    });
    sweepAt_ = 2 * references_.size() + leastSweep;
  }

  napi_env env_;
  std::unordered_map<std::int64_t, napi_ref> references_;
  std::int64_t latest_ = 0;
  size_t sweepAt_ = leastSweep;
};

template <napi_value (WeakTable::*body)(napi_value)>
napi_value method(napi_env env, napi_callback_info info) {
  size_t count = 1;
  napi_value argument;
  void* table;
  napi_get_cb_info(env, info, &count, &argument, nullptr, &table);
  try {
    return (static_cast<WeakTable*>(table)->*body)(argument);
  } catch (const std::exception& error) {
    napi_throw_error(env, nullptr, error.what());
    return nullptr;
  }
}

}  // namespace

napi_value newWeakTable(napi_env env) {
  auto owner = std::make_unique<WeakTable>(env);
  const auto release = [](void* table) { delete static_cast<WeakTable*>(table); };
  check(napi_add_env_cleanup_hook(env, release, owner.get()));
  WeakTable* const table = owner.release();
  const napi_value object = make(napi_create_object, env);
  defineFunction(env, object, "add", method<&WeakTable::add>, table);
  defineFunction(env, object, "get", method<&WeakTable::get>, table);
  return object;
}

}  // namespace chert::node
