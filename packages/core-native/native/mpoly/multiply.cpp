// Terms that agree in all but the last few variables form a chunk. A heap lists the products of
// chunks in order, and those that fall together are summed in one dense array. With no variable in
// the chunks this is the plain heap method, and with all of them the plain array method.
#include <ranges>

#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "binary/bits.hpp"
#include "generated/limits.hpp"
#include "mpoly/cells.hpp"
#include "mpoly/cutoffs.hpp"
#include "mpoly/heap.hpp"

namespace chert::mpoly {
namespace {

/// One operand, cut into chunks.
struct Chunks {
  /// The last variables have these ranges, the very last first. Their fields lie in the lowest
  /// word.
  Chunks(Layout layout, In keys, std::span<const size_t> ranges) {
    const size_t words = layout.words(), innerBits = ranges.size() * layout.bits;
    const Word outerMask = innerBits < 64 ? ~lowMask(innerBits) : 0;
    forEachPolling(layout.count(keys), 16 * words, [&](size_t i) {
      const In key = keys.subspan(i * words, words);
      size_t cell = 0;
      for (size_t k = ranges.size(); k-- > 0;)
        cell = cell * ranges[k] + layout.exponent(key, layout.variables - 1 - k);
      cells.push_back(cell);
      outer.insert(outer.end(), key.begin(), key.end());
      const auto last = outer.end() - words;
      *last &= outerMask;
      const bool isInSameChunk = i > 0 && std::equal(last, outer.end(), last - words);
      if (isInSameChunk) {
        outer.resize(outer.size() - words);
      } else {
        starts.push_back(i);
      }
    });
    starts.push_back(cells.size());
  }

  size_t count() const { return starts.size() - 1; }

  /// For each chunk, its key without the last variables, and its first term.
  std::vector<Word> outer;
  std::vector<size_t> starts;
  /// For each term, its place in the array.
  std::vector<Cell> cells;
};

/// As many of the last variables as fit an array.
std::vector<size_t> innerRanges(Layout layout, In keysA, In keysB) {
  const auto degree = [&](In keys, size_t v) {
    Word most = 0;
    for (size_t i = 0; i < layout.count(keys); i++)
      most = std::max(most, layout.exponent(layout.at(keys, i), v));
    return std::min<Word>(most, cutoffs::chunkCells);
  };
  const size_t room = std::min(cutoffs::chunkCells, layout.count(keysA) * layout.count(keysB));
  std::vector<size_t> ranges;
  for (Word cells = 1; ranges.size() < std::min(layout.variables, 64 / layout.bits);) {
    const size_t v = layout.variables - 1 - ranges.size();
    const Word range = degree(keysA, v) + degree(keysB, v) + 1;
    cells *= range;
    if (cells > room) break;
    ranges.push_back(range);
  }
  return ranges;
}

struct Plan {
  Plan(Layout layout, In keysA, In keysB, std::span<const size_t> ranges)
      : words(layout.words()), a(layout, keysA, ranges), b(layout, keysB, ranges) {
    for (size_t k = 0; k < ranges.size(); k++) {
      const size_t known = innerKeys.size();
      for (size_t i = known; i < known * ranges[k]; i++) {
        innerKeys.push_back(innerKeys[i - known] + (Word(1) << k * layout.bits));
      }
    }
  }

  size_t words;
  Chunks a;
  Chunks b;
  /// The part of a key that each cell stands for.
  std::vector<Word> innerKeys{0};
};

Plan planFor(Layout layout, In keysA, In keysB, bool chunked) {
  if (chunked) {
    Plan plan(layout, keysA, keysB, innerRanges(layout, keysA, keysB));
    const size_t products = layout.count(keysA) * layout.count(keysB);
    if (products >= cutoffs::productsInPair * plan.a.count() * plan.b.count()) return plan;
  }
  return Plan(layout, keysA, keysB, {});
}

/// Forms the chunks of the product whose keys lie between two bounds.
template <class Cells, bool single>
class Worker {
 public:
  using Result = Terms<typename Cells::Output>;

  Worker(const Plan& plan, const Cells& cells)
      : plan_(plan),
        cells_(cells),
        keys_{plan.words},
        heap_(keys_),
        touched_(binary::wordsFor(plan.innerKeys.size())) {
    cells_.resize(plan.innerKeys.size());
    heap_.reserveStreams(plan.a.count());
  }

