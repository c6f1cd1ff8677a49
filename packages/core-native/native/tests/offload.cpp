// The GPU's kernels and launch plans, run on the host block by block, against the CPU path.
#include "cuda/offload.hpp"

#include <cstring>

#include "integer/multiply.hpp"
#include "nmod/matrix.hpp"
#include "nmod/multiply.hpp"
#include "tests/residues.hpp"
#include "zz/multiply.hpp"

namespace chert::tests {
namespace {

using cuda::DeviceError;

/// What the next device will do wrong.
struct Faults {
  /// The launch that fails, counted from 1.
  size_t failingLaunch = 0;
  /// The index within cuda::Kernel of one that does nothing.
  std::optional<size_t> idleKernel;
  /// Threads and blocks run in falling order, which changes the result if any two race.
  bool backwards = false;
} faults;

/// Memory starts out as rubbish, and is allocated to the byte so that a sanitizer sees overruns.
class HostDevice : public cuda::Device {
 public:
  void* allocate(size_t bytes) override { return std::memset(operator new(bytes), 0xA5, bytes); }
  void release(void* memory) noexcept override { operator delete(memory); }
  void upload(void* to, const void* from, size_t bytes) override { std::memcpy(to, from, bytes); }
  void download(void* to, const void* from, size_t bytes) override { std::memcpy(to, from, bytes); }

  void launch(const cuda::Kernel& any) override {
    if (++launches_ == faults.failingLaunch) throw DeviceError("it fell off the bus");
    if (any.index() != faults.idleKernel)
      std::visit([](const auto& kernel) { runGrid(kernel); }, any);
  }

 private:
  static void runGrid(const auto& kernel) {
    const auto ordered = [](size_t i, size_t count) {
      return faults.backwards ? count - 1 - i : i;
    };
    Words shared(cuda::sharedWords);
    std::vector<cuda::Thread> threads(cuda::blockThreads);
    for (size_t block = 0; block < kernel.blocks(); block++) {
      std::ranges::fill(shared, ~Word(0));
      for (size_t i = 0; i < threads.size(); i++)
        threads[i] = {
            ordered(block, kernel.blocks()), ordered(i, threads.size()), shared.data(), {}};
      for (size_t phase = 0; phase < kernel.phases(); phase++) {
        for (cuda::Thread& thread : threads) kernel.run(thread, phase);
      }
    }
  }

  size_t launches_ = 0;
};

/// Sends products to a HostDevice while it lives.
struct Emulation {
  explicit Emulation(Faults wrong = {}, cuda::Thresholds thresholds = {0, 0}) {
    faults = wrong;
    cuda::installDevice(
        []() -> std::unique_ptr<cuda::Device> { return std::make_unique<HostDevice>(); },
        thresholds);
  }
  ~Emulation() { cuda::installDevice(nullptr); }
};

void checkOffloaded(const auto& compute) {
  const auto expected = compute();
  const Emulation emulation;
  for (const bool backwards : {false, true}) {
    faults.backwards = backwards;
    const size_t before = cuda::offloadCount();
    const bool agrees = compute() == expected;
    REQUIRE(agrees);
    REQUIRE(cuda::offloadCount() > before);
  }
}

Words windowOf(const TestRing& ring, const Words& a, const Words& b, size_t from, size_t to) {
  Words out = ring.room(to - from);
  nmod::multiply(*ring, out, a, b, from, nmod::Method::transform);
  return out;
}

}  // namespace

TEST_CASE("a device gives the CPU's products of polynomials") {
  for (const Integer& n : moduli()) {
    if (n == 1) continue;  // Nothing is transformed.
    const TestRing ring(n);
    for (const size_t length : {2, 9, 300, 1025}) {
      INFO("modulus ", n.get_str(), ", length ", length);
      Plain f = ring.draw(length, length > 9), g = ring.draw(length, false);
      // A zero operand would never reach the device.
      f.back() = g.back() = n - 1;
      const Words a = ring.pack(f), b = ring.pack(g);
      checkOffloaded([&] {
        return std::array{windowOf(ring, a, b, 0, 2 * length - 1),
                          windowOf(ring, a, a, length / 2, length)};
      });
    }
  }
}

TEST_CASE("a device gives the CPU's products of integers, with one strided pass and with two") {
  for (const size_t limbs : {7000, 140'000}) {
    const Integer a = randomBits(64 * limbs), b = powerOfTwo(64 * limbs) - 1;
    checkOffloaded([&] { return integer::multiply(a, b); });
  }
}

TEST_CASE("a device gives the CPU's products of signed polynomials") {
  for (const size_t bits : {20, 48, 49, 50, 98, 700}) {
    zz::Builder builder;
    for (size_t i = 0; i < 300; i++)
      builder.push(Integer(extremes(bits + 1)[i % 5] / 2 * (i % 3 ? 1 : -1)));
    Words words(builder.words());
    builder.write(words);
    const zz::List f(words);
    checkOffloaded([&] {
      Words all;
      for (const zz::List& g : {f, f.slice(7, 200)}) {
        const zz::Builder product = zz::multiply(f, g, 5, 1000, zz::Method::transform);
        all.resize(all.size() + product.words());
        product.write(Out(all).last(product.words()));
      }
      return all;
    });
  }
}

TEST_CASE("a device gives the CPU's products of matrices") {
  for (const Integer& n : moduli()) {
    if (bitLength(n) > 64) continue;
    const TestRing ring(n);
    for (const nmod::Dimensions size : {nmod::Dimensions{1, 1, 3}, {16, 32, 16}, {35, 49, 18}}) {
      const bool maximal = size.rows == 16;
      const Words A = ring.pack(ring.draw(size.rows * size.inner, maximal));
      const Words B = ring.pack(ring.draw(size.inner * size.cols, maximal));
      checkOffloaded([&] {
        Words out(size.rows * size.cols);
        nmod::multiplyMatrices(*ring, out, A, B, size);
        return out;
      });
    }
  }
}

TEST_CASE("the CPU takes over from a device that fails, and the reason is kept") {
  const Integer a = randomBits(500'000), b = randomBits(500'000), expected = a * b;
  const auto problemAfterProduct = [&] {
    const bool agrees = integer::multiply(a, b) == expected;
    CHECK(agrees);
    return cuda::deviceProblem().value_or("none");
  };
  for (size_t kernel = 0; kernel < std::variant_size_v<cuda::Kernel>; kernel++) {
    const Emulation emulation({.idleKernel = kernel});
    CHECK(problemAfterProduct().ends_with("differs from the CPU's"));
  }
  // The check at the start takes 12 launches.
  for (const size_t launch : {1, 13, 18, 23}) {
    const Emulation emulation({.failingLaunch = launch, .idleKernel = {}});
    CHECK(problemAfterProduct() == "it fell off the bus");
  }
  const Emulation withThresholds({}, {});
  const size_t before = cuda::offloadCount();
  CHECK(problemAfterProduct() == "none");
  CHECK(cuda::offloadCount() == before);
}

}  // namespace chert::tests
