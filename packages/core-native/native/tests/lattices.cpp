#include "lattice/lll.hpp"
#include "tests/fixtures.hpp"

namespace chert::tests {
namespace {

using Rows = std::vector<std::vector<Integer>>;

lattice::Basis basisOf(const Rows& rows) {
  lattice::Basis basis;
  for (const auto& row : rows) {
    const zz::Builder list = zz::packed(row);
    Words words(list.words());
    list.write(words);
    basis.emplace_back(zz::List(words), row.size());
  }
  return basis;
}

Rows knapsack(size_t n, size_t bits) {
  Rows rows(n, std::vector<Integer>(n + 1));
  for (size_t i = 0; i < n; i++) {
    rows[i][0] = randomBits(bits);
    rows[i][i + 1] = 1;
  }
  return rows;
}

/// The definition, in exact rationals. Returns the |b*|², or nothing if the basis is not reduced.
std::vector<mpq_class> normsIfReduced(const lattice::Basis& basis, lattice::Quality quality) {
  std::vector<std::vector<mpq_class>> mu(basis.size());
  std::vector<mpq_class> norms;
  for (size_t i = 0; i < basis.size(); i++) {
    for (size_t j = 0; j <= i; j++) {
      mpq_class r = basis[i].dot(basis[j]);
      for (size_t k = 0; k < j; k++) r -= mu[j][k] * mu[i][k] * norms[k];
      if (j < i) {
        mu[i].push_back(r / norms[j]);
      } else {
        norms.push_back(r);
      }
      if (j < i && abs(mu[i][j]) > quality.eta) return {};
    }
    if (i > 0 && norms[i] < (quality.delta - mu[i].back() * mu[i].back()) * norms[i - 1]) return {};
  }
  return norms;
}

mpq_class volume(const std::vector<mpq_class>& norms) {
  mpq_class product = 1;
  for (const mpq_class& norm : norms) product *= norm;
  return product;
}

}  // namespace

TEST_CASE("doubles, long floats and integers each reduce a knapsack and keep its volume") {
  constexpr lattice::Quality quality{0.99, 0.51};
  const Rows rows = knapsack(12, 300);
  Integer expected = 1;
  for (const auto& row : rows) expected += row[0] * row[0];
  forEachIsa(1, [&] {
    for (const int precision : {0, 128, -1}) {
      lattice::Basis basis = basisOf(rows);
      if (precision < 0) {
        lattice::reduceExactly(basis, quality);
      } else {
        lattice::reduce(basis, quality, precision);
      }
      REQUIRE(volume(normsIfReduced(basis, quality)) == expected);
    }
  });
}

TEST_CASE("a certificate is given for reduced bases only, with true bounds") {
  for (int round = 0; round < 60; round++) {
    lattice::Basis basis = basisOf(knapsack(2 + round % 9, 40 + 30 * round));
    lattice::reduce(basis, {0.9, 0.55});
    for (const lattice::Quality quality :
         {lattice::Quality{0.89, 0.56}, {0.95, 0.55}, {0.9, 0.5}}) {
      const std::vector<mpq_class> norms = normsIfReduced(basis, quality);
      const auto bounds = lattice::certify(basis, quality);
      REQUIRE(bounds.has_value() == !norms.empty());
      for (size_t i = 0; i < norms.size(); i++) {
        REQUIRE(((*bounds)[i] <= norms[i] && (*bounds)[i] + 2 >= norms[i] * 0.999));
      }
    }
  }
  const Integer big = powerOfTwo(300);
  CHECK(!lattice::certify(basisOf({{2 * big, 0}, {big + 1, 2 * big}}), {0.75, 0.5}));
}

TEST_CASE("only the long vectors are dropped") {
  lattice::Basis basis = basisOf({{1000, 1, 0}, {1000, 0, 1}, {0, 0, 0}, {2000, 1, 1}});
  lattice::keepShortVectors(basis, 100);
  REQUIRE(basis.size() == 1);
  CHECK(basis[0].dot(basis[0]) == 2);
}

}  // namespace chert::tests
