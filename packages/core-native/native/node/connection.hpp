// The addon's link with one copy of the library on one thread.
#pragma once

#include "boundary/kernel.hpp"
#include "node/api.hpp"

namespace chert::node {

class Connection {
 public:
  /// `host` is a Host of src/boundary/host.ts, which is kept for as long as the thread lasts.
  Connection(napi_env env, napi_value host);
  Connection(const Connection&) = delete;
  ~Connection();

  napi_env env() const { return env_; }
  Out arena() const { return arena_; }
  kernels::Session& session() { return session_; }
  Watch& watch() { return *watch_; }

  /// A BigUint64Array with arbitrary contents.
  napi_value allocate(size_t words) const;

  /// Lets JavaScript refuse a bigint or a text of this size, which would end V8 if it did not fit.
  void expect(size_t bytes) const;

  /// An array of the items, or with `rest`, that array with the items added.
  napi_value list(std::span<const napi_value> items, napi_value rest = nullptr) const;

  /// Throws the exception that is being handled in JavaScript, unless that has one already.
  void throwCurrentError(std::string_view operation) const noexcept;

  unsigned shortcutsTaken = 0;

 private:
  /// Asks JavaScript, which throws to stop the work. The call fails too once a worker is being
  /// terminated.
  class HostWatch final : public Watch {
   public:
    explicit HostWatch(Connection& connection) : connection_(connection) {}

   private:
    bool mayGoOn() noexcept override { return connection_.consult(fraction); }

    Connection& connection_;
  };

  bool consult(double fraction) noexcept;
  napi_value call(napi_ref function, std::span<const napi_value> arguments,
                  napi_value receiver = nullptr) const;

  napi_env env_;
  napi_ref host_, look_, fail_, allocate_, expect_, list_, push_;
  Out arena_;
  kernels::Session session_;
  HostWatch outermostWatch_{*this};
  Watch* watch_ = &outermostWatch_;
};

/// What a JavaScript function of the addon stands for.
struct Binding {
  const kernels::Kernel& kernel;
  Connection& connection;
};

}  // namespace chert::node
