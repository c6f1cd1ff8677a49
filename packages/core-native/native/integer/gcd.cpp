#include "integer/gcd.hpp"

#include "base/error.hpp"
#include "base/poll.hpp"
#include "integer/cutoffs.hpp"
#include "integer/divide.hpp"
#include "integer/half_gcd.hpp"
#include "integer/multiply.hpp"

namespace chert::integer {
namespace {

/// Whether one call of GMP should do the whole job. Its work is counted here.
bool takeToGmp(const Integer& a, const Integer& b) {
  const size_t sizeA = limbsOf(a).size(), sizeB = limbsOf(b).size();
  const Word pairs = Word(sizeA) * sizeB;
  poll(8 * pairs + 256);
  if (pairs < cutoffs::shortProduct) return true;
  return std::min(sizeA, sizeB) < cutoffs::halfGcd() && pairs <= cutoffs::longestGmpCall;
}

/// Steps in a row from the same side make one partial quotient.
struct PartialQuotients final : Quotients {
  void add(size_t side, const Integer& q) override {
    if (!values.empty() && side == lastSide) {
      values.back() += q;
    } else {
      values.push_back(q);
    }
    lastSide = side;
  }

  std::vector<Integer> values;
  size_t lastSide = 0;
};

/// Follows a Jacobi symbol through the steps, from the numbers modulo 4 alone. The symbol is always
/// `sign` times that of the pair, with the number on side `lower`, which is odd, below.
struct JacobiSymbol final : Quotients {
  void add(size_t side, const Integer& q) override {
    const Word other = lowest[1 - side];
    if (side == lower && other % 2 == 1) {
      // Quadratic reciprocity. After it, the step only changes the upper number by a multiple.
      if (other == 3 && lowest[side] == 3) sign = -sign;
      lower = 1 - side;
    }
    // For an even e, (e/d) has period e in d if 4 divides e. Otherwise reciprocity shows that
    // (e/d) and (e/(d − e)) differ exactly when d ≡ 3 (mod 4).
    for (Word steps = lowWord(q) % 4; steps > 0; steps--) {
      if (side == lower && other == 2 && lowest[side] == 3) sign = -sign;
      lowest[side] = (lowest[side] - other) % 4;
    }
  }

  std::array<Word, 2> lowest;
  size_t lower = 1;
  int sign = 1;
};

int kroneckerByGmp(const Integer& a, const Integer& b) {
  return mpz_kronecker(a.get_mpz_t(), b.get_mpz_t());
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
  if (takeToGmp(x[0], x[1])) return extendedGcdByGmp(x[0], x[1]);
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
  if (takeToGmp(a, b)) return ::gcd(a, b);
  Pair x{abs(a), abs(b)};
  while (!takeToGmp(x[0], x[1])) {
    reduce(x, std::max(bitLength(x[0]), bitLength(x[1])) / 2);
    divideOnce(x);
  }
  return ::gcd(x[0], x[1]);
}

Bezout extendedGcd(const Integer& a, const Integer& b) {
  if (takeToGmp(a, b)) return extendedGcdByGmp(a, b);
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
  if (takeToGmp(reduced, m)) {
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

int kronecker(const Integer& a, const Integer& b) {
  if (takeToGmp(a, b)) return kroneckerByGmp(a, b);
  // The symbol is multiplicative in b, so its sign and its factors 2 come off first.
  const size_t twos = trailingZeros(b);
  const Integer odd = abs(b) >> twos;
  const int rest = kroneckerByGmp(a, sgn(b) * (twos == 0 ? 1 : twos % 2 == 1 ? 2 : 4));
  Pair x{residue(a, odd), odd};
  JacobiSymbol symbol;
  symbol.lowest = {lowWord(x[0]) % 4, lowWord(x[1]) % 4};
  while (rest != 0 && !takeToGmp(x[0], x[1])) {
    reduce(x, std::max(bitLength(x[0]), bitLength(x[1])) / 2, nullptr, &symbol);
    divideOnce(x, nullptr, &symbol);
  }
  return rest == 0 ? 0 : rest * symbol.sign * kroneckerByGmp(x[1 - symbol.lower], x[symbol.lower]);
}

std::vector<Integer> continuedFraction(Integer a, Integer b) {
  Pair x{std::move(a), std::move(b)};
  PartialQuotients quotients;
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
