// The transform's kernels at the extremes that only operands of billions of digits would reach.
#include <algorithm>
#include <cmath>

#include "number/transform/bounds.h"
#include "tests/number/operands.h"

namespace bc::test {
namespace {

std::uint64_t residue_of(double value, std::uint64_t p) {
  const auto signed_p = static_cast<std::int64_t>(p);
  return (static_cast<std::int64_t>(value) % signed_p + signed_p) % signed_p;
}

// w[index], as primes.h defines it.
std::uint64_t twiddle(std::size_t prime, std::size_t index) {
  const std::uint64_t p = kPrimes[prime];
  std::uint64_t result = 1;
  for (const auto& tier : kForwardTwiddles[prime].tiers) {
    result = multiply_modulo(result, residue_of(tier[index % kTwiddleCount], p), p);
    index /= kTwiddleCount;
  }
  return result;
}

// x * y modulo t^length - constant.
std::vector<std::uint64_t> naive_product(const std::vector<double>& x, const std::vector<double>& y,
                                         std::uint64_t constant, std::uint64_t p) {
  const std::size_t length = x.size();
  std::vector<std::uint64_t> product(length);
  for (std::size_t i = 0; i < length; ++i) {
    const std::uint64_t plain = residue_of(x[i], p), wrapped = multiply_modulo(plain, constant, p);
    for (std::size_t k = 0; k < length; ++k) {
      std::uint64_t& sum = product[(i + k) % length];
      sum = (sum + multiply_modulo(i + k < length ? plain : wrapped, residue_of(y[k], p), p)) % p;
    }
  }
  return product;
}

TEST_CASE("the last blocks of the longest transform are exact for the largest inputs allowed") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(60);
    for (int round = 0; round < 12; ++round) {
      const std::size_t prime = round % kPrimeCount, length = 32 * kernels().lanes;
      const std::size_t index = kMaxTransformLength / length - operands.up_to(kMaxTransformLength / length);
      const std::uint64_t p = kPrimes[prime];
      const auto extreme = [&] {
        const auto size = static_cast<double>(
            static_cast<std::uint64_t>(bounds::kAfterColumns * static_cast<double>(p)) - operands.up_to(p));
        return round % 2 == 0 || operands.between(0, 1) == 0 ? size : -size;
      };
      std::vector<double> x(length), y(length);
      std::ranges::generate(x, extreme);
      std::ranges::generate(y, extreme);
      const std::vector<std::uint64_t> expected =
          naive_product(x, y, power_modulo(twiddle(prime, index), 2, p), p);
      kernels().multiply_chunk(x.data(), y.data(), false, {prime, index, length, 1});
      for (std::size_t i = 0; i < length; ++i) {
        REQUIRE(residue_of(x[i], p) == multiply_modulo(expected[i], length / 2, p));
        REQUIRE(std::abs(x[i]) <= bounds::kInverse * static_cast<double>(p));
      }
    }
  });
}

TEST_CASE("the largest coefficients allowed are recombined") {
  with_every_kernel([](const Thresholds&) {
    Operands operands(61);
    constexpr std::size_t kCount = 512, kSize = kCount * kLimbsPerCoefficient,
                          kGain = kMaxTransformLength / 2;
    const Natural largest = Natural(bounds::kMaxShorterCoefficients) * all_nines(2) * all_nines(2);
    std::vector<double> residues[kPrimeCount];
    Natural expected, found;
    for (std::size_t i = 0; i < kCount; ++i) {
      const Natural coefficient = i % 64 < 16 ? largest : operands.natural(operands.between(0, 5)) % largest;
      expected += shift_up(coefficient, i * kLimbsPerCoefficient * kLimbDigits);
      for (std::size_t prime = 0; prime < kPrimeCount; ++prime) {
        const std::uint64_t p = kPrimes[prime],
                            residue = multiply_modulo(Natural(coefficient).divide_by(p), kGain, p);
        residues[prime].push_back(balanced(residue, p) + static_cast<double>(i % 3 * p) -
                                  static_cast<double>(p));
      }
    }
    double* const starts[kPrimeCount] = {residues[0].data(), residues[1].data(), residues[2].data()};
    found.resize(kSize + kOverflowLimbs);
    kernels().recombine(found.data(), kSize, found.data() + kSize, starts, kGain);
    found.trim();
    CHECK(found == expected);
  });
}

}  // namespace
}  // namespace bc::test
