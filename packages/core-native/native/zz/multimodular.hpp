// Between integers and their residues modulo many primes.
#pragma once

#include <memory>

#include "base/modulus.hpp"
#include "base/poll.hpp"
#include "nmod/ring.hpp"
#include "zz/list.hpp"

namespace chert::zz {

/// Each of the primes exceeds 2^bitsOfPrime.
constexpr size_t bitsOfPrime = 49;
constexpr size_t mostPrimes = 1 << 22;

/// The `count` largest primes below 2⁵⁰ that are 1 modulo 2²², so that transforms work modulo each.
/// The span lasts until the thread's next call.
std::vector<Word> wordPrimes(size_t count);

/// Fills `out` with the items of a list modulo one number.
void reduce(const nmod::Residues& ring, Out out, const List& a);

/// A product tree over coprime words of at least 2. Residues lie `stride` words apart.
class RemainderTree {
 public:
  explicit RemainderTree(In moduli);

  /// What one number counts for, when polling. The products and divisions of larger ones poll.
  Word work() const { return 32 * moduli_.size(); }

  void reduce(Word* residues, size_t stride, const Entry& x) const;

  /// Sets x to the solution of least size.
  void combine(Integer& x, const Word* residues, size_t stride) const;

 private:
  struct Node {
    size_t first;
    size_t count;
    Integer product;
    std::unique_ptr<Node> left, right;
    /// In a leaf, the product over each of its moduli.
    std::vector<Integer> cofactors;
  };

  std::unique_ptr<Node> build(size_t first, size_t count);
  void findWeights(const Node& node, const Integer& outside);
  void reduce(const Node& node, Word* residues, size_t stride, const Entry& x) const;
  void sum(const Node& node, Integer& x, const Word* residues, size_t stride) const;

  std::vector<Modulus> moduli_;
  /// For each modulus, the inverse of the product of the others.
  std::vector<Word> weights_;
  std::unique_ptr<Node> root_;
  Integer half_;
};

/// The least natural numbers that have these residues.
Builder lift(const nmod::Residues& ring, In residues);

/// Writes the whole list modulo each of the moduli in turn.
void reduceByEach(Out out, const List& a, In moduli);
/// Undoes that, and gives the integers of least size.
Builder combineEach(In residues, In moduli);

}  // namespace chert::zz
