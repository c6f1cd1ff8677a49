#include "factor/sieve/nullspace.hpp"

#include <numeric>

namespace chert::factor::sieve {
namespace {

/// Block Lanczos needs far more than its 64 dimensions to work with.
constexpr size_t lanczosRows = 700;
constexpr size_t lanczosAttempts = 4;

/// The rows that are left after repeatedly dropping any that is alone in a column, and the weight
/// of each column among them.
std::vector<size_t> withoutSingletons(const SparseRows& rows, std::vector<size_t>& weights) {
  std::vector<size_t> kept(rows.size());
  std::iota(kept.begin(), kept.end(), 0);
  for (const auto& row : rows) {
    for (const Index column : row) weights[column]++;
  }
  const auto dropIfAlone = [&](size_t i) {
    if (std::ranges::none_of(rows[i], [&](Index column) { return weights[column] == 1; }))
      return false;
    for (const Index column : rows[i]) weights[column]--;
    return true;
  };
  while (std::erase_if(kept, dropIfAlone) > 0) {
  }
  return kept;
}

}  // namespace

std::vector<Word> dependenciesByElimination(const SparseRows& rows, size_t columns) {
  // Each dense row is followed by a record of which rows were added to make it.
  const size_t split = ceilDiv(columns, 64);
  const size_t width = split + ceilDiv(rows.size(), 64);
  std::vector<std::vector<Word>> pivots(columns);
  std::vector<Word> dependencies(rows.size());
  for (size_t i = 0, found = 0; i < rows.size() && found < 64; i++) {
    std::vector<Word> row(width);
    for (const Index column : rows[i]) row[column / 64] |= Word(1) << column % 64;
    row[split + i / 64] |= Word(1) << i % 64;
    size_t lead;
    while ((lead = bitLength(In(row).first(split))) > 0 && !pivots[lead - 1].empty()) {
      mpn_xor_n(row.data(), row.data(), pivots[lead - 1].data(), width);
    }
    if (lead > 0) {
      pivots[lead - 1] = std::move(row);
      continue;
    }
    for (size_t j = 0; j <= i; j++) dependencies[j] |= (row[split + j / 64] >> j % 64 & 1) << found;
    found++;
  }
  return dependencies;
}

std::vector<Word> findDependencies(const SparseRows& rows, size_t columns) {
  std::vector<size_t> weights(columns);
  const std::vector<size_t> kept = withoutSingletons(rows, weights);
  std::vector<Index> renumbered;
  Index used = 0;
  for (const size_t weight : weights) renumbered.push_back(weight > 0 ? used++ : used);
  SparseRows core;
  for (const size_t i : kept) {
    core.push_back(rows[i]);
    for (Index& column : core.back()) column = renumbered[column];
  }

  std::vector<Word> found;
  if (core.size() < lanczosRows) {
    found = dependenciesByElimination(core, used);
  } else {
    for (Word seed = 0; seed < lanczosAttempts && trimmed(found).empty(); seed++) {
      found = dependenciesByLanczos(core, used, seed);
    }
  }
  std::vector<Word> dependencies(rows.size());
  for (size_t i = 0; i < kept.size(); i++) dependencies[kept[i]] = found[i];
  return dependencies;
}

}  // namespace chert::factor::sieve
