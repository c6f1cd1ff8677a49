#include "node/reply.hpp"

#include "node/arguments.hpp"

namespace chert::node {

napi_value newBigInt(napi_env env, In magnitude, bool negative) {
  if (!negative && magnitude.size() <= 1)
    return make(napi_create_bigint_uint64, env, magnitude.empty() ? 0 : magnitude[0]);
  const auto* words = reinterpret_cast<const std::uint64_t*>(magnitude.data());
  return make(napi_create_bigint_words, env, int(negative), magnitude.size(), words);
}

napi_value newString(napi_env env, std::string_view text) {
  return make(napi_create_string_utf8, env, text.data(), text.size());
}

void NodeReply::nothing() { value_ = make(napi_get_undefined, env()); }
void NodeReply::number(double x) { value_ = make(napi_create_double, env(), x); }
void NodeReply::flag(bool x) { value_ = make(napi_get_boolean, env(), x); }

void NodeReply::text(std::string_view x) {
  connection_.expect(x.size());
  value_ = newString(env(), x);
}

void NodeReply::bigint(In magnitude, bool negative) {
  connection_.expect(magnitude.size_bytes());
  value_ = newBigInt(env(), magnitude, negative);
}

Out NodeReply::words(size_t count) {
  value_ = connection_.allocate(count);
  const Out words = borrowWords(env(), value_);
  require(words.size() == count, "the host gave an array of the wrong length");
  preferHugePages(words);
  return words;
}

Out NodeReply::records(size_t count) {
  if (count > connection_.arena().size()) return words(count);
  value_ = make(napi_create_uint32, env(), std::uint32_t(count));
  return connection_.arena().first(count);
}

void NodeReply::list(size_t count, FunctionRef<void(size_t)> sendItem) {
  // One call of JavaScript for many items is several times faster than setting each.
  constexpr size_t batchSize = 256;
  const auto addBatch = [&](size_t first, napi_value array) {
    napi_value items[batchSize];
    const size_t size = std::min(batchSize, count - first);
    for (size_t i = 0; i < size; i++) {
      sendItem(first + i);
      items[i] = value_;
    }
    return connection_.list({items, size}, array);
  };
  const napi_value array = addBatch(0, nullptr);
  for (size_t first = batchSize; first < count; first += batchSize) {
    const HandleScope scope(env());
    addBatch(first, array);
  }
  value_ = array;
}

}  // namespace chert::node
