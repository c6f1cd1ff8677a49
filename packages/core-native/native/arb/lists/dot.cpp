#include "arb/lists/dot.hpp"

#include <array>

#include "arb/lists/doubles.hpp"
#include "base/poll.hpp"
#include "integer/multiply.hpp"

namespace chert::arb {
namespace {

constexpr size_t shortWords = Factor::shortWords;

void forEachTerm(const Terms& run, const auto& body) {
  const Factor *const a = run.a.first, *const b = run.b.first;
  const Long stepA = run.a.step, stepB = run.b.step;
  Long i = 0, j = 0;
  for (size_t left = run.count; left > 0; left--, i += stepA, j += stepB) body(a[i], b[j]);
}

bool isPresent(Long top) { return top > Factor::nowhere / 2; }

/// What a first pass over the terms finds: the range of their tops, and their radii. By
/// |(a + r)(b + s) − ab| ≤ |a|·s + r·(|b| + s), those are sums of products of bounds, which doubles
/// add up. No product underflows.
class Survey {
 public:
  void addMidpoints(const Terms& run) {
    scan(run, [](const Factor&, const Factor&) {});
  }

  void addBalls(const Terms& run) {
    if (!run.a.summary.isPlain || !run.b.summary.isPlain) return addScaled(run);
    double sum = 0;
    scan(run, [&](const Factor& a, const Factor& b) {
      sum += a.plainSize * b.plainRadius + a.plainRadius * b.plainReach;
    });
    plain_ += sum;
    terms_ += run.count;
  }

  Long highest() const { return highest_; }
  Long lowest() const { return Long(biasedLowest_) - bias; }

  /// A product is rounded once, and then goes through one addition in its term, at most `terms_` in
  /// its run, and one for each of at most three runs.
  Magnitude radius() const {
    const Magnitude plain(plain_ * (1 + roundingOfSum(terms_)));
    return scaled_.isZero() ? plain : plain + scaled_;
  }

 private:
  /// With this added, the top of every product is positive, except that of 0.
  static constexpr Long bias = 8 * Factor::scaleLimit;

  void scan(const Terms& run, const auto& more) {
    Long highest = highest_;
    Word lowest = biasedLowest_;
    forEachTerm(run, [&](const Factor& a, const Factor& b) {
      highest = std::max(highest, a.top + b.top);
      lowest = std::min(lowest, Word(a.top + b.top + bias));
      more(a, b);
    });
    highest_ = highest;
    biasedLowest_ = lowest;
  }

  /// The sum is in units of the largest product, and a product far below that is raised.
  void addScaled(const Terms& run) {
    Long bits = -2 * Magnitude::range;
    scan(run, [&](const Factor& a, const Factor& b) {
      bits = std::max({bits, a.size.bits() + b.radius.bits(), a.radius.bits() + b.reach.bits()});
    });
    const auto product = [&](Magnitude x, Magnitude y) {
      const Long exponent = std::max<Long>(x.bits() + y.bits() - bits, -900);
      return x.mantissa() * y.mantissa() * std::bit_cast<double>(Word(exponent + 1023) << 52);
    };
    double sum = 0;
    forEachTerm(run, [&](const Factor& a, const Factor& b) {
      sum += product(a.size, b.radius) + product(a.radius, b.reach);
    });
    // A bound is its mantissa times 2^(bits − 1), so each product above is 4 times too large.
    scaled_ += Magnitude(sum * (1 + roundingOfSum(run.count)), bits - 2);
  }

  Long highest_ = Factor::nowhere;
  Word biasedLowest_ = ~Word(0);
  double plain_ = 0;
  size_t terms_ = 0;
  Magnitude scaled_;
};

/// Three words, to which the products of one column are added.
struct ColumnSum {
  void add(Word x, const Word& y) {
#ifdef __x86_64__
    // Compilers keep the carries of the portable form in memory, which takes twice as long.
    asm("mulq %[y]; addq %%rax, %[first]; adcq %%rdx, %[second]; adcq $0, %[third]"
        : [first] "+&r"(first), [second] "+&r"(second), [third] "+&r"(third), "+&a"(x)
        : [y] "m"(y)
        : "rdx", "cc");
#else
    const DoubleWord product = mulWide(x, y), sum = join(second, first) + product;
    *this = {low(sum), high(sum), third + (sum < product)};
#endif
  }

  /// Removes the lowest word.
  Word shift() {
    const Word lowest = first;
    *this = {second, third, 0};
    return lowest;
  }

  Word first = 0, second = 0, third = 0;
};

/// A sum of products, as a column sum of 128 bits for each word and sign, so that no term carries.
class Accumulator {
 public:
  /// Column 0 is worth 2^(64·base). A product that lies wholly below `floor` is left out.
  Accumulator(Long base, Long floor, Long top)
      : base_(base),
        floor_(floor),
        size_(top - base + 1),
        heap_(size_ > localColumns ? new DoubleWord[2 * size_] : nullptr),
        columns_(heap_ ? heap_.get() : local_) {
    std::fill_n(columns_, 2 * size_, 0);
  }

  /// For factors of at most M and N words, whose padded products stay above the base.
  template <size_t M, size_t N>
  void addShort(const Terms& run) {
    const Long floor = floor_, first = base_ + Long(M + N);
    DoubleWord* const bySign[] = {columnsFor(run.negated), columnsFor(!run.negated)};
    forEachTerm(run, [&](const Factor& a, const Factor& b) {
      const Long top = a.top + b.top;
      if (top <= floor) [[unlikely]] {
        if (isPresent(top)) errors_++;
        return;
      }
      DoubleWord* const column = bySign[a.negative != b.negative] + (top - first);
      const Word *x = a.padded + shortWords - M, *y = b.padded + shortWords - N;
      ColumnSum sum;
#pragma GCC unroll 12
      for (size_t k = 0; k < M + N; k++) {
#pragma GCC unroll 6
        for (size_t i = 0; i < M; i++) {
          if (i <= k && k - i < N) sum.add(x[i], y[k - i]);
        }
        column[k] += sum.shift();
      }
    });
  }

