// The arguments of a kernel that gathers one list from parts of several.
#pragma once

#include <vector>

#include "boundary/arguments.hpp"

namespace chert::kernels {

/// The lists that follow one another in `words`, and have these sizes.
template <class List>
std::vector<List> readSources(In words, In sizes) {
  std::vector<List> sources;
  for (const Word size : sizes) {
    requireLengths(size <= words.size());
    sources.emplace_back(words.first(size));
    words = words.subspan(size);
  }
  return sources;
}

/// A copy is eight words of the table: the number of its source, and its grid.
inline std::vector<Copy> readCopies(In table, size_t sources, size_t room) {
  constexpr size_t copyWords = 8;
  std::vector<Copy> copies;
  for (; table.size() >= copyWords; table = table.subspan(copyWords)) {
    requireLengths(std::ranges::all_of(table.first(copyWords), isCount));
    const auto at = [&](size_t i) { return size_t(table[i]); };
    const Grid grid{at(1), at(2), at(3), at(4), at(5), at(6), at(7)};
    requireLengths(at(0) < sources);
    requireLengths(gridFits(grid.rows, grid.cols, grid.to, grid.toStep, room));
    copies.push_back({at(0), grid});
  }
  return copies;
}

}  // namespace chert::kernels
