// Kernels that run on a thread of their own, while the event loop goes on.
#pragma once

#include "node/api.hpp"

namespace chert::node {

/// The callback of a function whose data is a Binding. It starts the kernel, and returns a Job of
/// src/boundary/types.ts. Dropping that object stops the work.
napi_value startJob(napi_env env, napi_callback_info info);

}  // namespace chert::node
