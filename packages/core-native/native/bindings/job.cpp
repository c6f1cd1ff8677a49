#include "bindings/job.hpp"

#include <future>
#include <thread>

#include "base/watch.hpp"

namespace chert::bindings {
namespace {

/// JavaScript's side of a job. The thread shares only the watch.
struct Handle {
  ~Handle() { watch->stopped = true; }

  std::shared_ptr<Watch> watch = std::make_shared<Watch>();
  std::shared_future<Outcome> outcome;
};

}  // namespace

Napi::Value startJob(Napi::Env env, const char* name, std::function<Outcome()> work) {
  const auto handle = std::make_shared<Handle>();
  std::packaged_task<Outcome()> task(std::move(work));
  handle->outcome = task.get_future().share();
  // The thread is never joined, so a job does not hold up the end of a worker or of the process.
  std::thread([task = std::move(task), watch = handle->watch, inherited = settings()]() mutable {
    settings() = {inherited.isa, inherited.threads, watch.get()};
    task();
  }).detach();

  Napi::Object job = Napi::Object::New(env);
  const auto method = [&](const char* key, auto body) {
    const auto call = [handle, body](const Napi::CallbackInfo& info) {
      return guard(info, [&] { return body(*handle, info); });
    };
    job.Set(key, Napi::Function::New(env, call, key, const_cast<char*>(name)));
  };
  method("wait", [](Handle& self, const Napi::CallbackInfo& info) {
    const std::chrono::milliseconds time(std::min<size_t>(readSize(info.Env(), info[0]), 1000));
    return toJs(info.Env(), self.outcome.wait_for(time) == std::future_status::ready);
  });
  method("progress", [](Handle& self, const Napi::CallbackInfo& info) -> Napi::Value {
    return Napi::Number::New(info.Env(), self.watch->fraction);
  });
  method("stop", [](Handle& self, const Napi::CallbackInfo&) {
    self.watch->stopped = true;
    return Napi::Value();
  });
  method("result", [](Handle& self, const Napi::CallbackInfo& info) {
    return self.outcome.get()(info.Env());
  });
  return job;
}

}  // namespace chert::bindings
