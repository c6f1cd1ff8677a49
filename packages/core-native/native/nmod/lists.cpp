#include "nmod/lists.hpp"

#include <numeric>

#include "base/poll.hpp"

namespace chert::nmod {
namespace {

void copyItem(Word* out, In x, size_t index, size_t limbs) {
  const bool present = index * limbs < x.size();
  for (size_t i = 0; i < limbs; i++) out[i] = present ? x[index * limbs + i] : 0;
}

/// Montgomery's trick, by halves so that the products of each pass are independent.
bool tryInvertEach(const Ring& ring, Out out, In a) {
  const size_t count = ring.length(a);
  if (count <= 1) return count == 0 || ring.tryInvert(out, a);
  const size_t half = count / 2 * ring.limbs();
  const In left = a.first(half), right = a.last(half);
  const Out products = out.first(a.size() - half);
  copyPadded(products, a.first(products.size()));
  ring.mulEach(products.first(half), left, right);
  pollIfLong(a.size());
  const Scratch inverses(products.size());
  if (!tryInvertEach(ring, inverses.span(), products)) return false;
  copyPadded(products, inverses.span());
  ring.mulEach(out.first(half), inverses.span().first(half), right);
  ring.mulEach(out.last(half), inverses.span().first(half), left);
  return true;
}

void fillWithIndices(const Ring& ring, Out out, size_t first) {
  const Scratch indices(ring.length(out));
  std::iota(indices.begin(), indices.end(), first);
  ring.setEach(out, indices.span());
}

}  // namespace

void copyGrid(Out out, In x, size_t limbs, const Grid& grid) {
  if (grid.colStep == 1 && grid.cols > 4) {
    for (size_t i = 0; i < grid.rows; i++) {
      const In rest = x.subspan(std::min((grid.from + i * grid.rowStep) * limbs, x.size()));
      const Out row = out.subspan((grid.to + i * grid.toStep) * limbs, grid.cols * limbs);
      copyPadded(row, rest.first(std::min(row.size(), rest.size())));
    }
    return;
  }
  // Narrow strips keep a transposition within the cache.
  constexpr size_t strip = 32;
  for (size_t left = 0; left < grid.cols; left += strip) {
    for (size_t i = 0; i < grid.rows; i++) {
      for (size_t j = left; j < std::min(left + strip, grid.cols); j++) {
        copyItem(&out[(grid.to + i * grid.toStep + j) * limbs], x,
                 grid.from + i * grid.rowStep + j * grid.colStep, limbs);
      }
    }
  }
}

void reverse(Out out, In x, size_t limbs) {
  x = x.first(std::min(x.size(), out.size()));
  clear(out.first(out.size() - x.size()));
  if (limbs == 1) return void(std::ranges::reverse_copy(x, out.last(x.size()).begin()));
  for (size_t i = 0; i < x.size(); i += limbs) {
    std::copy_n(&x[i], limbs, &out[out.size() - limbs - i]);
  }
}

void select(Out out, In x, size_t limbs, In indices) {
  for (size_t i = 0; i < indices.size(); i++)
    copyItem(&out[i * limbs], x, std::min<Word>(indices[i], x.size()), limbs);
}

size_t support(Out indices, In x, size_t limbs) {
  size_t count = 0;
  for (size_t i = 0; i * limbs < x.size(); i++) {
    indices[count] = i;
    count += !isZero(x.subspan(i * limbs, limbs));
  }
  return count;
}

void scatter(const Ring& ring, Out out, In a, In places) {
  clear(out);
  if (ring.wordModulus() != 0) {
    const Modulus n(ring.wordModulus());
    for (size_t i = 0; i < a.size(); i++) out[places[i]] = n.add(out[places[i]], a[i]);
    return;
  }
  for (size_t i = 0; i < ring.length(a); i++) {
    const Out sum = ring.at(out, places[i]);
    ring.add(sum, sum, ring.at(a, i));
  }
}

void invertEach(const Ring& ring, Out out, In a) {
  if (tryInvertEach(ring, out, a)) return;
  // The product may have every factor of n, so look for the item to blame.
  forEachPolling(ring.length(a), 256,
                 [&](size_t i) { ring.invert(ring.at(out, i), ring.at(a, i)); });
}

void prefixProducts(const Ring& ring, Out out, In a) {
  copyPadded(out, a);
  if (a.empty()) return;
  forEachPolling(ring.length(a) - 1, ring.workOfProducts(ring.at(a, 0)), [&](size_t i) {
    ring.mulEach(ring.at(out, i + 1), ring.at(out, i + 1), ring.at(out, i));
  });
}

void scaleByIndex(const Ring& ring, Out out, In a, size_t first) {
  fillWithIndices(ring, out, first);
  ring.mulEach(out, out, a);
}

void divideByIndex(const Ring& ring, Out out, In a, size_t first) {
  const Scratch divisors(a.size());
  fillWithIndices(ring, divisors.span(), first);
  for (size_t i = 0; i < ring.length(a); i++) {
    if (isZero(ring.at(a, i))) ring.set(ring.at(divisors.span(), i), 1);
  }
  invertEach(ring, out, divisors.span());
  ring.mulEach(out, out, a);
}

void addPadded(const Ring& ring, Out out, In a, In b) {
  if (a.size() < b.size()) std::swap(a, b);
  ring.add(out.first(b.size()), a.first(b.size()), b);
  copyPadded(out.subspan(b.size()), a.subspan(b.size()));
}

void subPadded(const Ring& ring, Out out, In a, In b) {
  const size_t shared = std::min(a.size(), b.size());
  ring.sub(out.first(shared), a.first(shared), b.first(shared));
  if (a.size() > shared) {
    copyPadded(out.subspan(shared), a.subspan(shared));
  } else {
    ring.neg(out.subspan(shared), b.subspan(shared));
  }
}

}  // namespace chert::nmod
