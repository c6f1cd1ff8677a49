// The addon's entry point, and its errors.
#include <new>

#include "bindings/define.hpp"

namespace chert::bindings {
namespace {

/// Raised whenever a binding changes, so that the loader can refuse a stale build.
constexpr size_t abiVersion = 4;

/// The state of one Node thread.
struct Instance {
  Napi::FunctionReference errorClass;
};

/// Takes ChertError from the loader. Only the first call counts.
void setErrorClass(const Napi::CallbackInfo& info) {
  Instance& instance = *info.Env().GetInstanceData<Instance>();
  if (instance.errorClass.IsEmpty() && info[0].IsFunction()) {
    instance.errorClass = Napi::Persistent(info[0].As<Napi::Function>());
  }
}

Error currentException() {
  try {
    throw;
  } catch (const Error& error) {
    return error;
  } catch (const std::bad_alloc&) {
    return Error("LIMIT", "out of memory");
  } catch (const std::length_error&) {
    return Error("LIMIT", "out of memory");
  } catch (const std::exception& error) {
    return Error("UNABLE", error.what());
  }
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  env.SetInstanceData(new Instance);
  exports.Set("abiVersion", toJs(env, abiVersion));
  exports.Set("setErrorClass", Napi::Function::New<setErrorClass>(env));
  exports.Set("jobs", Napi::Object::New(env));
  defineSettings(exports);
  defineIntegers(exports);
  definePrimes(exports);
  defineResidues(exports);
  definePolynomials(exports);
  defineMatrices(exports);
  defineIntegerLists(exports);
  defineSparse(exports);
  defineBalls(exports);
  defineSequences(exports);
  defineFields(exports);
  defineBinary(exports);
  return exports;
}

}  // namespace

Napi::Value currentError(Napi::Env env, std::string_view operation) {
  const Error error = currentException();
  const std::string message = std::string(operation) + ": " + error.what();
  const Napi::FunctionReference& errorClass = env.GetInstanceData<Instance>()->errorClass;
  if (errorClass.IsEmpty()) return Napi::Error::New(env, message).Value();
  Napi::Object details = Napi::Object::New(env);
  if (!error.factor.empty()) details.Set("factor", toJs(env, integerFrom(error.factor)));
  return errorClass.New({Napi::String::New(env, error.code), toJs(env, message), details});
}

void throwCurrentError(Napi::Env env, std::string_view operation) noexcept {
  try {
    napi_throw(env, currentError(env, operation));
  } catch (...) {
    // JavaScript can no longer run on this thread, so there is nobody to tell.
  }
}

NODE_API_MODULE(chert, initialise)

}  // namespace chert::bindings
