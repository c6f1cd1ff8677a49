#include "factor/quadratic_sieve.hpp"

#include <mutex>

#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "factor/sieve/siever.hpp"

namespace chert::factor {
namespace {

using namespace sieve;

/// Relations beyond the number of columns. Each dependency succeeds at least half the time.
constexpr size_t surplus = 48;
constexpr size_t rounds = 4;
constexpr size_t parallelBits = 110;

class Collector {
 public:
  Collector(const FactorBase& base, const Parameters& parameters)
      : base_(base), parameters_(parameters), leading_(base, parameters.length) {}

  const Relations& relations() const { return relations_; }

  /// Sieves until there are that many relations, or no polynomials are left.
  void collect(size_t wanted) {
    const size_t threads = parameters_.bits >= parallelBits ? settings().threads : 1;
    parallelFor(threads, [&](size_t) { work(wanted); });
  }

 private:
  void work(size_t wanted) {
    Siever siever(base_, parameters_);
    std::vector<Relation> found;
    for (std::vector<Index> factors; !(factors = draw(wanted)).empty();) {
      Family family(base_, siever.length(), std::move(factors));
      do {
        checkStopped();
        siever.run(family, found);
      } while (deliver(found, wanted) && family.advance());
    }
  }

  std::vector<Index> draw(size_t wanted) {
    const std::lock_guard lock(mutex_);
    return relations_.count() < wanted ? leading_.draw() : std::vector<Index>();
  }

  /// Takes the relations, and says whether more are needed.
  bool deliver(std::vector<Relation>& found, size_t wanted) {
    if (found.empty()) return true;
    const std::lock_guard lock(mutex_);
    for (Relation& relation : found) relations_.add(std::move(relation));
    found.clear();
    reportProgress(relations_.count(), wanted);
    return relations_.count() < wanted;
  }

  const FactorBase& base_;
  Parameters parameters_;
  std::mutex mutex_;
  LeadingCoefficients leading_;
  Relations relations_;
};

}  // namespace

Integer quadraticSieve(const Integer& n) {
  return quadraticSieveWith(n, parametersFor(bitLength(n)));
}

Integer quadraticSieveWith(const Integer& n, const Parameters& parameters) {
  const size_t bits = bitLength(n);
  require(n > 0 && testBit(n, 0) && bits >= leastBits && bits <= mostBits,
          "the sieve takes odd numbers of 64 to 340 bits");
  // If n is a square, so is k·n for k = 1, and the polynomials have no smooth values to offer.
  if (mpz_perfect_square_p(n.get_mpz_t())) return sqrt(n);
  const FactorBase base(n, parameters.primes);
  if (base.divisor != 0) return integerFrom(base.divisor);
  Collector collector(base, parameters);
  for (size_t round = 1; round <= rounds; round++) {
    collector.collect(columnOfPrime(base.size()) + round * surplus);
    const Integer divisor = collector.relations().findDivisor(n, base);
    if (divisor != 1) return divisor;
  }
  return 1;
}

}  // namespace chert::factor
