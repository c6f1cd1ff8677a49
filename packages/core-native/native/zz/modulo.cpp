#include "zz/modulo.hpp"

#include "base/poll.hpp"
#include "integer/divide.hpp"
#include "integer/gcd.hpp"
#include "integer/multiply.hpp"

namespace chert::zz {
namespace {

using Integers = std::vector<Integer>;

Integers plainProduct(const List& f, const List& g) {
  Integers h(f.size() + g.size() - 1);
  for (size_t i = 0; i < f.size(); i++) {
    poll(g.memory().size() * (1 + f[i].magnitude().size()));
    for (size_t j = 0; j < g.size(); j++) addProduct(h[i + j], f[i], g[j]);
  }
  return h;
}

/// Reduces h/den modulo m. Unless m is monic, each step first scales both by its leading
/// coefficient.
void reduceModulo(Integers& h, Integer& den, const List& m) {
  const size_t degree = m.size() - 1;
  const Integer lead(m[degree].mpz());
  while (h.size() > degree) {
    Integer top = std::move(h.back());
    h.pop_back();
    if (top == 0) continue;
    poll(m.memory().size() * limbsOf(top).size());
    if (lead != 1) {
      for (Integer& c : h) c = integer::multiply(c, lead);
      den = integer::multiply(den, lead);
    }
    top = -top;
    for (size_t j = 0; j < degree; j++) addProduct(h[h.size() - degree + j], top, m[j]);
  }
}

void cancel(Integers& h, Integer& den) {
  Integer common = abs(den);
  for (size_t i = 0; i < h.size() && common != 1; i++) common = integer::gcd(common, h[i]);
  if (den < 0) common = -common;
  if (common == 1) return;
  for (Integer& c : h) c = integer::divide(c, common).quotient;
  den = integer::divide(den, common).quotient;
}

}  // namespace

std::tuple<Builder, Integer> multiplyModulo(const List& f, const List& g, Integer den,
                                            const List& m) {
  if (f.size() == 0 || g.size() == 0) return {Builder(), 1};
  Integers h = plainProduct(f, g);
  reduceModulo(h, den, m);
  cancel(h, den);
  return {packed(h), std::move(den)};
}

}  // namespace chert::zz
