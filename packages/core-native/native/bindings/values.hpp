// Conversions between JavaScript values and the types in a kernel's signature.
#pragma once

#include <napi.h>

#include <memory>
#include <optional>
#include <string>

#include "base/error.hpp"
#include "base/integer.hpp"
#include "base/limits.hpp"
#include "nmod/wide_ring.hpp"
#include "nmod/word_ring.hpp"
#include "zz/list.hpp"

namespace chert::bindings {

/// A checked argument. It owns whatever get() refers to, apart from a typed array's memory.
template <class T>
class Argument;

Out readWords(napi_env env, napi_value value);
size_t readSize(napi_env env, napi_value value);
double readDouble(napi_env env, napi_value value);
Integer readInteger(napi_env env, napi_value value);
std::string readString(napi_env env, napi_value value);

template <class T, auto read>
class SimpleArgument {
 public:
  explicit SimpleArgument(Napi::Value value) : value_(read(value.Env(), value)) {}
  const T& get() const { return value_; }

 private:
  T value_;
};

template <>
struct Argument<In> : SimpleArgument<In, readWords> {
  using SimpleArgument::SimpleArgument;
};
template <>
struct Argument<Out> : SimpleArgument<Out, readWords> {
  explicit Argument(Napi::Value value) : SimpleArgument(value) { preferHugePages(get()); }
};
template <>
struct Argument<size_t> : SimpleArgument<size_t, readSize> {
  using SimpleArgument::SimpleArgument;
};
template <>
struct Argument<double> : SimpleArgument<double, readDouble> {
  using SimpleArgument::SimpleArgument;
};
template <>
struct Argument<Integer> : SimpleArgument<Integer, readInteger> {
  using SimpleArgument::SimpleArgument;
};
template <>
struct Argument<std::string> : SimpleArgument<std::string, readString> {
  using SimpleArgument::SimpleArgument;
};

template <>
struct Argument<zz::List> : SimpleArgument<zz::List, readWords> {
  using SimpleArgument::SimpleArgument;
};

/// Z/n is passed as n.
template <>
class Argument<nmod::Residues> {
 public:
  explicit Argument(Napi::Value value);
  Argument(const Argument&) = delete;
  const nmod::Residues& get() const {
    return word_ ? static_cast<const nmod::Residues&>(*word_) : *wide_;
  }

 private:
  std::optional<nmod::WordRing> word_;
  std::optional<Integer> modulus_;
  std::optional<nmod::WideRing> wide_;
};

/// Any other ring is passed as the words that fq/description.hpp sets out.
template <>
class Argument<nmod::Ring> {
 public:
  explicit Argument(Napi::Value value);
  const nmod::Ring& get() const { return field_ ? *field_ : residues_->get(); }

 private:
  std::optional<Argument<nmod::Residues>> residues_;
  std::unique_ptr<const nmod::Ring> field_;
};

Napi::Value newWords(Napi::Env env, size_t count, const auto& fill) {
  auto array = Napi::TypedArrayOf<std::uint64_t>::New(env, count, napi_biguint64_array);
  const Out words(reinterpret_cast<Word*>(array.Data()), count);
  preferHugePages(words);
  fill(words);
  return array;
}

inline Napi::Value toJs(Napi::Env env, double x) { return Napi::Number::New(env, x); }
Napi::Value toJs(Napi::Env env, const Integer& x);
Napi::Value toJs(Napi::Env env, const zz::Builder& list);
/// An array of bigints.
Napi::Value toJs(Napi::Env env, const zz::List& list);
inline Napi::Value toJs(Napi::Env env, bool x) { return Napi::Boolean::New(env, x); }
inline Napi::Value toJs(Napi::Env env, size_t x) { return Napi::Number::New(env, double(x)); }
inline Napi::Value toJs(Napi::Env env, std::string_view x) {
  return Napi::String::New(env, x.data(), x.size());
}

inline Napi::Value toJs(Napi::Env env, int x) { return Napi::Number::New(env, x); }
inline Napi::Value toJs(Napi::Env env, const std::string& x) {
  return toJs(env, std::string_view(x));
}

Napi::Value toJs(Napi::Env env, const GrowingWords& words);

template <class T>
Napi::Value toJs(Napi::Env env, const std::vector<T>& items);

template <class First, class Second>
Napi::Value toJs(Napi::Env env, const std::pair<First, Second>& pair) {
  Napi::Array array = Napi::Array::New(env, 2);
  array.Set(0u, toJs(env, pair.first));
  array.Set(1u, toJs(env, pair.second));
  return array;
}

template <class T>
Napi::Value toJs(Napi::Env env, const std::optional<T>& x) {
  return x ? toJs(env, *x) : env.Undefined();
}

template <class T>
Napi::Value toJs(Napi::Env env, const std::vector<T>& items) {
  Napi::Array array = Napi::Array::New(env, items.size());
  for (std::uint32_t i = 0; i < items.size(); i++) array.Set(i, toJs(env, items[i]));
  return array;
}

}  // namespace chert::bindings
