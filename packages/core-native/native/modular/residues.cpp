#include "modular/residues.hpp"

#include "integer/divide.hpp"
#include "integer/multiply.hpp"
#include "modular/cutoffs.hpp"
#include "vector/dispatch.hpp"

namespace chert::modular {
namespace {

/// Montgomery's form x·R on the vector kernels.
class DigitResidues final : public Residues {
 public:
  static size_t digitsFor(const Integer& n, const Kernels& kernels) {
    return ceilDiv(bitLength(n) + 4, kernels.digitBits);
  }

  static bool suits(const Integer& n, const Kernels* kernels) {
    return kernels && testBit(n, 0) && digitsFor(n, *kernels) <= kernels->mostDigits;
  }

  DigitResidues(const Integer& n, const Kernels& kernels)
      : Residues(n, kernels.lanes, roundUp(digitsFor(n, kernels) * kernels.lanes, digitPadding)),
        kernels_(kernels),
        n_(zero()),
        twiceN_(zero()),
        unit_(zero()),
        constants_{digitsFor(n, kernels), n_.data(), twiceN_.data(), -inverseModWord(lowWord(n))} {
    split(n_.data(), 1, n);
    split(twiceN_.data(), 1, 2 * n);
    std::fill_n(unit_.data(), lanes(), 1);
  }

  void set(Value& out, size_t lane, const Integer& x) const override {
    split(&out[lane], lanes(),
          integer::residue(x << constants_.digits * kernels_.digitBits, modulus()));
  }

  Integer get(const Value& x, size_t lane) const override {
    Value plain = zero();
    mul(plain, x, unit_);
    const size_t bits = kernels_.digitBits;
    const Integer value = buildInteger(constants_.digits * bits / 64 + 2, false, [&](Out out) {
      clear(out);
      for (size_t j = 0; j < constants_.digits; j++) {
        const DoubleWord shifted = DoubleWord(plain[j * lanes() + lane]) << j * bits % 64;
        out[j * bits / 64] |= low(shifted);
        out[j * bits / 64 + 1] |= high(shifted);
      }
    });
    return value < modulus() ? value : value - modulus();
  }

  void mul(Value& out, const Value& a, const Value& b) const override {
    kernels_.mul(out.data(), a.data(), b.data(), constants_);
  }
  void add(Value& out, const Value& a, const Value& b) const override {
    kernels_.add(out.data(), a.data(), b.data(), constants_);
  }
  void sub(Value& out, const Value& a, const Value& b) const override {
    kernels_.sub(out.data(), a.data(), b.data(), constants_);
  }

 private:
  void split(Word* out, size_t stride, const Integer& x) const {
    for (size_t j = 0; j < constants_.digits; j++) {
      out[j * stride] = wordAt(limbsOf(x), j * kernels_.digitBits) & lowMask(kernels_.digitBits);
    }
  }

  const Kernels& kernels_;
  Value n_, twiceN_, unit_;
  DigitModulus constants_;
};

/// Fully reduced values in as many limbs as n has.
class LimbResidues : public Residues {
 public:
  void add(Value& out, const Value& a, const Value& b) const override {
    subtractIfAbove(out, mpn_add_n(out.data(), a.data(), b.data(), n_.size()));
  }
  void sub(Value& out, const Value& a, const Value& b) const override {
    if (mpn_sub_n(out.data(), a.data(), b.data(), n_.size())) {
      mpn_add_n(out.data(), out.data(), n_.data(), n_.size());
    }
  }

 protected:
  explicit LimbResidues(const Integer& n)
      : Residues(n, 1, limbsOf(n).size()), n_(limbsOf(modulus())), product_(2 * n_.size()) {}

  void subtractIfAbove(Value& x, Word carry) const {
    if (carry || mpn_cmp(x.data(), n_.data(), n_.size()) >= 0) {
      mpn_sub_n(x.data(), x.data(), n_.data(), n_.size());
    }
  }

  In n_;
  Scratch product_;
};

class MontgomeryResidues final : public LimbResidues {
 public:
  explicit MontgomeryResidues(const Integer& n)
      : LimbResidues(n), negatedInverse_(-inverseModWord(n_[0])) {}

  void set(Value& out, size_t, const Integer& x) const override {
    copyPadded(out.span(), limbsOf(integer::residue(x << 64 * n_.size(), modulus())));
  }
  Integer get(const Value& x, size_t) const override {
    Value plain = zero();
    copyPadded(product_.span(), x.span());
    reduce(plain);
    return integerFrom(plain.span());
  }
  void mul(Value& out, const Value& a, const Value& b) const override {
    integer::multiplyByGmp(product_.span(), a.span(), b.span());
    reduce(out);
  }

 private:
  /// Each step clears a limb of the product, which then holds that step's carry.
  void reduce(Value& out) const {
    const size_t size = n_.size();
    Word* t = product_.data();
    for (size_t i = 0; i < size; i++) {
      t[i] = mpn_addmul_1(t + i, n_.data(), size, t[i] * negatedInverse_);
    }
    subtractIfAbove(out, mpn_add_n(out.data(), t + size, t, size));
  }

  Word negatedInverse_;
};

/// Plain residues, reduced by division: for even moduli, and for those that need transforms.
class DividedResidues final : public LimbResidues {
 public:
  explicit DividedResidues(const Integer& n) : LimbResidues(n), divisor_(n, bitLength(n)) {}

  void set(Value& out, size_t, const Integer& x) const override {
    copyPadded(out.span(), limbsOf(integer::residue(x, modulus())));
  }
  Integer get(const Value& x, size_t) const override { return integerFrom(x.span()); }
  void mul(Value& out, const Value& a, const Value& b) const override {
    integer::multiply(product_.span(), a.span(), b.span());
    copyPadded(out.span(), limbsOf(divisor_.divide(integerFrom(product_.span())).remainder));
  }

 private:
  integer::Divisor divisor_;
};

}  // namespace

bool hasVectorProduct(const Integer& n) {
  return bitLength(n) >= cutoffs::vectorProduct &&
         DigitResidues::suits(n, vectorKernels().singleMontgomery);
}

std::unique_ptr<Residues> singleResidues(const Integer& n) {
  if (hasVectorProduct(n))
    return std::make_unique<DigitResidues>(n, *vectorKernels().singleMontgomery);
  if (testBit(n, 0) && bitLength(n) <= cutoffs::limbMontgomery)
    return std::make_unique<MontgomeryResidues>(n);
  return std::make_unique<DividedResidues>(n);
}

std::unique_ptr<Residues> batchResidues(const Integer& n) {
  const Kernels* kernels = vectorKernels().batchMontgomery;
  if (DigitResidues::suits(n, kernels)) return std::make_unique<DigitResidues>(n, *kernels);
  return singleResidues(n);
}

}  // namespace chert::modular
