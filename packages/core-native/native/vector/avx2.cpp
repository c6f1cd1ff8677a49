// The kernels for AVX2 with FMA.
#ifdef __x86_64__
#include "vector/prelude.hpp"

CHERT_BEGIN_TARGET("avx2,fma,bmi,bmi2,pclmul,popcnt")

#include "vector/carryless.hpp"
#include "vector/combine.hpp"
#include "vector/lanes/doubles.hpp"
#include "vector/lanes/four_words.hpp"
#include "vector/lanes/narrow.hpp"
#include "vector/lanes/registers256.hpp"
#include "vector/lattice.hpp"
#include "vector/matrix/halves.hpp"
#include "vector/matrix/product.hpp"
#include "vector/matrix/scalar.hpp"
#include "vector/matrix/split.hpp"
#include "vector/montgomery.hpp"
#include "vector/sieve.hpp"
#include "vector/transform/engine.hpp"
#include "vector/word_loops.hpp"

namespace chert {

using WordProducts = nmod::Products<ShortSums<Registers256, 4>, HalfSums<Registers256>, ScalarSums>;
constexpr auto batch = modular::BatchMontgomery<modular::ShortDigits<Registers256>>::kernels();

constinit const VectorKernels avx2Kernels{
    .wideTransform = transform::Engine<DoubleLanes>::kernels(),
    .narrowTransform = transform::Engine<NarrowLanes<Registers256>>::kernels(),
    .combineDigits = combineDigits<FourWords>,
    .words = nmod::WordLoops<FourWords>::kernels<nmod::SplitProducts<WordProducts>>(),
    .binary = binary::Products<binary::CarrylessInstruction<Isa::avx2>>::kernels(),
    .lattice = lattice::Loops::kernels(),
    .signedDot = nullptr,
    .singleMontgomery = nullptr,
    .batchMontgomery = &batch,
    .sieve = factor::sieve::Loops<Registers256>::kernels(),
};

}  // namespace chert

CHERT_END_TARGET
#endif
