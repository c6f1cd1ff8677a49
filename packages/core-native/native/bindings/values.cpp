#include "bindings/values.hpp"

#include "fq/description.hpp"

#include <cmath>

namespace chert::bindings {

Out readWords(napi_env env, napi_value value) {
  napi_typedarray_type type;
  size_t length;
  void* data;
  const napi_status status =
      napi_get_typedarray_info(env, value, &type, &length, &data, nullptr, nullptr);
  require(status == napi_ok && type == napi_biguint64_array, "expected a BigUint64Array");
  requireWithinLimit(length <= limits::arrayWords, "an array is longer than 2^27 words");
  // A detached array has length 0, and no memory.
  return length == 0 ? Out() : Out(static_cast<Word*>(data), length);
}

size_t readSize(napi_env env, napi_value value) {
  double x;
  const bool isNumber = napi_get_value_double(env, value, &x) == napi_ok;
  require(isNumber && x >= 0 && x == std::floor(x), "expected a natural number");
  requireWithinLimit(x <= 0x1p48, "a size is above 2^48");
  return size_t(x);
}

double readDouble(napi_env env, napi_value value) {
  double x;
  require(napi_get_value_double(env, value, &x) == napi_ok, "expected a double");
  return x;
}

Integer readInteger(napi_env env, napi_value value) {
  size_t size;
  const napi_status status = napi_get_value_bigint_words(env, value, nullptr, &size, nullptr);
  require(status == napi_ok, "expected a bigint");
  if (size == 0) return 0;
  int negative = 0;
  Integer x = buildInteger(size, false, [&](Out limbs) {
    auto* words = reinterpret_cast<std::uint64_t*>(limbs.data());
    napi_get_value_bigint_words(env, value, &negative, &size, words);
  });
  if (negative) x = -x;
  return x;
}

std::string readString(napi_env env, napi_value value) {
  const Napi::Value text(env, value);
  require(text.IsString(), "expected a string");
  return text.As<Napi::String>().Utf8Value();
}

Argument<nmod::Ring>::Argument(Napi::Value value) {
  if (value.IsTypedArray()) {
    field_ = fq::describedBy(readWords(value.Env(), value));
  } else {
    residues_.emplace(value);
  }
}

Argument<nmod::Residues>::Argument(Napi::Value value) {
  std::uint64_t word;
  bool lossless = false;
  napi_get_value_bigint_uint64(value.Env(), value, &word, &lossless);
  if (lossless && word > 0) {
    word_.emplace(word);
    return;
  }
  modulus_ = readInteger(value.Env(), value);
  require(*modulus_ > 0, "the modulus must be positive");
  wide_.emplace(limbsOf(*modulus_));
}

static Napi::Value newBigInt(Napi::Env env, const zz::Entry& x) {
  requireWithinLimit(x.bits() <= limits::integerBits, "the result has more than 2^30 bits");
  const In limbs = x.magnitude();
  const auto* words = reinterpret_cast<const std::uint64_t*>(limbs.data());
  return Napi::BigInt::New(env, x.negative(), limbs.size(), words);
}

Napi::Value toJs(Napi::Env env, const Integer& x) { return newBigInt(env, x); }

Napi::Value toJs(Napi::Env env, const zz::List& list) {
  // One call of `push` for many items is several times faster than setting each.
  constexpr size_t batchSize = 1024;
  const Napi::Array array = Napi::Array::New(env);
  const Napi::Function push = array.Get("push").As<Napi::Function>();
  napi_value batch[batchSize];
  for (size_t first = 0; first < list.size(); first += batchSize) {
    const Napi::HandleScope scope(env);
    const size_t size = std::min(batchSize, list.size() - first);
    for (size_t i = 0; i < size; i++) batch[i] = newBigInt(env, list[first + i]);
    push.Call(array, size, batch);
  }
  return array;
}

Napi::Value toJs(Napi::Env env, const zz::Builder& list) {
  return newWords(env, list.words(), [&](Out out) { list.write(out); });
}

Napi::Value toJs(Napi::Env env, const GrowingWords& words) {
  return newWords(env, words.size(), [&](Out out) { copyPadded(out, words); });
}

}  // namespace chert::bindings
