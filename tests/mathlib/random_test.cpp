// Random arguments, at scales on both sides of each change of method.
#include <doctest/doctest.h>

#include "mathlib/balls/thresholds.h"
#include "reference.h"

namespace bc::test {
namespace {

void check_standard_functions(std::mt19937_64& random, std::size_t places, std::size_t scale) {
  const std::size_t whole_digits = random() % 4 == 0 ? 20 : 2;
  check(kSine, random_decimal(random, whole_digits, places), scale);
  check(kCosine, random_decimal(random, whole_digits, places), scale);
  check(kArctangent, random_decimal(random, whole_digits, places), scale);
  check(kLogarithm, absolute(random_decimal(random, whole_digits, places)), scale);
  check(kExponential, random_decimal(random, 1 + random() % 3, places), scale);
}

void check_composite_functions(std::mt19937_64& random, std::size_t places, std::size_t scale) {
  for (const Function* function : {&kArcsine, &kArccosine, &kAtanh}) {
    check(*function, random_decimal(random, 0, places + 1), scale);
  }
  check(kSinh, random_decimal(random, 1 + random() % 3, places), scale);
  check(kCosh, random_decimal(random, 1 + random() % 3, places), scale);
  // Any larger, and the value is too near 1 for the reference.
  check(kTanh, multiply(random_decimal(random, 1, places), number("5"), places), scale);
  const std::size_t whole_digits = random() % 4 == 0 ? 20 : 2;
  check(kAsinh, random_decimal(random, whole_digits, places), scale);
  check(kAcosh, add(absolute(random_decimal(random, whole_digits, places)), number("1")), scale);
}

void check_further_functions(std::mt19937_64& random, std::size_t places, std::size_t scale) {
  const auto any = [&](std::size_t whole_digits) { return random_decimal(random, whole_digits, places); };
  check(kTangent, any(12), scale);
  check(kArctangent2, any(12), any(12), scale);
  check(kToDegrees, any(30), scale);
  check(kToRadians, any(30), scale);
  // Factors that the other argument lacks rule out the exact cases.
  const auto times = [&](const char* factor) {
    return multiply(absolute(any(12)), number(factor), places + 3);
  };
  check(kLogarithmBase, times(".002"), times(".001"), scale);
  check(kPower, times(".002"), random_decimal(random, 1, 1 + random() % (places + 1)), scale);
  const auto degree = static_cast<std::int64_t>(2 + random() % (random() % 2 == 0 ? 8 : 3'000'000));
  if (degree < 50 || scale < 100) {
    check(kRoot, times(".002"), Decimal::from_integer(degree), scale);
  }
}

std::size_t random_places(std::mt19937_64& random, std::size_t scale) {
  const std::size_t choices[] = {random() % 4, random() % 30, scale, random() % (2 * scale + 40)};
  return choices[random() % 4];
}

TEST_CASE("every scale that machine words serve, and the first that they do not") {
  std::mt19937_64 random(1);
  for (int round = 0; round < rounds(8); ++round) {
    for (std::size_t scale = 0; scale <= 330; ++scale) {
      check_standard_functions(random, random_places(random, scale), scale);
      check_composite_functions(random, random_places(random, scale), scale);
    }
  }
}

TEST_CASE("the further functions at small scales") {
  std::mt19937_64 random(2);
  for (int round = 0; round < rounds(8); ++round) {
    for (std::size_t scale = 0; scale <= 120; ++scale) {
      check_further_functions(random, random_places(random, scale), scale);
      check(kPi, Decimal(), scale);
    }
  }
}

TEST_CASE("middling scales") {
  std::mt19937_64 random(3);
  for (int round = 0; round < rounds(40); ++round) {
    const std::size_t scale = 300 + random() % 3000;
    check_standard_functions(random, random_places(random, scale), scale);
    check_composite_functions(random, random_places(random, scale), scale);
    check_further_functions(random, random_places(random, scale), scale);
  }
}

TEST_CASE("both sides of the thresholds, with short and long arguments") {
  std::mt19937_64 random(4);
  for (int round = 0; round < rounds(1); ++round) {
    for (const mathlib::Precision limbs : {mathlib::kShortSplittingLimbs, mathlib::kBurstLimbs}) {
      for (const std::size_t scale : {(limbs - 8) * kLimbDigits, (limbs + 1) * kLimbDigits}) {
        check_standard_functions(random, random() % 4, scale);
        check_standard_functions(random, scale, scale);
      }
    }
  }
}

TEST_CASE("both sides of the limit on short arguments") {
  const std::size_t scale = (mathlib::kShortSplittingLimbs + 1) * kLimbDigits;
  for (const std::uint64_t numerator : {mathlib::kLargestShortTerm - 1, mathlib::kLargestShortTerm + 1}) {
    for (const Function* function : {&kSine, &kCosine, &kTangent, &kExponential}) {
      check(*function, {Natural(numerator), 4, true}, scale);
    }
  }
}

TEST_CASE("a large scale") {
  std::mt19937_64 random(5);
  for (int round = 0; round < rounds(1); ++round) {
    const std::size_t scale = 60000 + random() % 10000;
    check(kPi, Decimal(), scale);
    check_standard_functions(random, 2, scale);
    check_standard_functions(random, scale, scale);
    check(kRoot, absolute(random_decimal(random, 3, scale)), number("5"), scale);
  }
}

}  // namespace
}  // namespace bc::test
