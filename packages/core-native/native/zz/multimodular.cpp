#include "zz/multimodular.hpp"

#include "base/parallel.hpp"
#include "base/poll.hpp"
#include "integer/divide.hpp"
#include "integer/multiply.hpp"
#include "primes/primality.hpp"
#include "zz/cutoffs.hpp"

namespace chert::zz {
namespace {

/// Up to this many limbs, our own divisions beat GMP's, which first inverts the modulus.
constexpr size_t shortLimbs = 12;

Word residueOf(const Entry& x, const Modulus& n) {
  const In limbs = x.magnitude();
  Word r = 0;
  if (limbs.size() > shortLimbs) {
    r = mpn_mod_1(limbs.data(), limbs.size(), n.value());
  } else {
    for (size_t i = limbs.size(); i-- > 0;) r = n.reduce(join(r, limbs[i]));
  }
  return x.negative() ? n.neg(r) : r;
}

}  // namespace

std::vector<Word> wordPrimes(size_t count) {
  requireWithinLimit(count <= mostPrimes, "the result would need too many primes");
  constexpr Word step = Word(1) << 22;
  thread_local std::vector<Word> found;
  while (found.size() < count) {
    Word p = found.empty() ? (Word(1) << 50) + 1 : found.back();
    do {
      p -= step;
    } while (!primes::isPrime(p));
    found.push_back(p);
    poll(1024);
  }
  return {found.begin(), found.begin() + count};
}

void reduce(const nmod::Residues& ring, Out out, const List& a) {
  const Word n = ring.alphabet().modulus;
  if (a.isSmall() && a.bits() < bitLength(n)) {
    for (size_t i = 0; i < a.size(); i++) out[i] = a.small(i) + (n & Word(a.small(i) >> 63));
    return;
  }
  forEachPolling(a.size(), 16 * ring.limbs(), [&](size_t i) {
    const Entry x = a[i];
    const Out residue = ring.at(out, i);
    if (x.isZero()) {
      clear(residue);
    } else {
      ring.reduce(residue, x.magnitude(), x.magnitude().size());
    }
    if (x.negative()) ring.neg(residue, residue);
  });
}

RemainderTree::RemainderTree(In moduli)
    : moduli_(moduli.begin(), moduli.end()), weights_(moduli.size()) {
  root_ = build(0, moduli.size());
  half_ = root_->product / 2;
  findWeights(*root_, 1);
}

std::unique_ptr<RemainderTree::Node> RemainderTree::build(size_t first, size_t count) {
  auto node = std::make_unique<Node>();
  node->first = first;
  node->count = count;
  if (count > cutoffs::primesInLeaf) {
    node->left = build(first, count / 2);
    node->right = build(first + count / 2, count - count / 2);
    node->product = integer::multiply(node->left->product, node->right->product);
    return node;
  }
  poll(64 * count);
  node->product = 1;
  for (size_t i = first; i < first + count; i++) node->product *= integerFrom(moduli_[i].value());
  for (size_t i = first; i < first + count; i++) {
    node->cofactors.push_back(node->product / integerFrom(moduli_[i].value()));
  }
  return node;
}

/// `outside` is the product of the moduli outside the node, modulo the node's.
void RemainderTree::findWeights(const Node& node, const Integer& outside) {
  if (node.left) {
    const auto descend = [&](const Node& child, const Node& sibling) {
      const Integer product = integer::multiply(outside, sibling.product);
      findWeights(child, integer::divide(product, child.product).remainder);
    };
    descend(*node.left, *node.right);
    descend(*node.right, *node.left);
    return;
  }
  for (size_t i = 0; i < node.count; i++) {
    const Modulus& n = moduli_[node.first + i];
    const Word others = n.mul(residueOf(outside, n), residueOf(node.cofactors[i], n));
    weights_[node.first + i] = n.invert(others).inverse;
  }
}

void RemainderTree::reduce(Word* residues, size_t stride, const Entry& x) const {
  reduce(*root_, residues, stride, x);
}

void RemainderTree::reduce(const Node& node, Word* residues, size_t stride, const Entry& x) const {
  if (node.left && x.magnitude().size() > 4 * cutoffs::primesInLeaf) {
    const Integer value(x.mpz());
    for (const Node* child : {node.left.get(), node.right.get()}) {
      reduce(*child, residues, stride, integer::divide(value, child->product).remainder);
    }
    return;
  }
  for (size_t i = node.first; i < node.first + node.count; i++) {
    residues[i * stride] = residueOf(x, moduli_[i]);
  }
}

void RemainderTree::combine(Integer& x, const Word* residues, size_t stride) const {
  sum(*root_, x, residues, stride);
  mpz_tdiv_r(x.get_mpz_t(), x.get_mpz_t(), root_->product.get_mpz_t());
  if (x > half_) x -= root_->product;
}

/// Σ (rᵢ·weightᵢ mod pᵢ)·product/pᵢ over the node, which is less than `count` times its product.
void RemainderTree::sum(const Node& node, Integer& x, const Word* residues, size_t stride) const {
  if (node.left) {
    Integer left, right;
    sum(*node.left, left, residues, stride);
    sum(*node.right, right, residues, stride);
    x = integer::multiply(left, node.right->product);
    return addProduct(x, right, node.left->product);
  }
  const size_t size = limbsOf(node.product).size() + 1;
  Word* limbs = mpz_limbs_write(x.get_mpz_t(), size);
  clear({limbs, size});
  for (size_t i = 0; i < node.count; i++) {
    const size_t at = node.first + i;
    const In cofactor = limbsOf(node.cofactors[i]);
    const Word factor = moduli_[at].mul(residues[at * stride], weights_[at]);
    Word carry = mpn_addmul_1(limbs, cofactor.data(), cofactor.size(), factor);
    for (size_t k = cofactor.size(); carry != 0 && k < size; k++)
      carry = (limbs[k] += carry) < carry;
  }
  mpz_limbs_finish(x.get_mpz_t(), size);
}

Builder lift(const nmod::Residues& ring, In residues) {
  Builder list(ring.length(residues));
  for (size_t i = 0; i < ring.length(residues); i++) list.push(ring.at(residues, i), false);
  return list;
}

void reduceByEach(Out out, const List& a, In moduli) {
  const RemainderTree tree(moduli);
  forEachPolling(a.size(), tree.work(), [&](size_t i) { tree.reduce(&out[i], a.size(), a[i]); });
}

Builder combineEach(In residues, In moduli) {
  constexpr size_t batchItems = 256, residuesForThreads = 1 << 14;
  const RemainderTree tree(moduli);
  const size_t count = residues.size() / moduli.size();
  Builder list(count);
  std::vector<Integer> batch(std::min(count, batchItems));
  for (size_t first = 0; first < count; first += batch.size()) {
    const size_t size = std::min(batch.size(), count - first);
    poll(size * tree.work());
    forEach(size, size * moduli.size() >= residuesForThreads,
            [&](size_t i) { tree.combine(batch[i], &residues[first + i], count); });
    for (size_t i = 0; i < size; i++) list.push(batch[i]);
  }
  return list;
}

}  // namespace chert::zz
