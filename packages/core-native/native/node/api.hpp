// Node-API, with its failures as exceptions.
#pragma once

#include <node_api.h>

#include "base/error.hpp"

namespace chert::node {

/// A call fails if JavaScript has thrown, if memory has run out, or if the thread is being ended.
inline void check(napi_status status) {
  if (status != napi_ok) [[unlikely]] {
    throw Error("LIMIT", "JavaScript refused a value");
  }
}

/// The value that a function of Node-API gives through its last parameter.
napi_value make(auto function, napi_env env, auto... arguments) {
  napi_value result;
  check(function(env, arguments..., &result));
  return result;
}

inline napi_value property(napi_env env, napi_value object, const char* name) {
  return make(napi_get_named_property, env, object, name);
}

inline void defineFunction(napi_env env, napi_value object, const char* name,
                           napi_callback callback, void* data) {
  const napi_value function =
      make(napi_create_function, env, name, NAPI_AUTO_LENGTH, callback, data);
  check(napi_set_named_property(env, object, name, function));
}

/// Lets the handles that are made while it lasts be collected.
class HandleScope {
 public:
  explicit HandleScope(napi_env env) : env_(env) { check(napi_open_handle_scope(env, &scope_)); }
  HandleScope(const HandleScope&) = delete;
  ~HandleScope() { napi_close_handle_scope(env_, scope_); }

 private:
  napi_env env_;
  napi_handle_scope scope_;
};

}  // namespace chert::node
