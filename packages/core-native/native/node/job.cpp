#include "node/job.hpp"

#include <functional>
#include <thread>

#include "base/settings.hpp"
#include "node/arguments.hpp"
#include "node/reply.hpp"

namespace chert::node {
namespace {

using kernels::Reply;

/// Keeps a result, to send it later on the JavaScript thread.
class Recording final : public Reply {
 public:
  void nothing() override {
    replay = [](Reply& to) { to.nothing(); };
  }
  void number(double x) override {
    replay = [x](Reply& to) { to.number(x); };
  }
  void flag(bool x) override {
    replay = [x](Reply& to) { to.flag(x); };
  }
  void text(std::string_view x) override {
    replay = [text = std::string(x)](Reply& to) { to.text(text); };
  }
  void bigint(In magnitude, bool negative) override {
    const std::vector<Word> limbs(magnitude.begin(), magnitude.end());
    replay = [limbs, negative](Reply& to) { to.bigint(limbs, negative); };
  }
  Out words(size_t count) override {
    const auto words = std::make_shared<std::vector<Word>>(count);
    replay = [words](Reply& to) { copyPadded(to.words(words->size()), *words); };
    return *words;
  }
  Out records(size_t count) override { return words(count); }
  void list(size_t count, FunctionRef<void(size_t)> sendItem) override {
    std::vector<std::function<void(Reply&)>> items;
    for (size_t i = 0; i < count; i++) {
      sendItem(i);
      items.push_back(std::move(replay));
    }
    replay = [items](Reply& to) { to.list(items.size(), [&](size_t i) { items[i](to); }); };
  }

  std::function<void(Reply&)> replay = [](Reply& to) { to.nothing(); };
};

/// What the two threads share.
struct Job {
  Arguments arguments;
  kernels::Session session;
  Watch watch;
  Recording result;
  std::exception_ptr failure;
  std::atomic<bool> isDone = false;
};

/// JavaScript's side of a job.
struct Handle {
  ~Handle() { job->watch.stopped = true; }

  Binding binding;
  std::shared_ptr<Job> job;
};

void work(const kernels::Kernel& kernel, std::shared_ptr<Job> job, Settings inherited) {
  settings() = inherited;
  try {
    invoke(kernel, {job->arguments.slots(), job->session, job->watch, job->result});
  } catch (...) {
    job->failure = std::current_exception();
  }
  job->isDone = true;
}

template <void (*body)(Job&, Reply&)>
napi_value method(napi_env env, napi_callback_info info) {
  napi_value self;
  void* wrapped;
  napi_get_cb_info(env, info, nullptr, nullptr, &self, nullptr);
  if (napi_unwrap(env, self, &wrapped) != napi_ok) return nullptr;
  const Handle& handle = *static_cast<Handle*>(wrapped);
  try {
    NodeReply reply(handle.binding.connection);
    body(*handle.job, reply);
    return reply.value();
  } catch (...) {
    handle.binding.connection.throwCurrentError(handle.binding.kernel.name);
    return nullptr;
  }
}

void isDone(Job& job, Reply& reply) { reply.flag(job.isDone); }
void progress(Job& job, Reply& reply) { reply.number(job.watch.fraction); }
void stop(Job& job, Reply&) { job.watch.stopped = true; }

void result(Job& job, Reply& reply) {
  require(job.isDone, "the job has not ended");
  if (job.failure) std::rethrow_exception(job.failure);
  job.result.replay(reply);
}

napi_value objectFor(napi_env env, std::unique_ptr<Handle> handle) {
  const napi_value object = make(napi_create_object, env);
  defineFunction(env, object, "isDone", method<isDone>, nullptr);
  defineFunction(env, object, "progress", method<progress>, nullptr);
  defineFunction(env, object, "stop", method<stop>, nullptr);
  defineFunction(env, object, "result", method<result>, nullptr);
  const auto release = [](napi_env, void* data, void*) { delete static_cast<Handle*>(data); };
  check(napi_wrap(env, object, handle.get(), release, nullptr, nullptr));
  handle.release();
  return object;
}

}  // namespace

napi_value startJob(napi_env env, napi_callback_info info) {
  const Invocation invocation(env, info);
  const Binding& binding = *invocation.binding;
  try {
    const auto job = std::make_shared<Job>();
    job->arguments.read(binding, invocation.values);
    job->session.memoryBudget = binding.connection.session().memoryBudget;
    const napi_value object = objectFor(env, std::unique_ptr<Handle>(new Handle{binding, job}));
    // The thread is never joined, so a job does not hold up the end of a worker or of the process.
    std::thread(work, std::cref(binding.kernel), job, settings()).detach();
    return object;
  } catch (...) {
    binding.connection.throwCurrentError(binding.kernel.name);
    return nullptr;
  }
}

}  // namespace chert::node
