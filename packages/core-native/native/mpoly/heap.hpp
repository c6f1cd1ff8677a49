// A heap of products of monomials, largest first. Equal ones that meet on the way up share a node:
// Monagan and Pearce, "Polynomial division using dynamic arrays, heaps, and packed exponent
// vectors" (2007).
#pragma once

#include <vector>

#include "base/word.hpp"

namespace chert::mpoly {

/// The sign of a − b, with no branch: the order of keys in a heap is hard to predict.
inline int compareWords(Word a, Word b) { return int(a > b) - int(a < b); }

/// Arithmetic on keys of one word, or of any number.
template <bool single>
struct Keys {
  size_t size;

  size_t words() const { return single ? 1 : size; }
  int compare(const Word* a, const Word* b) const {
    return single ? compareWords(*a, *b) : mpn_cmp(a, b, size);
  }
  void add(Word* out, const Word* a, const Word* b) const {
    if constexpr (single) {
      *out = *a + *b;
    } else {
      mpn_add_n(out, a, b, size);
    }
  }
  bool hasAny(const Word* a, const Word* mask) const {
    Word found = 0;
    for (size_t i = 0; i < words(); i++) found |= a[i] & mask[i];
    return found != 0;
  }
  /// out = a − b. Returns whether the monomial b divides a.
  bool divide(Word* out, const Word* a, const Word* b, const Word* guards) const {
    if constexpr (single) {
      *out = *a - *b;
    } else {
      mpn_sub_n(out, a, b, size);
    }
    return !hasAny(out, guards);
  }
};

/// Each stream, numbered from 0, has at most one product in the heap.
template <bool single>
class Heap {
 public:
  explicit Heap(Keys<single> keys) : keys_(keys) {}

  void reserveStreams(size_t count) {
    next_.resize(count);
    products_.resize(count * keys_.words());
  }

  bool empty() const { return nodes_.size() == 1; }
  const Word* top() const { return keyOf(nodes_[1].stream); }
  const Word* keyOf(size_t stream) const { return &products_[stream * keys_.words()]; }

  void push(size_t stream, const Word* a, const Word* b) {
    Word* key = &products_[stream * keys_.words()];
    keys_.add(key, a, b);
    const Node node{key[keys_.words() - 1], stream};
    if (!empty() && compare(nodes_[1], node) == 0) return chain(nodes_[1], stream);
    size_t place = nodes_.size();
    for (; place > 1; place /= 2) {
      const int order = compare(nodes_[place / 2], node);
      if (order == 0) return chain(nodes_[place / 2], stream);
      if (order > 0) break;
    }
    nodes_.emplace_back();
    for (size_t i = nodes_.size() - 1; i > place; i /= 2) nodes_[i] = nodes_[i / 2];
    nodes_[place] = node;
    next_[stream] = none;
  }

  /// Removes every stream whose product is the largest, and appends it to `streams`.
  void popLargest(std::vector<size_t>& streams) {
    const Node largest = nodes_[1];
    do {
      for (size_t stream = nodes_[1].stream; stream != none; stream = next_[stream])
        streams.push_back(stream);
      removeTop();
    } while (!empty() && compare(nodes_[1], largest) == 0);
  }

 private:
  static constexpr size_t none = ~size_t(0);

  struct Node {
    Word top;
    size_t stream;
  };

  int compare(const Node& a, const Node& b) const {
    if (single || a.top != b.top) return compareWords(a.top, b.top);
    return keys_.compare(keyOf(a.stream), keyOf(b.stream));
  }

  void chain(Node& node, size_t stream) {
    next_[stream] = node.stream;
    node.stream = stream;
  }

  /// The hole sinks to the bottom, and the last node rises from there, which is seldom far.
  void removeTop() {
    const Node last = nodes_.back();
    nodes_.pop_back();
    const size_t end = nodes_.size();
    if (end == 1) return;
    size_t hole = 1;
    for (size_t child = 2; child < end; child = 2 * hole) {
      const bool isRightLarger = child + 1 < end && compare(nodes_[child + 1], nodes_[child]) > 0;
      child += isRightLarger ? 1 : 0;
      nodes_[hole] = nodes_[child];
      hole = child;
    }
    for (; hole > 1 && compare(nodes_[hole / 2], last) < 0; hole /= 2)
      nodes_[hole] = nodes_[hole / 2];
    nodes_[hole] = last;
  }

  Keys<single> keys_;
  /// From index 1.
  std::vector<Node> nodes_{1};
  std::vector<size_t> next_;
  std::vector<Word> products_;
};

}  // namespace chert::mpoly
