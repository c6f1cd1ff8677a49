// Long computations that run on a thread of their own, so that JavaScript can watch and stop them.
#pragma once

#include <functional>
#include <memory>
#include <tuple>

#include "bindings/define.hpp"

namespace chert::bindings {

/// Converts a finished computation's result, back on the JavaScript thread.
using Outcome = std::function<Napi::Value(Napi::Env)>;

/// Starts the work, and returns an object with the methods of Job in src/bindings/jobs.ts. Dropping
/// that object stops the work.
Napi::Value startJob(Napi::Env env, const char* name, std::function<Outcome()> work);

/// The arguments are copied, so they must not be arrays or rings, which only borrow their memory.
template <class Result, class... Parameters, size_t... i>
Napi::Value start(Result (*function)(Parameters...), const Napi::CallbackInfo& info,
                  std::index_sequence<i...>) {
  static_assert((!std::is_convertible_v<Parameters, In> && ...));
  const std::tuple arguments{Argument<std::remove_cvref_t<Parameters>>(info[i]).get()...};
  return startJob(info.Env(), static_cast<const char*>(info.Data()), [=]() -> Outcome {
    return [result = std::apply(function, arguments)](Napi::Env env) { return toJs(env, result); };
  });
}

template <auto function>
Napi::Value started(const Napi::CallbackInfo& info) {
  return guard(info, [&] { return start(function, info, parameterIndices(function)); });
}

/// Defines exports[name], which blocks, and exports.jobs[name], which starts a job.
template <auto function>
void defineJob(Napi::Object exports, const char* name) {
  define<function>(exports, name);
  void* data = const_cast<char*>(name);
  Napi::Object jobs = exports.Get("jobs").As<Napi::Object>();
  jobs.Set(name, Napi::Function::New<started<function>>(exports.Env(), name, data));
}

}  // namespace chert::bindings
