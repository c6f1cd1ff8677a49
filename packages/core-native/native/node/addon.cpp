// The addon's entry point. It has no list of kernels: it makes a function for each row of the
// table.
#include <deque>

#include "base/memory.hpp"
#include "base/poll.hpp"
#include "node/arguments.hpp"
#include "node/job.hpp"
#include "node/reply.hpp"
#include "node/weak.hpp"

namespace chert::node {
namespace {

/// All that the addon keeps for one thread of Node. A deque never moves its items.
struct Instance {
  std::deque<Connection> connections;
  std::deque<Binding> bindings;
};

napi_value callKernel(napi_env env, napi_callback_info info) {
  const Invocation invocation(env, info);
  const auto& [kernel, connection] = *invocation.binding;
  try {
    Arguments arguments;
    arguments.read(*invocation.binding, invocation.values);
    NodeReply reply(connection);
    connection.watch().reset();
    invoke(kernel, {arguments.slots(), connection.session(), connection.watch(), reply});
    return reply.value();
  } catch (...) {
    connection.throwCurrentError(kernel.name);
    return nullptr;
  }
}

/// Every so many calls go the long way, so that a loop of them is watched.
constexpr unsigned shortcutsInRow = workBetweenLooks / 128;

napi_value tryShortcut(napi_env env, napi_callback_info info) {
  const Invocation invocation(env, info);
  const auto& [kernel, connection] = *invocation.binding;
  if (++connection.shortcutsTaken % shortcutsInRow == 0) {
    workSinceLook += workBetweenLooks;
    return callKernel(env, info);
  }
  std::uint32_t numbers[kernels::mostParameters];
  for (size_t i = 0; i < kernel.parameterCount; i++) {
    if (napi_get_value_uint32(env, invocation.values[i], &numbers[i]) != napi_ok)
      return callKernel(env, info);
  }
  const size_t length = kernel.shortcut(connection.arena(), numbers);
  if (length == 0) return callKernel(env, info);
  napi_value result = nullptr;
  napi_create_uint32(env, std::uint32_t(length), &result);
  return result;
}

/// Each copy of the library connects for itself, and so gets errors of its own class.
napi_value connect(napi_env env, napi_callback_info info) {
  size_t count = 1;
  napi_value host;
  void* data;
  napi_get_cb_info(env, info, &count, &host, nullptr, &data);
  Instance& instance = *static_cast<Instance*>(data);
  try {
    Connection& connection = instance.connections.emplace_back(env, host);
    std::vector<napi_property_descriptor> functions, jobs;
    for (const kernels::Kernel* kernel : kernels::allKernels()) {
      Binding* binding = &instance.bindings.emplace_back(Binding{*kernel, connection});
      const auto calling = [&](napi_callback callback) {
        return napi_property_descriptor{kernel->name, nullptr, callback,        nullptr,
                                        nullptr,      nullptr, napi_enumerable, binding};
      };
      functions.push_back(calling(kernel->shortcut ? tryShortcut : callKernel));
      if (kernel->suitsBackground) jobs.push_back(calling(startJob));
    }
    const auto objectWith = [env](std::span<const napi_property_descriptor> properties) {
      const napi_value object = make(napi_create_object, env);
      check(napi_define_properties(env, object, properties.size(), properties.data()));
      return object;
    };
    const napi_value parts[] = {objectWith(functions), objectWith(jobs), newWeakTable(env)};
    return connection.list(parts);
  } catch (const std::exception& error) {
    napi_throw_error(env, nullptr, error.what());
    return nullptr;
  }
}

void initialise(napi_env env, napi_value exports) {
  memory::countGmpAllocations();
  auto instance = std::make_unique<Instance>();
  const auto release = [](napi_env, void* data, void*) { delete static_cast<Instance*>(data); };
  check(napi_set_instance_data(env, instance.get(), release, nullptr));
  defineFunction(env, exports, "connect", connect, instance.release());
  const napi_value abi = make(napi_create_int32, env, kernels::abiNumber());
  check(napi_set_named_property(env, exports, "abiNumber", abi));
}

}  // namespace
}  // namespace chert::node

NAPI_MODULE_INIT() {
  try {
    chert::node::initialise(env, exports);
  } catch (const std::exception& error) {
    napi_throw_error(env, nullptr, error.what());
  }
  return exports;
}
