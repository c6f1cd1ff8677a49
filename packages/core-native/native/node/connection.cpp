#include "node/connection.hpp"

#include "base/settings.hpp"
#include "node/arguments.hpp"
#include "node/reply.hpp"

namespace chert::node {
namespace {

napi_ref keep(napi_env env, napi_value value) {
  napi_ref reference;
  check(napi_create_reference(env, value, 1, &reference));
  return reference;
}

}  // namespace

Connection::Connection(napi_env env, napi_value host)
    : env_(env),
      host_(keep(env, host)),
      look_(keep(env, property(env, host, "look"))),
      fail_(keep(env, property(env, host, "fail"))),
      allocate_(keep(env, property(env, host, "allocate"))),
      expect_(keep(env, property(env, host, "expect"))),
      list_(keep(env, property(env, host, "list"))),
      push_(keep(env, property(env, host, "push"))),
      arena_(borrowWords(env, property(env, host, "arena"))) {}

Connection::~Connection() {
  for (const napi_ref reference : {host_, look_, fail_, allocate_, expect_, list_, push_})
    napi_delete_reference(env_, reference);
}

napi_value Connection::call(napi_ref function, std::span<const napi_value> arguments,
                            napi_value receiver) const {
  return make(napi_call_function, env_, receiver ? receiver : make(napi_get_undefined, env_),
              make(napi_get_reference_value, env_, function), arguments.size(), arguments.data());
}

napi_value Connection::allocate(size_t words) const {
  const napi_value count = make(napi_create_double, env_, double(words));
  return call(allocate_, {&count, 1});
}

void Connection::expect(size_t bytes) const {
  constexpr size_t leastWorthAsking = 32 << 10;
  if (bytes < leastWorthAsking) return;
  const napi_value count = make(napi_create_double, env_, double(bytes));
  call(expect_, {&count, 1});
}

napi_value Connection::list(std::span<const napi_value> items, napi_value rest) const {
  if (!rest) return call(list_, items);
  call(push_, items, rest);
  return rest;
}

bool Connection::consult(double fraction) noexcept {
  // The user's onProgress may call kernels in its turn. Those get a watch of their own, and no
  // share of the pool, and they cannot change the settings of this one.
  HostWatch inner(*this);
  Watch* const outer = std::exchange(watch_, &inner);
  const Settings saved = settings();
  settings().threads = 1;
  bool mayGoOn = true;
  try {
    const HandleScope scope(env_);
    const napi_value argument = make(napi_create_double, env_, fraction);
    call(look_, {&argument, 1});
  } catch (const Error&) {
    mayGoOn = false;
  }
  settings() = saved;
  watch_ = outer;
  return mayGoOn;
}

void Connection::throwCurrentError(std::string_view operation) const noexcept {
  bool hasThrown = false;
  if (napi_is_exception_pending(env_, &hasThrown) != napi_ok || hasThrown) return;
  try {
    const Error error = kernels::currentError();
    const napi_value arguments[] = {
        newString(env_, error.code),
        newString(env_, std::string(operation) + ": " + error.what()),
        newBigInt(env_, error.factor, false),
    };
    call(fail_, arguments);
  } catch (...) {
    // That call always throws in JavaScript, unless the thread is being ended.
  }
}

}  // namespace chert::node
