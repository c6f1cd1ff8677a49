#include "integer/gcd.hpp"

#include "base/error.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/half_gcd.hpp"
#include "integer/multiply.hpp"

namespace chert::integer {
namespace {

size_t smallerSize(const Integer& a, const Integer& b) {
  return std::min(limbsOf(a).size(), limbsOf(b).size());
}

/// One step of Euclid's: the larger number, or the first of two equal ones, becomes a remainder.
void divideOnce(Pair& x, Reduction* reduction = nullptr, Quotients* quotients = nullptr) {
  const size_t side = x[0] < x[1];
  auto [q, r] = divide(x[side], x[1 - side]);
  x[side] = std::move(r);
  if (quotients) quotients->add(side, q);
  if (reduction) {
    for (Pair& row : reduction->rows) row[1 - side] += multiply(q, row[side]);
  }
}

Bezout extendedGcdByGmp(const Integer& a, const Integer& b) {
  Bezout result;
  mpz_gcdext(result.gcd.get_mpz_t(), result.s.get_mpz_t(), result.t.get_mpz_t(), a.get_mpz_t(),
             b.get_mpz_t());
  return result;
}

/// Any Bézout relation for a pair of natural numbers. Each round halves them.
Bezout someRelation(Pair x) {
  if (smallerSize(x[0], x[1]) < cutoffs::halfGcd()) return extendedGcdByGmp(x[0], x[1]);
  Reduction reduction;
  reduce(x, std::max(bitLength(x[0]), bitLength(x[1])) / 2, &reduction);
  divideOnce(x, &reduction);
  const auto [g, s, t] = someRelation(std::move(x));
  const auto& m = reduction.rows;
  return {g, multiply(s, m[1][1]) - multiply(t, m[1][0]),
          multiply(t, m[0][0]) - multiply(s, m[0][1])};
}

}  // namespace

Integer gcd(const Integer& a, const Integer& b) {
  if (smallerSize(a, b) < cutoffs::halfGcd()) return ::gcd(a, b);
  Pair x{abs(a), abs(b)};
  while (smallerSize(x[0], x[1]) >= cutoffs::halfGcd()) {
    reduce(x, std::max(bitLength(x[0]), bitLength(x[1])) / 2);
    divideOnce(x);
  }
  return ::gcd(x[0], x[1]);
}

Bezout extendedGcd(const Integer& a, const Integer& b) {
  if (smallerSize(a, b) < cutoffs::halfGcd()) return extendedGcdByGmp(a, b);
  Bezout result = someRelation({abs(a), abs(b)});
  // Move s into (−|b|/2g, |b|/2g], and t with it.
  const Integer period = divide(abs(b), result.gcd).quotient;
  auto [turns, s] = divide(result.s, period);
  const int extra = 2 * s > period ? 1 : 2 * s <= -period ? -1 : 0;
  result.s = (s - extra * period) * sgn(a);
  result.t += multiply(turns + extra, divide(abs(a), result.gcd).quotient);
  result.t *= sgn(b);
  return result;
}

Integer inverse(const Integer& a, const Integer& m) {
  const Integer reduced = divide(a, m).remainder;
  Bezout relation;
  if (smallerSize(reduced, m) < cutoffs::halfGcd()) {
    mpz_gcdext(relation.gcd.get_mpz_t(), relation.s.get_mpz_t(), nullptr, reduced.get_mpz_t(),
               m.get_mpz_t());
  } else {
    relation = extendedGcd(reduced, m);
  }
  if (relation.gcd != 1) {
    const std::string shared =
        bitLength(relation.gcd) > 128 ? "a large factor" : "the factor " + relation.gcd.get_str();
    const std::string cause =
        "no inverse exists: the element shares " + shared + " with the modulus";
    throw Error("DOMAIN", reduced == 0 ? "division by zero" : cause, limbsOf(relation.gcd));
  }
  return modulo(relation.s, m);
}

std::vector<Integer> continuedFraction(Integer a, Integer b) {
  Pair x{std::move(a), std::move(b)};
  Quotients quotients;
  while (x[0] != 0 && x[1] != 0) {
    reduce(x, std::max(bitLength(x[0]), bitLength(x[1])) / 2, nullptr, &quotients);
    // When the two are equal, the last quotient is one short.
    if (x[0] == x[1]) {
      quotients.add(quotients.lastSide, 1);
      break;
    }
    divideOnce(x, nullptr, &quotients);
  }
  return std::move(quotients.values);
}

/// Wang's algorithm: the first remainder within the bound is the only possible numerator.
std::optional<Fraction> reconstruct(const Integer& a, const Integer& m) {
  const Integer bound = squareRoot((m - 1) / 2).root;
  if (a == 0) return Fraction{0, 1};
  Pair x{m, a};
  Reduction reduction;
  reduce(x, bitLength(bound), &reduction);
  while (x[0] > bound && x[1] > bound) divideOnce(x, &reduction);
  // Modulo m, x[0] is −rows[0][1]·a and x[1] is rows[0][0]·a.
  const Pair& cofactors = reduction.rows[0];
  const Fraction found =
      x[1] <= bound ? Fraction{x[1], cofactors[0]} : Fraction{-x[0], cofactors[1]};
  if (found.den > bound || gcd(found.num, found.den) != 1) return std::nullopt;
  return found;
}

}  // namespace chert::integer
