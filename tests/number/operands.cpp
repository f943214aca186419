#include "tests/number/operands.h"

#include <algorithm>
#include <bit>

namespace bc::test {

std::uint64_t Operands::between(std::uint64_t low, std::uint64_t high) {
  return low + static_cast<std::uint64_t>(engine_() * (Uint128{high - low} + 1) >> 64);
}

std::uint64_t Operands::up_to(std::uint64_t high) {
  return between(1, std::max<std::uint64_t>(high >> between(0, std::bit_width(high) - 1), 1));
}

Natural Operands::uniform(std::size_t size) {
  std::vector<Limb> limbs(size);
  for (Limb& limb : limbs) limb = between(0, kLimbBase - 1);
  if (size != 0) limbs.back() = up_to(kLimbBase - 1);
  return Natural::from_limbs(limbs);
}

Natural Operands::natural(std::size_t size) {
  if (size == 0) return {};
  const std::uint64_t kind = between(0, 7);
  if (kind < 3) return uniform(size);
  if (kind == 3) return all_nines(size);
  std::vector<Limb> limbs(size);
  if (kind == 4) {
    limbs[0] = between(0, 1);
    limbs[between(0, size - 1)] = up_to(kLimbBase - 1);
  }
  for (std::size_t i = 0; kind > 4 && i < size;) {
    constexpr Limb kEdges[] = {0, kLimbBase - 1, 0, kLimbBase - 1, 1, kLimbBase / 2};
    const std::uint64_t run = between(0, std::size(kEdges));
    for (const std::size_t end = std::min<std::size_t>(size, i + up_to(size)); i < end; ++i) {
      limbs[i] = run < std::size(kEdges) ? kEdges[run] : between(0, kLimbBase - 1);
    }
  }
  limbs.back() = std::max<Limb>(limbs.back(), 1);
  return Natural::from_limbs(limbs);
}

Decimal Operands::decimal(std::size_t max_digits, std::size_t max_scale) {
  const std::size_t digits = up_to(max_digits + 1) - 1;
  Decimal result{low_digits(natural(digits / kLimbDigits + 1), digits), up_to(max_scale + 1) - 1};
  result.negative = !result.is_zero() && between(0, 1) == 0;
  return result;
}

Natural all_nines(std::size_t size) {
  return Natural::from_limbs(std::vector<Limb>(size, kLimbBase - 1));
}

bool same(const Natural& a, const Mpz& reference) {
  return reference.sign() >= 0 && a == reference.magnitude();
}

std::vector<std::size_t> sizes_around(std::initializer_list<std::size_t> thresholds) {
  std::vector<std::size_t> sizes;
  for (const std::size_t threshold : thresholds) {
    for (const std::size_t size : {threshold / 2, threshold, 2 * threshold}) {
      sizes.insert(sizes.end(), {size - 1, size, size + 1});
    }
  }
  return sizes;
}

void with_every_kernel(const std::function<void(const Thresholds&)>& test) {
  struct Restore {
    ~Restore() { chosen_kernels = nullptr; }
  };
  Kernels eager = *supported_kernels(0);
  eager.name = "lowest thresholds";
  eager.thresholds = {.karatsuba = 8,
                      .karatsuba_square = 8,
                      .transform = 16,
                      .transform_square = 16,
                      .newton_division = 8,
                      .newton_root = 10};
  const Restore restore;
  for (std::size_t rank = 0; chosen_kernels != &eager; ++rank) {
    chosen_kernels = supported_kernels(rank) != nullptr ? supported_kernels(rank) : &eager;
    INFO("kernels: ", doctest::String(kernels().name));
    test(kernels().thresholds);
  }
}

}  // namespace bc::test
