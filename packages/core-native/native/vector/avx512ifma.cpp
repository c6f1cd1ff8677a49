// The kernels for AVX-512 with IFMA.
#ifdef __x86_64__
#include "vector/prelude.hpp"

CHERT_BEGIN_TARGET("avx2,fma,bmi,bmi2,pclmul,popcnt,avx512f,avx512dq,avx512bw,avx512vl,avx512ifma")

#include "vector/carryless.hpp"
#include "vector/combine.hpp"
#include "vector/lanes/ifma.hpp"
#include "vector/lanes/narrow.hpp"
#include "vector/lanes/registers512.hpp"
#include "vector/lattice.hpp"
#include "vector/matrix/halves.hpp"
#include "vector/matrix/ifma.hpp"
#include "vector/matrix/product.hpp"
#include "vector/montgomery_ifma.hpp"
#include "vector/sieve.hpp"
#include "vector/signed_dot.hpp"
#include "vector/transform/engine.hpp"
#include "vector/word_loops.hpp"

namespace chert {

constexpr auto single = modular::SingleMontgomery::kernels();
constexpr auto batch = modular::BatchMontgomery<modular::IfmaDigits>::kernels();

constinit const VectorKernels avx512ifmaKernels{
    .wideTransform = transform::Engine<IfmaLanes>::kernels(),
    .narrowTransform = transform::Engine<NarrowLanes<Registers512>>::kernels(),
    .combineDigits = combineDigits<IfmaLanes>,
    .words = nmod::WordLoops<VectorWords>::kernels<
        nmod::Products<ShortSums<Registers512, 6>, IfmaSums, WideIfmaSums>>(),
    .binary = binary::Products<binary::CarrylessInstruction<Isa::avx512ifma>>::kernels(),
    .lattice = lattice::Loops::kernels(),
    .signedDot = signedDot,
    .singleMontgomery = &single,
    .batchMontgomery = &batch,
    .sieve = factor::sieve::Loops<Registers512>::kernels(),
};

}  // namespace chert

CHERT_END_TARGET
#endif