  /// From below `above`, or from the top if that is null, down to `least` or to the end.
  Result run(const Word* above, const Word* least) {
    std::vector<Word> key(plan_.words);
    for (size_t i = 0; i < plan_.a.count(); i++) {
      const auto isAbove = [&](size_t j) {
        keys_.add(key.data(), outer(plan_.a, i), outer(plan_.b, j));
        return above && keys_.compare(key.data(), above) >= 0;
      };
      const auto all = std::views::iota(size_t(0), plan_.b.count());
      columns_.push_back(std::ranges::partition_point(all, isAbove) - all.begin());
      // A row waits until the one before it has moved past its column, which keeps the heap small.
      isWaiting_.push_back(true);
      wake(i);
    }
    std::vector<size_t> rows;
    while (!heap_.empty() && (!least || keys_.compare(heap_.top(), least) >= 0)) {
      std::copy_n(heap_.top(), keys_.words(), key.data());
      rows.clear();
      heap_.popLargest(rows);
      sumChunk(rows, key);
      for (const size_t i : rows) {
        columns_[i]++;
        isWaiting_[i] = true;
      }
      for (const size_t i : rows) {
        wake(i);
        if (i + 1 < columns_.size()) wake(i + 1);
      }
    }
    return std::move(result_);
  }

 private:
  const Word* outer(const Chunks& chunks, size_t i) const {
    return &chunks.outer[i * keys_.words()];
  }

  void wake(size_t i) {
    if (!isWaiting_[i] || columns_[i] == plan_.b.count() ||
        (i > 0 && columns_[i - 1] <= columns_[i]))
      return;
    isWaiting_[i] = false;
    heap_.push(i, outer(plan_.a, i), outer(plan_.b, columns_[i]));
  }

  /// Where the products are too few to fill the array, a bitmap says which cells to look at.
  void sumChunk(const std::vector<size_t>& rows, const std::vector<Word>& key) {
    const Chunks &a = plan_.a, &b = plan_.b;
    const size_t count = plan_.innerKeys.size();
    size_t products = 0;
    for (const size_t i : rows) {
      products +=
          (a.starts[i + 1] - a.starts[i]) * (b.starts[columns_[i] + 1] - b.starts[columns_[i]]);
    }

    const bool isSparse = products < count;
    for (const size_t row : rows) {
      const size_t from = b.starts[columns_[row]], to = b.starts[columns_[row] + 1];
      for (size_t i = a.starts[row]; i < a.starts[row + 1]; i++) {
        pace_.poll(to - from + 32);
        cells_.addRow(a.cells[i], i, b.cells.data(), from, to);
        for (size_t j = from; isSparse && j < to; j++) {
          const size_t cell = a.cells[i] + b.cells[j];
          touched_[cell / 64] |= Word(1) << cell % 64;
        }
      }
    }
    for (size_t cell = count; !isSparse && cell-- > 0;) emit(cell, key);
    for (size_t word = touched_.size(); isSparse && word-- > 0;) {
      while (touched_[word] != 0) {
        const size_t bit = bitLength(touched_[word]) - 1;
        touched_[word] ^= Word(1) << bit;
        emit(64 * word + bit, key);
      }
    }
    requireWithinLimit(result_.keys.size() <= limits::termWords, "the product has too many terms");
  }

  void emit(size_t cell, const std::vector<Word>& key) {
    if (!cells_.take(cell, result_.coefficients)) return;
    result_.keys.push_back(key[0] | plan_.innerKeys[cell]);
    for (size_t i = 1; i < keys_.words(); i++) result_.keys.push_back(key[i]);
  }

