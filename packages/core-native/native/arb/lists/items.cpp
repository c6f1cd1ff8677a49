#include "arb/lists/items.hpp"

#include "arb/record.hpp"
#include "base/poll.hpp"
#include "generated/limits.hpp"

namespace chert::arb {
namespace {

/// The list of item(i) for i < count, whose records are about as long as those of `like`.
GrowingWords tabulate(size_t count, const List& like, const auto& item) {
  Builder list(count, like.recordWords() + count);
  for (size_t i = 0; i < count; i++) list.push(item(i));
  return list.finish();
}

/// `operation` takes two complex balls or, in the usual case, two real records.
GrowingWords zip(const List& a, const List& b, const auto& operation) {
  const List& longer = a.size() < b.size() ? b : a;
  return tabulate(longer.size(), longer, [&](size_t i) {
    const In x = a.record(i), y = b.record(i);
    if (!RealRecord::starts(x) || !RealRecord::starts(y)) return operation(a[i], b[i]);
    return Complex(std::in_place, [&] { return operation(RealRecord(x), RealRecord(y)); });
  });
}

}  // namespace

GrowingWords add(const List& a, const List& b, size_t prec) {
  return zip(a, b, [prec](const auto& x, const auto& y) { return add(x, y, prec); });
}

GrowingWords sub(const List& a, const List& b, size_t prec) {
  return zip(a, b, [prec](const auto& x, const auto& y) { return sub(x, y, prec); });
}

GrowingWords mulEach(const List& a, const List& b, size_t prec) {
  return zip(a, b, [prec](const auto& x, const auto& y) { return mul(x, y, prec); });
}

GrowingWords scale(const List& a, const Complex& c, size_t prec) {
  return tabulate(a.size(), a, [&](size_t i) { return mul(a[i], c, prec); });
}

GrowingWords unscale(const List& a, const Complex& c, size_t prec) {
  return tabulate(a.size(), a, [&](size_t i) { return div(a[i], c, prec); });
}

GrowingWords round(const List& a, size_t prec) {
  return tabulate(a.size(), a, [&](size_t i) { return round(a[i], prec); });
}

GrowingWords scaleByIndex(const List& a, size_t first, size_t prec) {
  return tabulate(a.size(), a, [&](size_t i) { return mul(a[i], Complex(first + i), prec); });
}

GrowingWords divideByIndex(const List& a, size_t first, size_t prec) {
  return tabulate(a.size(), a, [&](size_t i) {
    return a.record(i).empty() ? Complex() : div(a[i], Complex(first + i), prec);
  });
}

GrowingWords slice(const List& a, size_t from, size_t to, size_t zeros) {
  const size_t count = std::max(from, std::min(to, a.size())) - from;
  Builder list(zeros + count, count * (a.recordWords() / (a.size() + 1) + 2));
  for (size_t i = 0; i < zeros; i++) list.push(In());
  for (size_t i = 0; i < count; i++) list.push(a.record(from + i));
  return list.finish();
}

GrowingWords gather(size_t count, std::span<const List> sources, std::span<const Copy> copies) {
  std::vector<In> records(count);
  size_t words = 0;
  for (const auto& [source, grid] : copies) {
    for (size_t i = 0; i < grid.rows; i++) {
      poll(grid.cols);
      for (size_t j = 0; j < grid.cols; j++) {
        const In record = sources[source].record(grid.from + i * grid.rowStep + j * grid.colStep);
        records[grid.to + i * grid.toStep + j] = record;
        words += record.size();
        requireWithinLimit(words < limits::arrayWords, "the result would take more than 1 GiB");
      }
    }
  }
  Builder list(count, words);
  for (const In record : records) list.push(record);
  return list.finish();
}

GrowingWords reversed(const List& a, size_t count) {
  return tabulate(count, a, [&](size_t i) { return a.record(count - 1 - i); });
}

Values rounded(Values values, size_t prec) {
  for (Complex& z : values) {
    z.re = round(z.re, prec);
    if (!z.isReal()) z.im = round(z.im, prec);
  }
  return values;
}

bool isExact(const List& a) {
  for (size_t i = 0; i < a.size(); i++) {
    if (!a[i].isExact()) return false;
  }
  return true;
}

bool isAccurate(std::span<const Complex> values, size_t prec) {
  Magnitude size, error;
  for (const Complex& z : values) {
    size = std::max(size, z.upper());
    error = std::max(error, z.error());
  }
  return error.isZero() || error.bits() <= size.bits() - Long(prec);
}

}  // namespace chert::arb
