#include "base/scratch.hpp"

#include <array>
#include <atomic>
#include <cstdlib>
#include <new>

#include "base/memory.hpp"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace chert {
namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr bool recycling = false;  // Exact, fresh blocks let AddressSanitizer see every overrun.
#else
constexpr bool recycling = true;
#endif

constexpr size_t stockLimit = (256 << 20) / sizeof(Word);
constexpr size_t hugePageBytes = 2 << 20;
constexpr size_t smallestClass = 4;

/// Blocks hold a power of two of words. The pages that a caller leaves alone cost nothing.
size_t classOf(size_t words) { return std::max(ceilLog2(words), smallestClass); }

std::align_val_t alignmentOf(size_t sizeClass) {
  return std::align_val_t((sizeof(Word) << sizeClass) >= hugePageBytes ? hugePageBytes : 64);
}

/// A thread's idle blocks: a list for each class, linked through the blocks' first words.
class Stock {
 public:
  ~Stock() { empty(); }

  void empty() {
    for (size_t sizeClass = 0; sizeClass < lists_.size(); sizeClass++) {
      while (Word* block = take(sizeClass)) operator delete(block, alignmentOf(sizeClass));
    }
  }

  Word* take(size_t sizeClass) {
    Word* block = lists_[sizeClass];
    if (block) {
      lists_[sizeClass] = reinterpret_cast<Word*>(block[0]);
      words_ -= size_t(1) << sizeClass;
    }
    return block;
  }

  void give(Word* block, size_t sizeClass) {
    const size_t words = size_t(1) << sizeClass;
    if (!recycling || words > stockLimit) return operator delete(block, alignmentOf(sizeClass));
    // Make room by freeing the largest blocks, so that an earlier large job cannot clog the stock.
    for (size_t victim = classOf(stockLimit); words_ + words > stockLimit;) {
      Word* old = take(victim);
      if (old) {
        operator delete(old, alignmentOf(victim));
      } else {
        victim--;
      }
    }
    block[0] = reinterpret_cast<Word>(lists_[sizeClass]);
    lists_[sizeClass] = block;
    words_ += words;
  }

 private:
  std::array<Word*, 64> lists_{};
  size_t words_ = 0;
};

thread_local Stock stock;

/// glibc returns large blocks to the system as soon as they are freed, until it has seen a larger
/// one freed (mallopt(3), M_MMAP_THRESHOLD). Showing it one lets GMP's temporaries and JavaScript's
/// arrays reuse their pages, which can halve the time of a large product. Blocks of that size then
/// come from the heap, so the next two mark the stretch that is about to be used for huge pages. No
/// page is touched.
void letTheHeapKeepPages() {
#ifdef __GLIBC__
  static std::atomic_flag done;
  if (done.test_and_set()) return;
  constexpr size_t bytes = 31 << 20;
  void* volatile shown = std::malloc(bytes + (512 << 10));
  std::free(shown);
  Word* const blocks[] = {static_cast<Word*>(std::malloc(bytes)),
                          static_cast<Word*>(std::malloc(bytes))};
  for (Word* block : blocks) {
    if (block) preferHugePages({block, bytes / sizeof(Word)});
  }
  for (Word* block : blocks) std::free(block);
#endif
}

}  // namespace

Scratch::Scratch(size_t words) : size_(words) {
  if (words == 0) return;
  if (words > PTRDIFF_MAX / sizeof(Word)) throw std::bad_alloc();
  memory::claim(words * sizeof(Word));
  const size_t sizeClass = classOf(words);
  data_ = stock.take(sizeClass);
  if (data_) return;
  if (words * sizeof(Word) >= hugePageBytes / 64) letTheHeapKeepPages();
  const size_t rounded = size_t(1) << sizeClass;
  const size_t capacity = recycling && rounded <= stockLimit ? rounded : words;
  const bool isLarge = capacity * sizeof(Word) >= hugePageBytes;
  if (isLarge && !memory::systemHasRoom(double(capacity) * sizeof(Word))) throw std::bad_alloc();
  data_ = static_cast<Word*>(operator new(capacity * sizeof(Word), alignmentOf(sizeClass)));
  preferHugePages({data_, capacity});
}

Scratch::~Scratch() {
  if (!data_) return;
  memory::release(size_ * sizeof(Word));
  stock.give(data_, classOf(size_));
}

void memory::emptyStock() noexcept { stock.empty(); }

void preferHugePages([[maybe_unused]] Out array) {
#ifdef __linux__
  const auto address = reinterpret_cast<std::uintptr_t>(array.data());
  const size_t begin = roundUp(address, hugePageBytes);
  const size_t end = (address + array.size_bytes()) / hugePageBytes * hugePageBytes;
  // This is advice: if it is refused, the array gets ordinary pages.
  if (begin < end) madvise(reinterpret_cast<void*>(begin), end - begin, MADV_HUGEPAGE);
#endif
}

}  // namespace chert
