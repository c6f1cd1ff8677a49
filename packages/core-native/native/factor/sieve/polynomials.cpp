#include "factor/sieve/polynomials.hpp"

#include <cmath>

#include "vector/dispatch.hpp"

namespace chert::factor::sieve {
namespace {

constexpr size_t mostFactors = 20;

/// Products modulo a prime below 2³², by Barrett's method.
class SmallField {
 public:
  explicit SmallField(Word p) : p_(p), reciprocal_(~Word(0) / p) {}

  Word reduce(Word x) const {
    const Word r = x - mulHigh(x, reciprocal_) * p_;
    return std::min(r, r - p_);
  }
  Word mul(Word a, Word b) const { return reduce(a * b); }

 private:
  Word p_;
  Word reciprocal_;
};

}  // namespace

LeadingCoefficients::LeadingCoefficients(const FactorBase& base, size_t length)
    : base_(base), target_(std::log(base.kn.get_d() / 2) / 2 - std::log(length / 2.0)) {
  // Smaller factors give more polynomials for each set-up, but each is lost to the sieve.
  const double preferred = std::min<double>(2000, base.primes[base.size() / 2]);
  count_ = std::clamp<size_t>(std::ceil(target_ / std::log(preferred)), 3, mostFactors);
  centre_ = base.indexOf(std::exp(target_ / count_));
}

/// All but one factor are drawn near the ideal size, and the last brings A close to its target.
/// Each repeat widens the choice, and then lets the last factor stray too.
std::vector<Index> LeadingCoefficients::draw() {
  constexpr size_t attempts = 10'000;
  for (size_t attempt = 0; attempt < attempts; attempt++) {
    const size_t from = centre_ - std::min(centre_, spread_);
    const size_t to = std::min(centre_ + spread_, base_.size());
    std::set<Index> chosen;
    double rest = target_;
    for (size_t i = 1; i < count_; i++) {
      const size_t index = from + random_() % (to - from);
      chosen.insert(index);
      rest -= std::log(base_.primes[index]);
    }
    chosen.insert(base_.indexOf(std::exp(rest)) + random_() % (attempt / 64 + 1));
    const std::vector<Index> factors(chosen.begin(), chosen.end());
    const auto isUsable = [&](Index i) { return i < base_.size() && base_.squareRoots[i] != 0; };
    const bool valid = factors.size() == count_ && std::ranges::all_of(factors, isUsable);
    if (valid && used_.insert(factors).second) return factors;
    if (valid || spread_ < 4 * count_ || attempt > 16) spread_++;
  }
  return {};
}

Family::Family(const FactorBase& base, size_t length, std::vector<Index> factors)
    : base_(base),
      half_(length / 2),
      factors_(std::move(factors)),
      A_(1),
      steps_(factors_.size() * base.size()),
      first_(base.size()),
      second_(base.size()),
      roots_{base.size(),        base.primes.data(), base.inverses.data(),
             base.limits.data(), first_.data(),      second_.data()} {
  for (const Index i : factors_) A_ *= base.primes[i];
  // Term j is γⱼ·A/qⱼ: a square root of k·n modulo qⱼ, and 0 modulo the other factors.
  std::vector<Word> gammas;
  for (const Index i : factors_) {
    const Modulus q(base.primes[i]);
    const Integer cofactor = A_ / base.primes[i];
    gammas.push_back(q.mul(base.squareRoots[i], q.invert(remainder(cofactor, q.value())).inverse));
    terms_.push_back(cofactor * Index(gammas.back()));
    B_ += terms_.back();
  }
  const int offset = testBit(B_, 0) ? 0 : 1;
  B_ += offset * A_;
  C_ = (B_ * B_ - base.kn) / (4 * A_);
  for (size_t i = 0; i < base.size(); i++) findRoots(i, gammas, offset);
}

/// The roots are (±√(k·n) − B)/2A, where B/A = offset + Σ γⱼ/qⱼ. One inversion gives every 1/qⱼ.
void Family::findRoots(size_t i, const std::vector<Word>& gammas, int offset) {
  const Word p = base_.primes[i];
  const SmallField field(p);
  const size_t s = factors_.size();
  Word before[mostFactors];
  Word product = 1;
  for (size_t j = 0; j < s; j++) {
    before[j] = field.mul(product, gammas[j]);
    product = field.mul(product, base_.primes[factors_[j]]);
  }
  if (product == 0) return;
  const Word inverseOfA = invertModulo(product, p).inverse;
  Word inverse = inverseOfA;
  Word ratio = offset;
  for (size_t j = s; j-- > 0;) {
    ratio += steps_[j * base_.size() + i] = field.mul(inverse, before[j]);
    inverse = field.mul(inverse, base_.primes[factors_[j]]);
  }
  const Word root = field.mul(base_.squareRoots[i], inverseOfA);
  const Word negated = p - field.reduce(ratio);
  first_[i] = field.reduce((negated + root) * (p / 2 + 1) + half_);
  second_[i] = field.reduce((negated + p - root) * (p / 2 + 1) + half_);
}

/// The signs run through a Gray code, so that one changes at a time. The last stays fixed, since −B
/// gives the same values as B.
bool Family::advance() {
  if (++index_ >> (factors_.size() - 1) != 0) return false;
  const size_t j = std::countr_zero(index_);
  const bool toPlus = index_ >> (j + 1) & 1;
  B_ += (toPlus ? 2 : -2) * terms_[j];
  C_ = (B_ * B_ - base_.kn) / (4 * A_);
  vectorKernels().sieve.moveRoots(roots_, &steps_[j * base_.size()], toPlus);
  return true;
}

void Family::evaluate(Integer& value, size_t position) const {
  value = A_ * xAt(position);
  value += B_;
  value *= xAt(position);
  value += C_;
}

}  // namespace chert::factor::sieve
