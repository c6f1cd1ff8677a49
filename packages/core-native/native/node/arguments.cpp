#include "node/arguments.hpp"

namespace chert::node {
namespace {

using kernels::Passing;
using kernels::Slot;

/// Whether these words lie within the buffer.
bool isWithin(napi_env env, napi_value buffer, size_t offset, size_t words) {
  size_t bytes;
  return napi_get_arraybuffer_info(env, buffer, nullptr, &bytes) == napi_ok &&
         offset % sizeof(Word) == 0 && offset <= bytes && words <= (bytes - offset) / sizeof(Word);
}

void setWords(Slot& slot, Out words) {
  slot.data = words.data();
  slot.size = words.size();
}

/// A number is an offset into the arena.
Out borrowRecord(napi_env env, napi_value value, Out arena) {
  std::uint32_t offset;
  if (napi_get_value_uint32(env, value, &offset) != napi_ok) return borrowWords(env, value);
  require(offset < arena.size(), "a ball is outside the arena");
  return arena.subspan(offset);
}

}  // namespace

Out borrowWords(napi_env env, napi_value value) {
  size_t length, offset;
  void* data;
  napi_value buffer;
  require(
      napi_get_typedarray_info(env, value, nullptr, &length, &data, &buffer, &offset) == napi_ok,
      "expected a BigUint64Array");
  // A detached array has length 0, and no memory.
  if (length == 0) return {};
  // To ask for the type takes longer than all the rest, as Node tries each in turn. TypeScript
  // vouches for it, so it is enough to know that the memory is there.
  if (!isWithin(env, buffer, offset, length)) {
    napi_typedarray_type type;
    check(napi_get_typedarray_info(env, value, &type, nullptr, nullptr, nullptr, nullptr));
    require(type == napi_biguint64_array, "expected a BigUint64Array");
  }
  return {static_cast<Word*>(data), length};
}

void Arguments::read(const Binding& binding, const napi_value* values) {
  const napi_env env = binding.connection.env();
  for (size_t i = 0; i < binding.kernel.parameterCount; i++) {
    const Passing passing = binding.kernel.parameters[i];
    Slot& slot = slots_[i];
    if (passing == Passing::number) {
      require(napi_get_value_double(env, values[i], &slot.number) == napi_ok, "expected a number");
    } else if (passing == Passing::record) {
      setWords(slot, borrowRecord(env, values[i], binding.connection.arena()));
    } else if (passing == Passing::input || passing == Passing::output) {
      setWords(slot, borrowWords(env, values[i]));
    } else if (passing == Passing::bigint) {
      readBigInt(env, values[i], slot);
    } else if (passing == Passing::flag) {
      bool flag;
      require(napi_get_value_bool(env, values[i], &flag) == napi_ok, "expected a boolean");
      slot.number = flag;
    } else {
      readText(env, values[i], slot);
    }
  }
}

void Arguments::readBigInt(napi_env env, napi_value value, Slot& slot) {
  // Node writes as many words as there is room for, and says how many there are.
  int negative = 0;
  const auto readInto = [&](Word* words, size_t size) {
    auto* const target = reinterpret_cast<std::uint64_t*>(words);
    require(napi_get_value_bigint_words(env, value, &negative, &size, target) == napi_ok,
            "expected a bigint");
    return size;
  };
  const size_t free = localWords - used_;
  const size_t size = readInto(local_ + used_, free);
  Word* const words = room(size);
  if (size > free) readInto(words, size);
  slot = {double(negative), words, size};
}

void Arguments::readText(napi_env env, napi_value value, Slot& slot) {
  size_t bytes;
  require(napi_get_value_string_utf8(env, value, nullptr, 0, &bytes) == napi_ok,
          "expected a string");
  // Node ends the text with a zero byte.
  char* const text = reinterpret_cast<char*>(room(bytes / sizeof(Word) + 1));
  check(napi_get_value_string_utf8(env, value, text, bytes + 1, &bytes));
  slot = {0, text, bytes};
}

Word* Arguments::room(size_t words) {
  if (words > localWords - used_) return large_.emplace_back(words).data();
  return local_ + std::exchange(used_, used_ + words);
}

}  // namespace chert::node