  const Plan& plan_;
  Cells cells_;
  Keys<single> keys_;
  Heap<single> heap_;
  std::vector<size_t> columns_;
  std::vector<char> isWaiting_;
  std::vector<Word> touched_;
  Result result_;
  Pace pace_;
};

/// Falling keys that cut the products of terms into about equal shares, from a grid of samples.
std::vector<Word> splitters(const Plan& plan, size_t shares) {
  const size_t side = 4 * shares, words = plan.words;
  const auto sample = [&](const Chunks& chunks) {
    std::vector<Word> keys;
    for (size_t i = 0; i < side; i++) {
      const size_t chunk = std::ranges::upper_bound(chunks.starts, chunks.cells.size() * i / side) -
                           chunks.starts.begin() - 1;
      keys.insert(keys.end(), &chunks.outer[chunk * words], &chunks.outer[chunk * words] + words);
    }
    return keys;
  };
  std::vector<Word> sums(side * side * words), sorted(sums.size()), places(side * side), chosen;
  shiftKeys(words, sums, sample(plan.a), sample(plan.b), false);
  sortKeys(words, sorted, places, sums);
  std::ranges::sort(places);
  for (size_t i = 1; i < shares; i++) {
    const Word* key = &sorted[places[i * places.size() / shares] * words];
    chosen.insert(chosen.end(), key, key + words);
  }
  return chosen;
}

void append(GrowingWords& words, const GrowingWords& more) {
  requireWithinLimit(words.size() + more.size() <= limits::arrayWords,
                     "the product has too many terms");
  words.insert(words.end(), more.begin(), more.end());
}

void append(zz::Builder& list, const zz::Builder& more) { list.append(more); }

template <class Cells>
auto multiplyWith(const Plan& plan, const Cells& cells) {
  const size_t products = plan.a.cells.size() * plan.b.cells.size();
  const size_t wanted = settings().threads == 1 ? 1 : std::min<size_t>(4 * settings().threads, 64);
  const size_t shares = std::clamp<size_t>(products / cutoffs::productsInTask, 1, wanted);
  const std::vector<Word> bounds = shares > 1 ? splitters(plan, shares) : std::vector<Word>();
  std::vector<Terms<typename Cells::Output>> parts(shares);
  forEach(shares, true, [&](size_t i) {
    const Word* above = i > 0 ? &bounds[(i - 1) * plan.words] : nullptr;
    const Word* least = i + 1 < shares ? &bounds[i * plan.words] : nullptr;
    parts[i] = plan.words == 1 ? Worker<Cells, true>(plan, cells).run(above, least)
                               : Worker<Cells, false>(plan, cells).run(above, least);
  });
  for (size_t i = 1; i < shares; i++) {
    checkStopped();
    const auto part = std::move(parts[i]);
    append(parts[0].keys, part.keys);
    append(parts[0].coefficients, part.coefficients);
  }
  return std::move(parts[0]);
}

std::vector<zz::Small> smallItems(const zz::List& list) {
  std::vector<zz::Small> items(list.size());
  for (size_t i = 0; i < items.size(); i++) items[i] = list.small(i);
  return items;
}

}  // namespace

IntegerTerms multiply(Layout layout, In keysA, const zz::List& a, In keysB, const zz::List& b,
                      bool chunked) {
  if (a.size() > b.size()) return multiply(layout, keysB, b, keysA, a, chunked);
  const Plan plan = planFor(layout, keysA, keysB, chunked);
  const size_t bits = a.bits() + b.bits() + ceilLog2(a.size());
  if (!a.isSmall() || !b.isSmall() || bits > 127) return multiplyWith(plan, IntegerCells(a, b));
  const std::vector<zz::Small> x = smallItems(a), y = smallItems(b);
  return bits > 63 ? multiplyWith(plan, SmallIntegerCells<zz::Wide>(x.data(), y.data()))
                   : multiplyWith(plan, SmallIntegerCells<zz::Small>(x.data(), y.data()));
}

RingTerms multiply(const nmod::Ring& ring, Layout layout, In keysA, In a, In keysB, In b,
                   bool chunked) {
  if (a.size() > b.size()) return multiply(ring, layout, keysB, b, keysA, a, chunked);
  const Plan plan = planFor(layout, keysA, keysB, chunked);
  const Word n = ring.wordModulus();
  if (n == 0) return multiplyWith(plan, RingCells(ring, a, b));
  return bitLength(n) + ceilLog2(a.size()) <= 64
             ? multiplyWith(plan, WordCells<nmod::ShortSum>(n, a, b))
             : multiplyWith(plan, WordCells<nmod::LongSum>(n, a, b));
}

}  // namespace chert::mpoly
