#include "mpoly/keys.hpp"

#include "base/poll.hpp"
#include "binary/bits.hpp"

namespace chert::mpoly {
namespace {

/// One exponent, in a buffer as long as a field.
In readField(Layout layout, In key, size_t variable, Out buffer) {
  clear(buffer);
  binary::addBits(buffer, 0, key, layout.position(variable), layout.bits);
  return trimmed(buffer);
}

/// A long run is sorted by halves, so that the watch is looked at in between.
void sortStably(auto begin, auto end, const auto& before) {
  if (end - begin <= 1 << 16) return std::stable_sort(begin, end, before);
  const auto middle = begin + (end - begin) / 2;
  sortStably(begin, middle, before);
  checkStopped();
  sortStably(middle, end, before);
  checkStopped();
  std::inplace_merge(begin, middle, end, before);
}

/// Sorts stably, and merges where the items are two sorted runs, as those of a sum are.
void sortItems(auto& items, const auto& before) {
  const auto middle = std::is_sorted_until(items.begin(), items.end(), before);
  if (std::is_sorted(middle, items.end(), before)) {
    std::inplace_merge(items.begin(), middle, items.end(), before);
  } else {
    sortStably(items.begin(), items.end(), before);
  }
}

}  // namespace

std::vector<Word> Layout::guards() const {
  std::vector<Word> mask(words());
  for (size_t v = 0; v < variables; v++) binary::flipBit(mask, position(v) + bits - 1);
  return mask;
}

zz::Builder unpackKeys(Layout layout, In keys) {
  zz::Builder exponents(layout.count(keys) * layout.variables);
  std::vector<Word> buffer(binary::wordsFor(layout.bits));
  forEachPolling(layout.count(keys), 16 * layout.variables, [&](size_t i) {
    for (size_t v = 0; v < layout.variables; v++) {
      exponents.push(readField(layout, layout.at(keys, i), v, buffer), false);
    }
  });
  return exponents;
}

void packKeys(Layout layout, Out keys, const zz::List& exponents) {
  clear(keys);
  forEachPolling(layout.count(keys), 16 * layout.variables, [&](size_t i) {
    for (size_t v = 0; v < layout.variables; v++) {
      const zz::Entry e = exponents[i * layout.variables + v];
      binary::addBits(layout.at(keys, i), layout.position(v), e.magnitude(), 0, layout.bits);
    }
  });
}

zz::Builder degreeRanges(Layout layout, In keys) {
  const size_t n = layout.variables, count = layout.count(keys), words = layout.words();
  std::vector<Integer> ranges(2 * n);
  std::vector<Word> buffer(binary::wordsFor(layout.bits));
  for (size_t v = 0; v < n; v++) {
    pollIfLong(count);
    if (layout.bits <= 64) {
      Word most = 0, least = ~Word(0);
      for (size_t i = 0; i < count; i++) {
        const Word e = layout.exponent(keys.subspan(i * words, words), v);
        most = std::max(most, e);
        least = std::min(least, e);
      }
      ranges[v] = integerFrom(most);
      ranges[n + v] = integerFrom(least);
      continue;
    }
    for (size_t i = 0; i < count; i++) {
      const Integer e = integerFrom(readField(layout, layout.at(keys, i), v, buffer));
      if (e > ranges[v]) ranges[v] = e;
      if (i == 0 || e < ranges[n + v]) ranges[n + v] = e;
    }
  }
  return zz::packed(ranges);
}

void remapKeys(Layout to, Out out, Layout from, In keys, In sources) {
  clear(out);
  const size_t count = from.count(keys), bits = std::min(to.bits, from.bits);
  for (size_t v = 0; v < to.variables; v++) {
    if (sources[v] >= from.variables) continue;
    pollIfLong(count);
    const size_t target = to.position(v), source = from.position(sources[v]);
    if (to.words() == 1 && from.words() == 1) {
      const Word mask = ~Word(0) >> (64 - bits);
      for (size_t i = 0; i < count; i++) out[i] |= (keys[i] >> source & mask) << target;
      continue;
    }
    for (size_t i = 0; i < count; i++)
      binary::addBits(to.at(out, i), target, from.at(keys, i), source, bits);
  }
}

void shiftKeys(size_t words, Out out, In a, In b, bool subtract) {
  Word* place = out.data();
  for (size_t j = 0; j < b.size(); j += words) {
    for (size_t i = 0; i < a.size(); i += words, place += words) {
      if (words == 1) {
        *place = subtract ? a[i] - b[j] : a[i] + b[j];
      } else {
        (subtract ? mpn_sub_n : mpn_add_n)(place, &a[i], &b[j], words);
      }
    }
  }
}

void keysToIndices(Layout layout, Out indices, In keys, In weights) {
  clear(indices);
  const size_t words = layout.words();
  for (size_t v = 0; v < layout.variables; v++) {
    if (weights[v] == 0) continue;
    pollIfLong(indices.size());
    for (size_t i = 0; i < indices.size(); i++) {
      indices[i] += weights[v] * layout.exponent(keys.subspan(i * words, words), v);
    }
  }
}

void keysFromIndices(Layout layout, Out keys, In indices, In strides, In sizes) {
  clear(keys);
  for (size_t v = 0; v < layout.variables; v++) {
    if (sizes[v] == 1) continue;
    pollIfLong(indices.size());
    for (size_t i = 0; i < indices.size(); i++) {
      const Word e = indices[i] / strides[v] % sizes[v];
      binary::addBits(layout.at(keys, i), layout.position(v), {&e, 1}, 0,
                      std::min<size_t>(layout.bits, 64));
    }
  }
}

size_t sortKeys(size_t words, Out distinct, Out places, In keys) {
  // Each item carries the top word of its key, which settles nearly every comparison.
  struct Item {
    Word top;
    size_t index;
  };
  std::vector<Item> items(places.size());
  for (size_t i = 0; i < items.size(); i++) items[i] = {keys[i * words + words - 1], i};
  const auto before = [&](const Item& a, const Item& b) {
    if (a.top != b.top || words == 1) return a.top > b.top;
    return mpn_cmp(&keys[a.index * words], &keys[b.index * words], words) > 0;
  };
  sortItems(items, before);
  size_t count = 0;
  for (size_t i = 0; i < items.size(); i++) {
    if (i == 0 || before(items[i - 1], items[i])) {
      std::copy_n(&keys[items[i].index * words], words, &distinct[count++ * words]);
    }
    places[items[i].index] = count - 1;
  }
  return count;
}

bool areFalling(Layout layout, In keys) {
  const std::vector<Word> guards = layout.guards();
  const size_t words = guards.size(), spare = 64 * words - layout.variables * layout.bits;
  for (size_t i = 0; i < keys.size(); i += words) {
    Word stray = spare == 64 ? keys[i] : keys[i + words - 1] & ~(~Word(0) >> spare);
    for (size_t k = 0; k < words; k++) stray |= keys[i + k] & guards[k];
    if (stray != 0 || (i > 0 && mpn_cmp(&keys[i - words], &keys[i], words) <= 0)) return false;
  }
  return true;
}

}  // namespace chert::mpoly
