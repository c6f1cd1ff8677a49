// The rings that are ready for use. TypeScript keeps each ring's description and its latest index,
// so an entry here can be dropped at any time and made again.
#pragma once

#include <array>
#include <memory>

#include "base/error.hpp"
#include "generated/limits.hpp"
#include "nmod/ring.hpp"

namespace chert::kernels {

class Rings {
 public:
  /// Indices count up from 1, so a new ring takes the place of the oldest.
  void prepare(Word index, In description);

  std::shared_ptr<const nmod::Ring> operator[](Word index) const {
    const Entry& entry = entries_[index % entries_.size()];
    require(entry.ring && entry.index == index, "expected the index of a prepared ring");
    return entry.ring;
  }

 private:
  struct Entry {
    Word index = 0;
    std::shared_ptr<const nmod::Ring> ring;
  };

  std::array<Entry, limits::preparedRings> entries_;
};

}  // namespace chert::kernels
