// Repeated arithmetic modulo one large number. Nothing here runs in constant time.
#pragma once

#include <memory>

#include "base/integer.hpp"
#include "base/scratch.hpp"

namespace chert::modular {

/// One residue for each lane, in the form of the Residues that made it.
using Value = Scratch;

/// Sums and differences are "loose": only `mul` and `get` accept them. `out` may be an operand. One
/// object serves one thread.
class Residues {
 public:
  virtual ~Residues() = default;

  const Integer& modulus() const { return n_; }
  size_t lanes() const { return lanes_; }
  /// What a product counts for, when polling.
  Word workOfProduct() const { return work_; }

  Value zero() const {
    Value x(words_);
    clear(x.span());
    return x;
  }
  Value copy(const Value& x) const {
    Value y(words_);
    copyPadded(y.span(), x.span());
    return y;
  }
  /// The same integer in every lane.
  Value constant(const Integer& x) const {
    Value y = zero();
    for (size_t lane = 0; lane < lanes_; lane++) set(y, lane, x);
    return y;
  }

  virtual void set(Value& out, size_t lane, const Integer& x) const = 0;
  /// The residue in [0, n).
  virtual Integer get(const Value& x, size_t lane = 0) const = 0;

  virtual void mul(Value& out, const Value& a, const Value& b) const = 0;
  virtual void add(Value& out, const Value& a, const Value& b) const = 0;
  virtual void sub(Value& out, const Value& a, const Value& b) const = 0;

 protected:
  Residues(Integer n, size_t lanes, size_t words)
      : n_(std::move(n)),
        lanes_(lanes),
        words_(words),
        work_(Word(words) * limbsOf(n_).size() + 16) {}

 private:
  Integer n_;
  size_t lanes_;
  size_t words_;
  Word work_;
};

/// The fastest arithmetic on one residue modulo n > 1.
std::unique_ptr<Residues> singleResidues(const Integer& n);

/// The fastest arithmetic on as many residues at once as the instruction set has lanes for.
std::unique_ptr<Residues> batchResidues(const Integer& n);

/// Whether singleResidues(n) uses the vector unit.
bool hasVectorProduct(const Integer& n);

}  // namespace chert::modular