  void addLong(const Terms& run) {
    Buffer room(2 * size_ + 2);
    forEachTerm(run, [&](const Factor& a, const Factor& b) {
      const Long top = a.top + b.top;
      if (top <= floor_) {
        if (isPresent(top)) errors_++;
        return;
      }
      // To cut either factor to `reach` words changes the product by less than a unit of the base,
      // and so does the loss of the product's words below the base. The base is then at most the
      // floor, as it would otherwise lie below every product.
      const size_t reach = top - base_;
      const In x = a.digits().last(std::min<size_t>(a.count, reach));
      const In y = b.digits().last(std::min<size_t>(b.count, reach));
      const Out product = room.span().first(x.size() + y.size());
      integer::multiply(product, x, y);
      const In kept = product.last(std::min(product.size(), reach));
      if (a.count + b.count > reach) errors_ += 3;
      DoubleWord* column = columnsFor(run.negated != (a.negative != b.negative));
      column += reach - kept.size();
      for (const Word word : kept) *column++ += word;
      poll(Word(x.size()) * y.size());
    });
  }

  Ball finish(Magnitude radius, size_t prec) {
    Buffer sum(size_);
    Word* const words = sum.data();
    __int128 carry = 0;
    for (size_t k = 0; k < size_; k++) {
      carry += __int128(columns_[k] - columns_[size_ + k]);
      words[k] = Word(carry);
      carry >>= 64;
    }
    if (carry < 0) mpn_neg(words, words, size_);
    if (errors_ > 0) radius += Magnitude(double(errors_), 64 * floor_);
    return Ball(sum.span(), carry < 0, base_, radius.scaled(-64 * base_), prec);
  }

 private:
  static constexpr size_t localColumns = 96;

  DoubleWord* columnsFor(bool negative) { return columns_ + (negative ? size_ : 0); }

  Long base_;
  Long floor_;
  size_t size_;
  /// What has been left out, in units of 2^(64·floor).
  Word errors_ = 0;
  std::unique_ptr<DoubleWord[]> heap_;
  DoubleWord* columns_;
  DoubleWord local_[2 * localColumns];
};

constexpr auto shortLoops = []<size_t... k>(std::index_sequence<k...>) {
  return std::array{&Accumulator::addShort<k / shortWords + 1, k % shortWords + 1>...};
}(std::make_index_sequence<shortWords * shortWords>());

/// For exponents of any size.
Ball sumTermByTerm(std::span<const Terms> runs, size_t prec) {
  const size_t wp = prec + partialSumBits;
  Ball sum;
  for (const Terms& run : runs) {
    forEachTerm(run, [&](const Factor& a, const Factor& b) {
      const Ball term = mul(a.toBall(), b.toBall(), wp);
      sum = run.negated ? sub(sum, term, wp) : add(sum, term, wp);
      poll(100 + limbsFor(wp));
    });
  }
  return round(sum, prec);
}

Ball sumOf(std::span<const Terms> runs, size_t prec, bool withRadii = true) {
  Survey survey;
  Long width = 0;
  Word work = 64;
  unsigned oddity = 0;
  for (const Terms& run : runs) {
    width = std::max<Long>(width, run.a.summary.width + run.b.summary.width);
    work += 32 * Word(run.count);
    if (withRadii) {
      survey.addBalls(run);
    } else {
      survey.addMidpoints(run);
    }
    if ((run.a.summary.oddity | run.b.summary.oddity) == 0) continue;
    forEachTerm(run, [&](const Factor& a, const Factor& b) { oddity |= a.oddity | b.oddity; });
  }
  poll(work);
  if (oddity & Factor::infinite) return Ball::unknown();
  if (oddity & Factor::remote) return sumTermByTerm(runs, prec);
  if (!isPresent(survey.highest())) return Ball::around(survey.radius());

  // The top word of each factor may hold a single bit, and a third word takes the rounding.
  const Long floor = survey.highest() - Long(limbsFor(prec)) - 3;
  // A padded product has at most `width` words, and that of short factors at most 2·shortWords. So
  // a short one that ends above the floor, as those that are kept do, starts no lower than the
  // base.
  const Long base =
      std::max(survey.lowest() - width, floor - std::min<Long>(width, 2 * shortWords));
  Accumulator total(base, floor, survey.highest());
  for (const Terms& run : runs) {
    const size_t m = run.a.summary.width, n = run.b.summary.width;
    if (std::max(m, n) <= shortWords) {
      (total.*shortLoops[(m - 1) * shortWords + n - 1])(run);
    } else {
      total.addLong(run);
    }
  }
  return total.finish(survey.radius(), prec);
}

}  // namespace

Ball sumOfMidpoints(const Terms& terms, size_t prec) { return sumOf({&terms, 1}, prec, false); }

/// An exact 0 owns nothing, so it can be built over. To move a ball into it would cost as much as
/// several terms.
void setToSum(Ball& sum, std::span<const Terms> runs, size_t prec) {
  try {
    new (&sum) Ball(sumOf(runs, prec));
  } catch (...) {
    new (&sum) Ball;
    throw;
  }
}

const Factor unitFactor = [] {
  Factor x;
  x.size = x.reach = Magnitude(1);
  x.plainSize = x.plainReach = 1;
  x.top = 1;
  x.count = 1;
  x.padded[Factor::shortWords - 1] = 1;
  return x;
}();

}  // namespace chert::arb
