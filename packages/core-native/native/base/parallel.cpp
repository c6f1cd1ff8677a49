#include "base/parallel.hpp"

#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include "base/memory.hpp"
#include "base/poll.hpp"

namespace chert {
namespace {

/// Waking a sleeping thread costs about as much as a task, so an idle one polls this long first.
constexpr std::chrono::microseconds pollingTime{200};
/// How long a caller sleeps between two looks at its watch.
constexpr std::chrono::milliseconds watchingTime{2};

/// One call of parallelFor. The pool's mutex guards its counters.
struct Job {
  FunctionRef<void(size_t)> task;
  size_t count;
  Settings settings;
  memory::Account* account = memory::thisThread.account;
  /// The outermost job of a nest.
  Job* root = nullptr;
  size_t started = 0;
  size_t running = 0;
  /// In a root: how many of the pool's threads are working within its nest.
  size_t helpers = 0;
  std::exception_ptr failure = nullptr;
};

/// The root of the nest that this thread is working in.
thread_local Job* currentRoot = nullptr;

class Pool {
 public:
  void run(Job& job) {
    Lock lock(mutex_);
    job.root = currentRoot ? currentRoot : &job;
    grow(job.settings.threads - 1);
    open_.push_back(&job);
    announce();
    while (job.started < job.count) runTask(job, lock);
    // While others finish this job's tasks, help with the jobs that those tasks open.
    while (job.running > 0) {
      Job* inner = find([&](const Job& other) { return other.root == job.root; });
      if (inner) {
        runTask(*inner, lock);
      } else {
        awaitTasks(lock);
      }
    }
    if (job.failure) std::rethrow_exception(job.failure);
  }

 private:
  using Lock = std::unique_lock<std::mutex>;

  void grow(size_t threads) {
    try {
      for (; threads_ < threads; threads_++) std::thread([this] { serve(); }).detach();
    } catch (const std::system_error&) {
      // The system has no more threads to give. Callers work too, so the job still finishes.
    }
  }

  [[noreturn]] void serve() {
    const auto hasRoom = [](const Job& job) {
      return job.root->helpers + 1 < job.settings.threads;
    };
    Lock lock(mutex_);
    while (true) {
      if (Job* job = find(hasRoom)) {
        // The lock is held from the end of the task to the decrement, so the root is still alive.
        Job* root = job->root;
        root->helpers++;
        settings() = job->settings;
        runTask(*job, lock);
        root->helpers--;
      } else {
        awaitChange(lock);
      }
    }
  }

  /// The oldest open job that suits: it has the largest tasks.
  Job* find(const auto& suits) {
    const auto found = std::find_if(open_.begin(), open_.end(), [&](Job* j) { return suits(*j); });
    return found == open_.end() ? nullptr : *found;
  }

  void runTask(Job& job, Lock& lock) {
    const size_t index = job.started++;
    job.running++;
    if (job.started == job.count) std::erase(open_, &job);
    Job* outer = std::exchange(currentRoot, job.root);
    std::exception_ptr failure;
    lock.unlock();
    try {
      const memory::Charging charging(job.account);
      checkStopped();
      job.task(index);
    } catch (...) {
      failure = std::current_exception();
    }
    lock.lock();
    currentRoot = outer;
    if (failure) {
      job.failure = std::move(failure);
      job.started = job.count;
      std::erase(open_, &job);
    }
    if (--job.running == 0 && job.started == job.count) announce();
  }

  void announce() {
    changes_++;
    changed_.notify_all();
  }

  void awaitChange(Lock& lock) {
    const size_t seen = changes_;
    spinWhile(seen, lock);
    changed_.wait(lock, [&] { return changes_ != seen; });
  }

  /// The same for a caller, who may be the one thread that can tell the others to stop.
  void awaitTasks(Lock& lock) {
    const size_t seen = changes_;
    spinWhile(seen, lock);
    if (changed_.wait_for(lock, watchingTime, [&] { return changes_ != seen; })) return;
    lock.unlock();
    if (Watch* watch = settings().watch) watch->look();
    lock.lock();
  }

  void spinWhile(size_t seen, Lock& lock) {
    const auto deadline = std::chrono::steady_clock::now() + pollingTime;
    lock.unlock();
    while (changes_ == seen && std::chrono::steady_clock::now() < deadline) {
      std::this_thread::yield();
    }
    lock.lock();
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  std::atomic<size_t> changes_ = 0;
  /// The jobs that have tasks left to start, oldest first.
  std::vector<Job*> open_;
  size_t threads_ = 0;
};

}  // namespace

void parallelFor(size_t count, FunctionRef<void(size_t)> task) {
  if (count <= 1 || settings().threads == 1) {
    for (size_t i = 0; i < count; i++) {
      checkStopped();
      task(i);
    }
    return;
  }
  // Never destroyed, since its threads live as long as the process.
  static Pool& pool = *new Pool;
  Job job{task, count, settings()};
  pool.run(job);
}

}  // namespace chert
