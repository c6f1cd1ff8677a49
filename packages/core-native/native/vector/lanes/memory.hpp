// Loads and stores of any vector type, at any alignment.
#pragma once

namespace chert {
namespace {

template <class Vector>
CHERT_INLINE Vector loadAs(const void* address) {
  Vector x;
  std::memcpy(&x, address, sizeof x);
  return x;
}

template <class Vector>
CHERT_INLINE void store(void* address, Vector x) {
  std::memcpy(address, &x, sizeof x);
}

/// Stops the compiler from moving an array to registers. A broadcast from memory is a mere load,
/// where one from a register competes with the arithmetic.
template <class T, size_t length>
CHERT_INLINE void keepInMemory(T (&array)[length]) {
  asm("" : "+m"(array));
}

/// The lane-wise minimum.
template <class Vector>
CHERT_INLINE Vector minimum(Vector x, Vector y) {
  return x < y ? x : y;
}

/// x − m where x ≥ m, and x elsewhere. The difference wraps to a larger value exactly when x < m.
template <class Vector>
CHERT_INLINE Vector subtractIfAbove(Vector x, Vector m) {
  return minimum(x, Vector(x - m));
}

}  // namespace
}  // namespace chert
