#include <numeric>
#include <thread>

#include "base/error.hpp"
#include "base/modulus.hpp"
#include "base/parallel.hpp"
#include "tests/fixtures.hpp"

namespace chert::tests {

TEST_CASE("word arithmetic agrees with hardware division for moduli of every size") {
  for (size_t bits = 1; bits <= 64; bits++) {
    for (const Integer& candidate : extremes(bits)) {
      const Word n = lowWord(candidate);
      const Modulus m(n);
      const Words values{0, 1 % n, n - 1, n / 2, randomBelow(n), randomBelow(n)};
      for (const Word a : values) {
        const Inversion inversion = m.invert(a);
        REQUIRE(inversion.gcd == std::gcd(a, n));
        REQUIRE(m.mul(a, inversion.inverse) == inversion.gcd % n);
        REQUIRE(m.quotient(a) == low(join(a, 0) / n));
        REQUIRE(m.reduce(join(a, ~Word(0))) == low(join(a, ~Word(0)) % n));
        for (const Word x : {a, ~a, n, ~Word(0) / n * n, ~Word(0) / n * n - 1}) {
          REQUIRE(m.reduceWord(x) == x % n);
        }
        for (const Word b : values) {
          REQUIRE(m.add(a, b) == low((DoubleWord(a) + b) % n));
          REQUIRE(m.sub(a, b) == low((DoubleWord(a) + n - b) % n));
          REQUIRE(m.mul(a, b) == low(mulWide(a, b) % n));
        }
      }
    }
  }
}

TEST_CASE("the pool runs each task of nested jobs once, for several callers at a time") {
  std::vector<std::atomic<int>> runs(3 * 20 * 30);
  std::vector<std::thread> callers;
  for (size_t caller = 0; caller < 3; caller++) {
    callers.emplace_back([&, caller] {
      settings().threads = 4;
      parallelFor(20, [&](size_t i) {
        parallelFor(30, [&](size_t j) { runs[(caller * 20 + i) * 30 + j]++; });
      });
    });
  }
  for (std::thread& caller : callers) caller.join();
  CHECK(std::ranges::all_of(runs, [](const auto& count) { return count == 1; }));
}

TEST_CASE("the pool hands a task's exception to the caller, and lends its settings to tasks") {
  settings() = {Isa::generic, 3};
  CHECK_THROWS_AS(parallelFor(100, [](size_t i) { require(i != 37, "task 37"); }), Error);
  std::atomic<int> strangers = 0;
  parallelFor(1000, [&](size_t) { strangers += settings().isa != Isa::generic; });
  CHECK(strangers == 0);
}

}  // namespace chert::tests
