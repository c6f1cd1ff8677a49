// Division by a heap in which each term of a quotient runs through the terms of its divisor:
// Johnson, "Sparse polynomial arithmetic" (1974).
#include <map>
#include <numeric>

#include "base/poll.hpp"
#include "generated/limits.hpp"
#include "mpoly/heap.hpp"
#include "mpoly/terms.hpp"

namespace chert::mpoly {
namespace {

/// The coefficient in hand, and those of the quotients so far, over Z. Words do what they can.
class IntegerArithmetic {
 public:
  using Output = zz::Builder;

  explicit IntegerArithmetic(const zz::List& inputs) : inputs_(inputs) {}

  void start(size_t term) { mpz_set(value_.get_mpz_t(), inputs_[term].mpz()); }
  void startAtZero() { value_ = 0; }

  void subtract(size_t quotient, size_t term) {
    const zz::Small q = smallQuotients_[quotient];
    zz::Wide sum;
    if (q != 0 && inputs_.isSmall() &&
        !__builtin_add_overflow(pending_, zz::Wide(q) * inputs_.small(term), &sum)) {
      pending_ = sum;
    } else {
      zz::subtractProduct(value_, quotients_[quotient], inputs_[term]);
    }
  }

  bool isZero() {
    if (pending_ != 0) value_ -= zz::integerFromWide(std::exchange(pending_, 0));
    return value_ == 0;
  }

  /// Moves what it can of the coefficient into a quotient. Returns whether that was anything.
  bool divide(size_t lead, Output& out) {
    Integer q;
    const zz::Entry divisor = inputs_[lead];
    zz::divideInto(q, rest_, value_, divisor);
    if (rest_ < 0) {
      const int step = divisor.negative() ? -1 : 1;
      q -= step;
      zz::addProduct(rest_, step, divisor);
    }
    value_.swap(rest_);
    if (q == 0) return false;
    out.push(q);
    smallQuotients_.push_back(bitLength(q) <= zz::smallBits ? sgn(q) * zz::Small(lowWord(q)) : 0);
    quotients_.push_back(std::move(q));
    return true;
  }

  void keep(Output& out) const { out.push(value_); }

 private:
  zz::List inputs_;
  std::vector<Integer> quotients_;
  /// 0 where a quotient is too large.
  std::vector<zz::Small> smallQuotients_;
  Integer value_, rest_;
  /// What is still to be subtracted from the value.
  zz::Wide pending_ = 0;
};

/// The same over a finite ring. The products are gathered, and taken as one dot product.
class RingArithmetic {
 public:
  using Output = GrowingWords;

  RingArithmetic(const nmod::Ring& ring, In inputs)
      : ring_(ring), inputs_(inputs), value_(ring.limbs()), spare_(ring.limbs()) {}

  void start(size_t term) { copyPadded(value_, ring_.at(inputs_, term)); }
  void startAtZero() { clear(value_); }

  void subtract(size_t quotient, size_t term) {
    for (size_t i = 0, k = ring_.limbs(); i < k; i++) {
      left_.push_back(quotients_[quotient * k + i]);
      right_.push_back(inputs_[term * k + i]);
    }
  }

  bool isZero() {
    if (!left_.empty()) {
      ring_.dot(spare_, left_, right_);
      ring_.sub(value_, value_, spare_);
      left_.clear();
      right_.clear();
    }
    return nmod::isZero(value_);
  }

  bool divide(size_t lead, Output& out) {
    const auto [place, isNew] = inverses_.try_emplace(lead, ring_.limbs());
    if (isNew) ring_.invert(place->second, ring_.at(inputs_, lead));
    ring_.mulEach(value_, value_, place->second);
    keep(out);
    keep(quotients_);
    clear(value_);
    return true;
  }

  void keep(Output& out) const {
    requireWithinLimit(out.size() < limits::arrayWords, "the result has too many terms");
    out.insert(out.end(), value_.begin(), value_.end());
  }

 private:
  const nmod::Ring& ring_;
  In inputs_;
  GrowingWords quotients_;
  std::map<size_t, std::vector<Word>> inverses_;
  std::vector<Word> value_, spare_, left_, right_;
};

template <class Arithmetic, bool single>
class Divider {
 public:
  using Results = std::vector<Terms<typename Arithmetic::Output>>;

