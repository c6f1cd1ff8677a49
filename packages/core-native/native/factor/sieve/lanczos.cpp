// Montgomery, "A block Lanczos algorithm for finding dependencies over GF(2)" (1995), whose letters
// this follows. B has our rows as its columns, and A = BᵀB.
#include <array>
#include <numeric>
#include <optional>
#include <random>
#include <utility>

#include "base/poll.hpp"
#include "factor/sieve/nullspace.hpp"

namespace chert::factor::sieve {
namespace {

/// 64 vectors side by side: word i is row i of a tall matrix.
using Block = std::vector<Word>;
/// A 64×64 matrix, by rows.
using Square = std::array<Word, 64>;

constexpr Word bit(size_t i) { return Word(1) << i; }

Square identity() {
  Square I;
  for (size_t i = 0; i < 64; i++) I[i] = bit(i);
  return I;
}

Square operator+(Square M, const Square& N) {
  for (size_t i = 0; i < 64; i++) M[i] ^= N[i];
  return M;
}

/// M·S·Sᵀ, where S selects the columns in the mask.
Square masked(Square M, Word mask) {
  for (Word& row : M) row &= mask;
  return M;
}

/// out += V·M, by a table of the sums of each eight rows of M.
void addProduct(Out out, In V, const Square& M) {
  Word sums[8][256];
  for (size_t byte = 0; byte < 8; byte++) {
    sums[byte][0] = 0;
    for (unsigned x = 1; x < 256; x++) {
      sums[byte][x] = sums[byte][x & (x - 1)] ^ M[8 * byte + std::countr_zero(x)];
    }
  }
  for (size_t i = 0; i < V.size(); i++) {
    for (size_t byte = 0; byte < 8; byte++) out[i] ^= sums[byte][V[i] >> 8 * byte & 255];
  }
}

Square operator*(const Square& M, const Square& N) {
  Square product{};
  addProduct(product, M, N);
  return product;
}

/// VᵀW.
Square innerProduct(const Block& V, const Block& W) {
  Word sums[8][256] = {};
  for (size_t i = 0; i < V.size(); i++) {
    for (size_t byte = 0; byte < 8; byte++) sums[byte][V[i] >> 8 * byte & 255] ^= W[i];
  }
  Square product{};
  for (size_t i = 0; i < 64; i++) {
    for (unsigned x = 0; x < 256; x++) product[i] ^= sums[i / 8][x] & -Word(x >> i % 8 & 1);
  }
  return product;
}

Block timesB(const SparseRows& rows, size_t columns, const Block& V) {
  Block image(columns);
  for (size_t i = 0; i < rows.size(); i++) {
    const Word word = V[i];
    for (const Index column : rows[i]) image[column] ^= word;
  }
  return image;
}

Block timesA(const SparseRows& rows, size_t columns, const Block& V) {
  const Block image = timesB(rows, columns, V);
  Block result(rows.size());
  for (size_t i = 0; i < rows.size(); i++) {
    Word sum = 0;
    for (const Index column : rows[i]) sum ^= image[column];
    result[i] = sum;
  }
  return result;
}

/// A largest set S of columns on which T is invertible, and S·(SᵀTS)⁻¹·Sᵀ.
struct Selection {
  Word S;
  Square inverse;
};

/// Figure 1 of the paper. Columns that were left out last time are preferred, and must all be in.
std::optional<Selection> select(Square T, Word previous) {
  std::array<size_t, 64> order;
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_partition(order, [&](size_t c) { return !(previous & bit(c)); });
  Selection result{0, identity()};
  Square& inverse = result.inverse;
  for (auto at = order.begin(); at != order.end(); ++at) {
    const size_t c = *at;
    const auto findPivot = [&](const Square& M) {
      return std::find_if(at, order.end(), [&](size_t row) { return M[row] & bit(c); });
    };
    const bool selected = findPivot(T) != order.end();
    const Square& guide = selected ? T : inverse;
    const auto pivot = findPivot(guide);
    if (pivot == order.end()) return std::nullopt;
    std::swap(T[c], T[*pivot]);
    std::swap(inverse[c], inverse[*pivot]);
    for (size_t row = 0; row < 64; row++) {
      if (row == c || !(guide[row] & bit(c))) continue;
      T[row] ^= T[c];
      inverse[row] ^= inverse[c];
    }
    if (selected) {
      result.S |= bit(c);
    } else {
      T[c] = inverse[c] = 0;
    }
  }
  if (~(result.S | previous) != 0) return std::nullopt;
  return result;
}

/// The iteration ends with 128 vectors that B maps into a space of small dimension. Column
/// operations find the combinations that it maps to zero, and then independent ones among those.
Block combine(const SparseRows& rows, size_t columns, const Block& X, const Block& V) {
  const Block imageX = timesB(rows, columns, X), imageV = timesB(rows, columns, V);
  std::vector<DoubleWord> stack;
  for (size_t i = 0; i < columns; i++) stack.push_back(join(imageV[i], imageX[i]));
  for (size_t i = 0; i < rows.size(); i++) stack.push_back(join(V[i], X[i]));

  DoubleWord unused = ~DoubleWord(0);
  std::vector<DoubleWord> solutions;
  for (size_t i = 0; i < stack.size() && solutions.size() < 64; i++) {
    const DoubleWord candidates = stack[i] & unused;
    if (candidates == 0) continue;
    const DoubleWord pivot = candidates & -candidates;
    for (size_t j = i; j < stack.size(); j++) {
      if (stack[j] & pivot) stack[j] ^= candidates ^ pivot;
    }
    unused ^= pivot;
    if (i >= columns) solutions.push_back(pivot);
  }
  Block dependencies(rows.size());
  for (size_t i = 0; i < rows.size(); i++) {
    for (size_t j = 0; j < solutions.size(); j++) {
      if (stack[columns + i] & solutions[j]) dependencies[i] |= bit(j);
    }
  }
  return dependencies;
}

}  // namespace

/// Solves A·X = A·Y for a random Y. X starts at Y, so that it ends as their difference.
std::vector<Word> dependenciesByLanczos(const SparseRows& rows, size_t columns, Word seed) {
  const size_t n = rows.size();
  Block X(n);
  std::ranges::generate(X, std::mt19937_64(seed));
  const Block V0 = timesA(rows, columns, X);

  // The suffixes 1 and 2 stand for the steps i − 1 and i − 2.
  Block V = V0, V1(n), V2(n);
  Square inverse1{}, inverse2{}, T1{}, K1{};
  Word S1 = ~Word(0);
  for (size_t step = 0; step < n / 32 + 16; step++) {
    checkStopped();
    Block next = timesA(rows, columns, V);
    const Square T = innerProduct(V, next);
    const std::optional<Selection> selection = T == Square{} ? std::nullopt : select(T, S1);
    if (!selection) break;
    const auto& [S, inverse] = *selection;
    addProduct(X, V, inverse * innerProduct(V, V0));

    const Square K = masked(innerProduct(next, next), S) + T;
    for (Word& row : next) row &= S;
    addProduct(next, V, identity() + inverse * K);
    addProduct(next, V1, masked(inverse1 * T, S));
    addProduct(next, V2, masked(inverse2 * (identity() + T1 * inverse1) * K1, S));
    V2 = std::exchange(V1, std::exchange(V, std::move(next)));
    inverse2 = std::exchange(inverse1, inverse);
    T1 = T;
    K1 = K;
    S1 = S;
  }
  return combine(rows, columns, X, V);
}

}  // namespace chert::factor::sieve
