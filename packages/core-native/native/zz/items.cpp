#include "zz/items.hpp"

#include "base/poll.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/gcd.hpp"

namespace chert::zz {
namespace {

/// The list of what item(i, x) leaves in x, which starts as 0.
Builder tabulate(size_t count, size_t limbs, const auto& item) {
  Builder list(count, limbs);
  Integer x;
  forEachPolling(count, 32, [&](size_t i) {
    x = 0;
    item(i, x);
    list.push(x);
  });
  return list;
}

Builder tabulateSmall(size_t count, const auto& item) {
  Builder list(count);
  forEachPolling(count, 2, [&](size_t i) { list.push(Wide(item(i))); });
  return list;
}

Wide smallOrZero(const List& a, size_t i) { return i < a.size() ? a.small(i) : 0; }

template <int sign>
Builder combine(const List& a, const List& b) {
  const size_t count = std::max(a.size(), b.size());
  if (a.isSmall() && b.isSmall()) {
    return tabulateSmall(count,
                         [&](size_t i) { return smallOrZero(a, i) + sign * smallOrZero(b, i); });
  }
  return tabulate(count, 0, [&](size_t i, Integer& x) {
    (sign > 0 ? mpz_add : mpz_sub)(x.get_mpz_t(), a[i].mpz(), b[i].mpz());
  });
}

size_t countNonzero(const List& a) {
  size_t count = 0;
  for (size_t i = 0; i < a.size(); i++) count += !a[i].isZero();
  return count;
}

/// An index as GMP's functions take it.
unsigned long indexAt(size_t first, size_t i) { return first + i; }

}  // namespace

Builder add(const List& a, const List& b) { return combine<1>(a, b); }
Builder sub(const List& a, const List& b) { return combine<-1>(a, b); }

Builder scale(const List& a, const Integer& c) {
  if (a.isSmall() && bitLength(c) <= smallBits) {
    const Wide factor = sgn(c) * Small(lowWord(c));
    return tabulateSmall(a.size(), [&](size_t i) { return a.small(i) * factor; });
  }
  return tabulate(a.size(), countNonzero(a) * limbsOf(c).size(),
                  [&](size_t i, Integer& x) { addProduct(x, a[i], c); });
}

Builder mulEach(const List& a, const List& b) {
  return tabulate(std::min(a.size(), b.size()), 0,
                  [&](size_t i, Integer& x) { addProduct(x, a[i], b[i]); });
}

Integer dot(const List& a, const List& b) {
  const size_t count = std::min(a.size(), b.size());
  if (a.isSmall() && b.isSmall() && a.bits() + b.bits() + ceilLog2(count) < 127) {
    Wide sum = 0;
    for (size_t i = 0; i < count; i++) sum += Wide(a.small(i)) * b.small(i);
    return integerFromWide(sum);
  }
  Integer sum;
  for (size_t i = 0; i < count; i++) addProduct(sum, a[i], b[i]);
  return sum;
}

std::optional<Builder> unscale(const List& a, const Integer& c) {
  Builder list(a.size());
  Integer q, r;
  Pace pace;
  for (size_t i = 0; i < a.size(); i++) {
    pace.poll(32);
    divideInto(q, r, a[i], c);
    if (r != 0) return std::nullopt;
    list.push(q);
  }
  return list;
}

/// The items at the two ends tend to share least, so they come first.
Integer content(const List& a, Integer start) {
  start = abs(start);
  Pace pace;
  for (size_t step = 0; step < a.size() && start != 1; step++) {
    const Entry x = a[step % 2 == 0 ? a.size() - 1 - step / 2 : step / 2];
    const Word work = integer::workOfDivision(x.magnitude().size(), limbsOf(start).size());
    pace.poll(work + 16);
    if (work > integer::cutoffs::longestGmpCall || !mpz_divisible_p(x.mpz(), start.get_mpz_t()))
      start = integer::gcd(start, Integer(x.mpz()));
  }
  return start;
}

Builder centre(const List& a, const Integer& m) {
  const Integer half = m / 2;
  return tabulate(a.size(), 0, [&](size_t i, Integer& x) {
    mpz_set(x.get_mpz_t(), a[i].mpz());
    reduceInPlace(x, m);
    if (x > half) x -= m;
  });
}

Builder scaleByIndex(const List& a, size_t first) {
  if (a.isSmall())
    return tabulateSmall(a.size(), [&](size_t i) { return a.small(i) * Wide(first + i); });
  return tabulate(a.size(), 0, [&](size_t i, Integer& x) {
    mpz_mul_ui(x.get_mpz_t(), a[i].mpz(), indexAt(first, i));
  });
}

Integer denominatorByIndex(const List& a, size_t first) {
  Integer multiple = 1;
  const size_t terms = countNonzero(a);
  for (size_t i = 0; i < a.size(); i++) {
    poll(limbsOf(multiple).size() + 64);
    const unsigned long index = indexAt(first, i);
    const unsigned long needed = index / mpz_gcd_ui(nullptr, a[i].mpz(), index);
    if (needed > 1) mpz_lcm_ui(multiple.get_mpz_t(), multiple.get_mpz_t(), needed);
    Builder::requireRoom(Word(terms) * (limbsOf(multiple).size() - 1));
  }
  return multiple;
}

Builder divideByIndex(const List& a, size_t first, const Integer& multiple) {
  return tabulate(a.size(), countNonzero(a) * (limbsOf(multiple).size() - 1),
                  [&](size_t i, Integer& x) {
                    addProduct(x, a[i], multiple);
                    mpz_divexact_ui(x.get_mpz_t(), x.get_mpz_t(), indexAt(first, i));
                  });
}

Builder shifted(const List& a, size_t zeros) {
  const size_t count = zeros + a.size();
  if (a.isSmall())
    return tabulateSmall(count, [&](size_t i) { return i < zeros ? 0 : a.small(i - zeros); });
  Builder list(count);
  for (size_t i = 0; i < count; i++) list.push(i < zeros ? Entry() : a[i - zeros]);
  return list;
}

Builder reversed(const List& a, size_t count) {
  Builder list(count);
  for (size_t i = count; i-- > 0;) list.push(a[i]);
  return list;
}

Builder select(const List& a, In indices) {
  if (a.isSmall())
    return tabulateSmall(indices.size(), [&](size_t i) { return smallOrZero(a, indices[i]); });
  Builder list(indices.size());
  for (const size_t i : indices) list.push(a[i]);
  return list;
}

Builder scatter(const List& a, In places, size_t count) {
  Builder::requireRoom(count);
  if (a.isSmall()) {
    std::vector<Wide> sums(count);
    for (size_t i = 0; i < a.size(); i++) sums[places[i]] += a.small(i);
    return tabulateSmall(count, [&](size_t i) { return sums[i]; });
  }
  std::vector<Integer> sums(count);
  for (size_t i = 0; i < a.size(); i++) {
    mpz_add(sums[places[i]].get_mpz_t(), sums[places[i]].get_mpz_t(), a[i].mpz());
  }
  return packed(sums);
}

Builder gather(size_t count, std::span<const List> sources, std::span<const Copy> copies) {
  Builder list(count);
  struct Origin {
    std::uint32_t source = 0;
    std::uint32_t index = ~0u;
  };
  std::vector<Origin> origins(count);
  for (const auto& [source, grid] : copies) {
    for (size_t i = 0; i < grid.rows; i++) {
      for (size_t j = 0; j < grid.cols; j++) {
        const size_t index = grid.from + i * grid.rowStep + j * grid.colStep;
        if (index >= sources[source].size()) break;
        origins[grid.to + i * grid.toStep + j] = {std::uint32_t(source), std::uint32_t(index)};
      }
    }
  }
  for (const auto [source, index] : origins)
    list.push(index == ~0u ? Entry() : sources[source][index]);
  return list;
}

}  // namespace chert::zz
