// The portable kernels.
#include "vector/prelude.hpp"

#include "vector/combine.hpp"
#include "vector/lanes/scalar.hpp"
#include "vector/sieve.hpp"
#include "vector/transform/engine.hpp"

namespace chert {

constinit const VectorKernels genericKernels{
    .wideTransform = transform::Engine<ScalarLanes>::kernels(),
    .narrowTransform = transform::Engine<ScalarLanes>::kernels(),
    .combineDigits = combineDigits<SingleWords>,
    .singleMontgomery = nullptr,
    .batchMontgomery = nullptr,
    .sieve = factor::sieve::Loops<factor::sieve::SingleHalves>::kernels(),
};

}  // namespace chert
