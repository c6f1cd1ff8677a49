// Turns a C++ function into a JavaScript one. Its signature says how each argument is checked.
#pragma once

#include "bindings/values.hpp"

namespace chert::bindings {

/// The ChertError for the C++ exception that is being handled.
Napi::Value currentError(Napi::Env env, std::string_view operation);

/// Throws it in JavaScript, unless the thread is being torn down.
void throwCurrentError(Napi::Env env, std::string_view operation) noexcept;

/// Refuses a call in which an output shares memory with any other array.
class OverlapCheck {
 public:
  static constexpr size_t capacity = 14;

  void add(In array) { add(array, false); }
  void add(Out array) { add(array, true); }
  void add(const zz::List& list) { add(list.memory(), false); }
  void add(const auto&) {}

 private:
  void add(In array, bool written) {
    if (array.empty()) return;
    const auto begin = reinterpret_cast<std::uintptr_t>(array.data());
    const Range range{begin, begin + array.size_bytes(), written};
    for (const Range& other : std::span(seen_, count_)) {
      const bool apart = range.end <= other.begin || other.end <= range.begin;
      require(apart || !(written || other.written), "an output overlaps another argument");
    }
    seen_[count_++] = range;
  }

  struct Range {
    std::uintptr_t begin;
    std::uintptr_t end;
    bool written;
  };
  Range seen_[capacity];
  size_t count_ = 0;
};

/// One of a call's arguments. Unlike a tuple's items, base classes are built from left to right.
template <size_t i, class Parameter>
struct Slot {
  Argument<std::remove_cvref_t<Parameter>> argument;
};

template <class... Slots>
struct Arguments : Slots... {};

template <size_t i, class Parameter>
const auto& slot(const Slot<i, Parameter>& arguments) {
  return arguments.argument.get();
}

/// Reading an argument runs no JavaScript, so no array can be detached once it has been checked.
template <class Result, class... Parameters, size_t... i>
Napi::Value call(Result (*function)(Parameters...), const Napi::CallbackInfo& info,
                 std::index_sequence<i...>) {
  static_assert(sizeof...(Parameters) <= OverlapCheck::capacity);
  [[maybe_unused]] const Arguments<Slot<i, Parameters>...> all{
      {Argument<std::remove_cvref_t<Parameters>>(info[i])}...};
  [[maybe_unused]] OverlapCheck overlaps;
  (overlaps.add(slot<i>(all)), ...);
  if constexpr (std::is_void_v<Result>) {
    function(slot<i>(all)...);
    return {};
  } else {
    return toJs(info.Env(), function(slot<i>(all)...));
  }
}

template <class Result, class... Parameters>
constexpr auto parameterIndices(Result (*)(Parameters...)) {
  return std::index_sequence_for<Parameters...>();
}

/// Lets no exception escape. The callback's data is the name of the operation.
Napi::Value guard(const Napi::CallbackInfo& info, const auto& body) {
  try {
    return body();
  } catch (...) {
    throwCurrentError(info.Env(), static_cast<const char*>(info.Data()));
    return {};
  }
}

template <auto function>
Napi::Value guarded(const Napi::CallbackInfo& info) {
  return guard(info, [&] { return call(function, info, parameterIndices(function)); });
}

template <auto function>
void define(Napi::Object exports, const char* name) {
  void* data = const_cast<char*>(name);
  exports.Set(name, Napi::Function::New<guarded<function>>(exports.Env(), name, data));
}

void defineSettings(Napi::Object exports);
void defineIntegers(Napi::Object exports);
void definePrimes(Napi::Object exports);
void defineResidues(Napi::Object exports);
void definePolynomials(Napi::Object exports);
void defineMatrices(Napi::Object exports);
void defineIntegerLists(Napi::Object exports);
void defineSparse(Napi::Object exports);
void defineBalls(Napi::Object exports);
void defineSequences(Napi::Object exports);
void defineFields(Napi::Object exports);
void defineBinary(Napi::Object exports);

}  // namespace chert::bindings