  Divider(const Division& division, Arithmetic arithmetic)
      : division_(division),
        arithmetic_(std::move(arithmetic)),
        keys_{division.layout.words()},
        guards_(division.layout.guards()),
        heap_(keys_),
        results_(division.lengths.size()),
        key_(keys_.words()),
        monomial_(keys_.words()),
        spare_(keys_.words()) {
    std::partial_sum(division.lengths.begin(), division.lengths.end(), std::back_inserter(ends_));
  }

  std::optional<Results> run() {
    std::vector<size_t> due;
    Pace pace;
    for (size_t next = 0; next < ends_[0] || !heap_.empty();) {
      const int order = heap_.empty()      ? 1
                        : next == ends_[0] ? -1
                                           : keys_.compare(keyOf(next), heap_.top());
      std::copy_n(order >= 0 ? keyOf(next) : heap_.top(), keys_.words(), key_.data());
      if (keys_.hasAny(key_.data(), guards_.data())) return std::nullopt;
      if (order >= 0) {
        arithmetic_.start(next++);
      } else {
        arithmetic_.startAtZero();
      }
      due.clear();
      if (order <= 0) heap_.popLargest(due);
      pace.poll((due.size() + ends_.size()) * (keys_.words() + 32));
      for (const size_t stream : due) {
        arithmetic_.subtract(stream, streams_[stream].term);
        advance(stream);
      }
      if (!place()) return Results();
    }
    return std::move(results_);
  }

 private:
  /// A term of a quotient, at one term of its divisor.
  struct Stream {
    size_t term;
    size_t end;
  };

  const Word* keyOf(size_t term) const { return &division_.keys[term * keys_.words()]; }

  void advance(size_t stream) {
    Stream& at = streams_[stream];
    if (++at.term < at.end)
      heap_.push(stream, &quotientKeys_[stream * keys_.words()], keyOf(at.term));
  }

  /// Gives the term in hand to the quotients, and the rest to the remainder. Returns false if an
  /// exact or whole division has failed.
  bool place() {
    const bool isExact = !division_.bound.empty();
    for (size_t d = 0; d + 1 < ends_.size() && !arithmetic_.isZero(); d++) {
      const size_t lead = ends_[d];
      if (!keys_.divide(monomial_.data(), key_.data(), keyOf(lead), guards_.data())) continue;
      if (isExact &&
          !keys_.divide(spare_.data(), division_.bound.data(), monomial_.data(), guards_.data()))
        return false;
      const bool hasQuotient = arithmetic_.divide(lead, results_[d].coefficients);
      if (division_.whole && !arithmetic_.isZero()) return false;
      if (!hasQuotient) continue;
      append(results_[d].keys, monomial_);
      append(quotientKeys_, monomial_);
      streams_.push_back({lead, ends_[d + 1]});
      heap_.reserveStreams(streams_.size());
      advance(streams_.size() - 1);
    }
    if (arithmetic_.isZero()) return true;
    append(results_.back().keys, key_);
    arithmetic_.keep(results_.back().coefficients);
    return !isExact;
  }

  static void append(GrowingWords& keys, In key) {
    requireWithinLimit(keys.size() < limits::termWords / 4, "the result has too many terms");
    keys.insert(keys.end(), key.begin(), key.end());
  }

  const Division& division_;
  Arithmetic arithmetic_;
  Keys<single> keys_;
  std::vector<Word> guards_;
  Heap<single> heap_;
  Results results_;
  /// Where the dividend and each divisor end.
  std::vector<size_t> ends_;
  std::vector<Stream> streams_;
  GrowingWords quotientKeys_;
  std::vector<Word> key_, monomial_, spare_;
};

template <class Arithmetic>
auto divideWith(const Division& division, Arithmetic arithmetic) {
  return division.layout.words() == 1
             ? Divider<Arithmetic, true>(division, std::move(arithmetic)).run()
             : Divider<Arithmetic, false>(division, std::move(arithmetic)).run();
}

}  // namespace

std::optional<std::vector<IntegerTerms>> divide(const Division& division,
                                                const zz::List& coefficients) {
  return divideWith(division, IntegerArithmetic(coefficients));
}

std::optional<std::vector<RingTerms>> divide(const nmod::Ring& ring, const Division& division,
                                             In coefficients) {
  return divideWith(division, RingArithmetic(ring, coefficients));
}

}  // namespace chert::mpoly
