// The portable kernels.
#include "vector/prelude.hpp"

#include "vector/carryless.hpp"
#include "vector/combine.hpp"
#include "vector/lanes/scalar.hpp"
#include "vector/lattice.hpp"
#include "vector/matrix/product.hpp"
#include "vector/matrix/scalar.hpp"
#include "vector/sieve.hpp"
#include "vector/transform/engine.hpp"
#include "vector/word_loops.hpp"

namespace chert {

constinit const VectorKernels genericKernels{
    .wideTransform = transform::Engine<ScalarLanes>::kernels(),
    .narrowTransform = transform::Engine<ScalarLanes>::kernels(),
    .combineDigits = combineDigits<SingleWords>,
    .words = nmod::WordLoops<SingleWords>::kernels<nmod::Products<ScalarSums>>(),
    .binary = binary::Products<binary::PortableCarryless>::kernels(),
    .lattice = lattice::Loops::kernels(),
    .signedDot = nullptr,
    .singleMontgomery = nullptr,
    .batchMontgomery = nullptr,
    .sieve = factor::sieve::Loops<factor::sieve::SingleHalves>::kernels(),
};

}  // namespace chert
