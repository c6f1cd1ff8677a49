// Dependencies among sparse rows modulo 2.
#pragma once

#include <vector>

#include "factor/sieve/kernels.hpp"

namespace chert::factor::sieve {

/// Each row lists the columns in which it has a 1.
using SparseRows = std::vector<std::vector<Index>>;

/// Up to 64 sets of rows that sum to zero: bit j of word i says whether row i is in set j. Sets
/// that were not found are empty.
std::vector<Word> findDependencies(const SparseRows& rows, size_t columns);

/// The two methods behind it, which expect more rows than columns.
std::vector<Word> dependenciesByElimination(const SparseRows& rows, size_t columns);
std::vector<Word> dependenciesByLanczos(const SparseRows& rows, size_t columns, Word seed);

}  // namespace chert::factor::sieve
