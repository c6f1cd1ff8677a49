#pragma once

#include "base/word.hpp"

namespace chert {

/// A copy between flat arrays: item from + i·rowStep + j·colStep goes to place to + i·toStep + j.
struct Grid {
  size_t rows;
  size_t cols;
  size_t from;
  size_t rowStep;
  size_t colStep;
  size_t to;
  size_t toStep;
};

/// Such a copy from one of several lists.
struct Copy {
  size_t source;
  Grid grid;
};

}  // namespace chert
