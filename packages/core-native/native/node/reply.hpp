// Results as JavaScript values.
#pragma once

#include "node/connection.hpp"

namespace chert::node {

napi_value newBigInt(napi_env env, In magnitude, bool negative);
napi_value newString(napi_env env, std::string_view text);

class NodeReply final : public kernels::Reply {
 public:
  explicit NodeReply(const Connection& connection) : connection_(connection) {}

  /// Null, which Node takes for `undefined`, if nothing has been sent.
  napi_value value() const { return value_; }

  void nothing() override;
  void number(double x) override;
  void flag(bool x) override;
  void bigint(In magnitude, bool negative) override;
  void text(std::string_view x) override;
  Out words(size_t count) override;
  Out records(size_t count) override;
  void list(size_t count, FunctionRef<void(size_t)> sendItem) override;

 private:
  napi_env env() const { return connection_.env(); }

  const Connection& connection_;
  napi_value value_ = nullptr;
};

}  // namespace chert::node
