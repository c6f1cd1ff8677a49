#include "factor/sieve/siever.hpp"

#include <cmath>
#include <cstring>

#include "vector/dispatch.hpp"

namespace chert::factor::sieve {
namespace {

/// Cells past the end, which take the hits that miss. Having several keeps those independent.
constexpr size_t spareCells = 64;
constexpr size_t scanStep = 64;
/// What rounding and repeated factors may hide when a position is first examined, in bits.
constexpr double tolerance = 3;

}  // namespace

Siever::Siever(const FactorBase& base, const Parameters& parameters)
    : base_(base),
      length_(roundUp(parameters.length, scanStep)),
      largeBound_(Word(base.primes.back() * parameters.largeMultiplier)),
      firstSieved_(roundUp(base.indexOf(parameters.leastSieved), basePadding)),
      firstLarge_(std::max(roundUp(base.indexOf(length_), basePadding), firstSieved_)),
      cells_(length_ + spareCells),
      list_(2 * base.size() + basePadding) {
  // |g| is at most (length/4)·√(k·n/2).
  const double largest = std::log2(length_ / 4.0) + std::log2(base.kn.get_d() / 2) / 2;
  const double threshold = std::max(largest - std::log2(largeBound_) - parameters.slack, 8.0);
  scale_ = std::min(120 / threshold, 1.5);
  start_ = 128 - std::lround(threshold * scale_);
  for (const Index p : base.primes) {
    logarithms_.push_back(logarithmOf(p));
    hits_.push_back(length_ / p);
  }
  for (size_t i = firstLarge_; i < base.size(); i += basePadding) {
    if (largeBands_.empty() || largeBands_.back().logarithm != logarithms_[i]) {
      largeBands_.push_back({i, i, logarithms_[i]});
    }
    largeBands_.back().to += basePadding;
  }
}

std::uint8_t Siever::logarithmOf(double x) const { return std::lround(std::log2(x) * scale_); }

void Siever::run(const Family& family, std::vector<Relation>& relations) {
  std::fill(cells_.begin(), cells_.end(), start_);
  for (const Index i : family.factors()) logarithms_[i] = 0;
  addLogarithms(family.roots());
  for (const Index i : family.factors()) logarithms_[i] = logarithmOf(base_.primes[i]);

  for (size_t at = 0; at < length_; at += scanStep) {
    Word words[scanStep / 8];
    std::memcpy(words, &cells_[at], scanStep);
    Word any = 0;
    for (const Word word : words) any |= word;
    if ((any & 0x8080808080808080) == 0) continue;
    for (size_t i = 0; i < scanStep / 8; i++) {
      for (Word set = words[i] & 0x8080808080808080; set != 0; set &= set - 1) {
        examine(family, at + 8 * i + std::countr_zero(set) / 8, relations);
      }
    }
  }
}

/// Neighbouring primes hit equally often, apart from one last hit that is made without a branch. So
/// the CPU predicts these loops, which matters more here than anything else.
void Siever::addLogarithms(const Roots& shared) {
  const Roots roots = shared;
  std::uint8_t* cells = cells_.data();
  const std::uint8_t* logarithms = logarithms_.data();
  const Index* hits = hits_.data();
  const size_t length = length_;
  for (size_t i = firstSieved_, end = firstLarge_; i < end; i++) {
    const size_t p = roots.primes[i];
    const std::uint8_t logarithm = logarithms[i];
    size_t first = roots.first[i];
    size_t second = roots.second[i];
    for (Index left = hits[i]; left > 0; left--, first += p, second += p) {
      cells[first] += logarithm;
      cells[second] += logarithm;
    }
    cells[std::min(first, length + 2 * i % spareCells)] += logarithm;
    cells[std::min(second, length + 2 * i % spareCells + 1)] += logarithm;
  }
  const auto collectHits = vectorKernels().sieve.collectHits;
  Index* list = list_.data();
  for (const Band band : largeBands_) {
    const size_t count = collectHits(list, roots, band.from, band.to, length);
    for (size_t i = 0; i < count; i++) cells[list[i]] += band.logarithm;
  }
}

void Siever::divideOut(size_t prime) {
  const unsigned long p = base_.primes[prime];
  while (mpz_divisible_ui_p(value_.get_mpz_t(), p)) {
    mpz_divexact_ui(value_.get_mpz_t(), value_.get_mpz_t(), p);
    columns_.push_back(columnOfPrime(prime));
  }
}

void Siever::examine(const Family& family, Index position, std::vector<Relation>& relations) {
  const auto divideByRoots = [&](size_t from, size_t to) {
    const size_t count =
        vectorKernels().sieve.findDivisors(list_.data(), family.roots(), from, to, position);
    for (size_t i = 0; i < count; i++) divideOut(list_[i]);
  };
  family.evaluate(value_, position);
  if (value_ == 0) return;
  const bool negative = value_ < 0;
  const size_t twos = trailingZeros(value_);
  value_ = abs(value_);
  value_ >>= twos;
  columns_.clear();

  // The unsieved primes come first: most positions then prove too large for the rest to help.
  divideByRoots(0, firstSieved_);
  const double sieved = (cells_[position] - start_) / scale_;
  if (bitLength(value_) > sieved + bitLength(largeBound_) + tolerance) return;
  divideByRoots(firstSieved_, base_.size());
  for (const Index i : family.factors()) {
    divideOut(i);
    columns_.push_back(columnOfPrime(i));
  }
  if (bitLength(value_) > 64 || lowWord(value_) > largeBound_) return;
  if (negative) columns_.push_back(columnOfSign);
  columns_.insert(columns_.end(), twos + 2, columnOfTwo);
  relations.push_back({abs(family.rootAt(position)), columns_, lowWord(value_)});
}

}  // namespace chert::factor::sieve
