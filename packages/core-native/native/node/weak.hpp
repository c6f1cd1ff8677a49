// References that do not keep an object alive. Those of JavaScript keep it until the task ends.
#pragma once

#include "node/api.hpp"

namespace chert::node {

/// An object with the methods of WeakTable in @chert/ring's domain/intern.ts.
napi_value newWeakTable(napi_env env);

}  // namespace chert::node
