// Seeded operands of awkward kinds, and the means to run a test with every set of kernels.
#pragma once

#include <doctest/doctest.h>

#include <functional>
#include <random>
#include <vector>

#include "number/kernels/kernels.h"
#include "tests/support/gmp.h"

namespace bc::test {

class Operands {
 public:
  explicit Operands(std::uint64_t seed) : engine_(seed) {}

  // In [low, high].
  std::uint64_t between(std::uint64_t low, std::uint64_t high);
  // In [1, high], with every order of magnitude as likely.
  std::uint64_t up_to(std::uint64_t high);
  // Exactly that many limbs: random, all nines, nearly all zeros, or runs of these.
  Natural natural(std::size_t size);
  Natural uniform(std::size_t size);
  Decimal decimal(std::size_t max_digits, std::size_t max_scale);

 private:
  std::mt19937_64 engine_;
};

Natural all_nines(std::size_t size);

// Whether a equals the reference and is in canonical form.
bool same(const Natural& a, const Mpz& reference);

// Sizes on both sides of each of these, and of its half and double.
std::vector<std::size_t> sizes_around(std::initializer_list<std::size_t> thresholds);

// Runs the test with each set of kernels that the machine has. Then runs it with the fastest and the lowest
// thresholds, so that short operands go through the methods for long ones, in many levels.
void with_every_kernel(const std::function<void(const Thresholds&)>& test);

}  // namespace bc::test
