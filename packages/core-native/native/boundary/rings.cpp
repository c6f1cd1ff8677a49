#include "boundary/rings.hpp"

#include <vector>

#include "fq/description.hpp"

namespace chert::kernels {
namespace {

/// A ring refers to the words of its description.
struct Prepared {
  explicit Prepared(In description)
      : words(description.begin(), description.end()), ring(fq::describedBy(words)) {}

  std::vector<Word> words;
  std::unique_ptr<const nmod::Ring> ring;
};

}  // namespace

void Rings::prepare(Word index, In description) {
  const auto prepared = std::make_shared<const Prepared>(description);
  // A large ring skips some indices, and so takes the place of several.
  for (Entry& entry : entries_) {
    if (entry.index + entries_.size() <= index) entry = {};
  }
  entries_[index % entries_.size()] = {index, {prepared, prepared->ring.get()}};
}

}  // namespace chert::kernels
