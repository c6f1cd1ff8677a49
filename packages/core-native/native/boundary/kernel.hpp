// What an adapter sees of the kernels. It fills a slot for each argument, calls `invoke`, and
// receives the result through its Reply. Nothing here depends on a host.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "base/function_ref.hpp"
#include "base/watch.hpp"
#include "boundary/rings.hpp"

namespace chert::kernels {

/// What an argument is on the host's side, and so what its slot holds.
enum class Passing : unsigned char {
  number,
  /// A boolean, as the number 0 or 1.
  flag,
  /// The limbs, with no leading zero. The number is 1 for a negative one, and otherwise 0.
  bigint,
  /// Its bytes in UTF-8.
  text,
  /// The words of an array, which may be borrowed or copied.
  input,
  /// The same, but the kernel may change them.
  output,
  /// A ball's record, from the arena or from an array of its own.
  record,
};

struct Slot {
  Out words() const { return {static_cast<Word*>(data), size}; }
  std::string_view text() const { return {static_cast<const char*>(data), size}; }

  double number;
  void* data;
  size_t size;
};

/// Makes a result on the host's side. A kernel calls one method, and `list` one for each item.
class Reply {
 public:
  virtual void nothing() = 0;
  virtual void number(double x) = 0;
  virtual void flag(bool x) = 0;
  virtual void bigint(In magnitude, bool negative) = 0;
  virtual void text(std::string_view x) = 0;
  /// A new array, for the kernel to fill.
  virtual Out words(size_t count) = 0;
  /// Room for records: the start of the arena if they fit there, and otherwise a new array.
  virtual Out records(size_t count) = 0;
  virtual void list(size_t count, FunctionRef<void(size_t)> sendItem) = 0;

 protected:
  ~Reply() = default;
};

/// What lasts from one call to the next, for one copy of the library on one thread.
struct Session {
  Rings rings;
  double memoryBudget = std::numeric_limits<double>::infinity();
};

struct Call {
  const Slot* arguments;
  Session& session;
  Watch& watch;
  Reply& reply;
};

constexpr size_t mostParameters = 14;

struct Kernel {
  const char* name;
  void (*run)(const Call&);
  /// If it is not null, an adapter may try this first on arguments that are all small natural
  /// numbers. It does a few nanoseconds' work within the arena, and so needs no watch and no
  /// account. It returns the length of the record that it wrote, or 0 to leave the call to
  /// `invoke`.
  size_t (*shortcut)(Out arena, const std::uint32_t* arguments) noexcept;
  /// Whether it takes only numbers and bigints, and may run on a thread of its own.
  bool suitsBackground;
  size_t parameterCount;
  Passing parameters[mostParameters];
};

std::vector<const Kernel*> allKernels();

/// A hash of the table of kernels.
int abiNumber();

/// Runs a kernel under the call's watch. It may throw anything.
void invoke(const Kernel& kernel, const Call& call);

/// The exception that is being handled, as the error that the user should see.
Error currentError();

}  // namespace chert::kernels
