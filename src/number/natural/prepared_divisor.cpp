#include "number/natural/prepared_divisor.h"

#include "number/interrupt.h"

namespace bc {
namespace {

constexpr Limb kOne[] = {1};

// For a quotient longer than the kernel can hold. Each piece is the last remainder and then more of a, so the
// top limb of its quotient is zero.
void long_divide_in_pieces(Limb* quotient, Limb* remainder, LimbSpan a, LimbSpan b) {
  constexpr std::size_t kStep = kMaxLongDivisionLimbs - 1;
  Limb window[2 * kMaxLongDivisionLimbs], digits[kMaxLongDivisionLimbs];
  std::size_t left = a.size() - b.size() + 1;
  copy_padded(window + kStep, b.size(), a.subspan(left));
  while (left != 0) {
    poll_interrupt();
    const std::size_t count = std::min(left, kStep);
    left -= count;
    Limb* piece = window + kStep - count;
    copy_limbs(piece, a.subspan(left, count));
    kernels().long_divide(digits, window + kStep, piece, count + b.size(), b.data(), b.size());
    copy_limbs(quotient + left, {digits, count});
  }
  if (remainder != nullptr) copy_limbs(remainder, {window + kStep, b.size()});
}

// Within 2 of B^(b.size() + precision) / b, which is in (B^precision, B^(precision + 1)].
Natural reciprocal(LimbSpan b, std::size_t precision) {
  // Keeping precision + 3 limbs of b moves the result by at most 1/B.
  b = b.last(std::min(b.size(), precision + 3));
  if (precision + 3 <= kernels().thresholds.newton_division) {
    Natural quotient;
    long_divide(Natural::power_of_ten((b.size() + precision) * kLimbDigits).limbs(), b, quotient, nullptr);
    return quotient;
  }
  // x + x (1 - b x) squares the relative error of 2 / B^half, which leaves at most 4/B, as 2 half >=
  // precision + 2.
  const std::size_t half = (precision + 3) / 2;
  const Natural x = reciprocal(b, half);
  const Residual error = PreparedMultiplier(b).residual({kOne, b.size() + half}, x.limbs(), b.size() + 1);
  // The error's limbs that are left out are worth at most 1/B.
  const std::size_t unused = b.size() + half - std::min(b.size() + half, precision + 2);
  const Natural step = PreparedMultiplier(x.limbs()).high_product(
      limbs_above(error.magnitude.limbs(), unused), b.size() + 2 * half - precision - unused);
  Natural result = shift_up(x, (precision - half) * kLimbDigits);
  // The step is short by less than 1 + 1/1000, because the guard columns leave out so little.
  return std::move(error.negative ? result -= step : result += step);
}

}  // namespace

// Long division takes time size * total and a reciprocal about size + total, so their harmonic mean is held
// against the threshold.
bool suits_long_division(std::size_t divisor_size, std::size_t total) {
  return divisor_size <= kMaxLongDivisionLimbs &&
         2 * divisor_size * total < (divisor_size + total) * kernels().thresholds.newton_division;
}

void long_divide(LimbSpan a, LimbSpan b, Natural& quotient, Natural* remainder) {
  quotient.resize(a.size() - b.size() + 1);
  if (remainder != nullptr) remainder->resize(b.size());
  Limb* rest = remainder != nullptr ? remainder->data() : nullptr;
  if (quotient.size() > kMaxLongDivisionLimbs) {
    long_divide_in_pieces(quotient.data(), rest, a, b);
  } else {
    kernels().long_divide(quotient.data(), rest, a.data(), a.size(), b.data(), b.size());
  }
  quotient.trim();
  if (remainder != nullptr) remainder->trim();
}

PreparedDivisor::PreparedDivisor(LimbSpan limbs, std::size_t quotient_size, std::size_t uses)
    : limbs_(limbs), by_reciprocal_({}), by_divisor_(limbs) {
  const std::size_t size = limbs.size();
  if (suits_long_division(size, quotient_size * uses)) return;

  // The quotient is found in blocks, each as long as the reciprocal. Finding a reciprocal costs as much as
  // two blocks, so one that is used once is kept short: at least two blocks, each shorter than the divisor.
  const std::size_t blocks = uses > 2 ? (quotient_size + size + 1) / (size + 2)
                                      : std::max<std::size_t>(2, (quotient_size + size / 2) / size + 1);
  block_size_ = (quotient_size + blocks - 1) / blocks;
  reciprocal_ = reciprocal(limbs, block_size_ + 2);
  by_reciprocal_ = PreparedMultiplier(reciprocal_.limbs());
  by_reciprocal_.prepare_products(block_size_ + 3);
  if (blocks * uses > 2) by_divisor_.prepare_residuals(block_size_, size + 1);
}

Division PreparedDivisor::divide(LimbSpan a) const {
  Division result;
  divide(a, result.quotient, &result.remainder);
  return result;
}

void PreparedDivisor::divide(LimbSpan a, Natural& quotient, Natural* remainder) const {
  if (a.size() < limbs_.size()) {
    if (remainder != nullptr) *remainder = Natural::from_limbs(a);
  } else if (block_size_ == 0) {
    long_divide(a, limbs_, quotient, remainder);
  } else {
    divide_in_blocks(a, quotient, remainder);
  }
}

void PreparedDivisor::divide_in_blocks(LimbSpan a, Natural& quotient, Natural* remainder) const {
  const std::size_t size = limbs_.size();
  std::size_t left = a.size() - size + 1;
  quotient.resize(left);
  Natural rest, joined;
  for (bool first = true; left != 0; first = false) {
    poll_interrupt();
    const std::size_t count = (left - 1) % block_size_ + 1;
    left -= count;
    if (!first) {
      joined.resize(count + rest.size());
      copy_limbs(joined.data(), a.subspan(left, count));
      copy_limbs(joined.data() + count, rest.limbs());
    }
    // The piece is below divisor * B^count. With a guard limb, the estimate is out by at most 2/B for the
    // reciprocal, 1/B for the limbs of the piece that are left out, and 2 for the product.
    const LimbSpan piece = first ? a.subspan(left) : joined.limbs();
    Natural estimate = by_reciprocal_.high_product(limbs_above(piece, size - 3), block_size_ + 4);
    const bool certain = drop_guard_limb(estimate);
    if (left != 0 || remainder != nullptr || !certain)
      rest = correct_quotient(estimate, piece, limbs_, by_divisor_);
    copy_padded(quotient.data() + left, count, estimate.limbs());
  }
  quotient.trim();
  if (remainder != nullptr) *remainder = std::move(rest);
}

Natural correct_quotient(Natural& estimate, LimbSpan a, LimbSpan b, const PreparedMultiplier& by_b) {
  Residual rest = by_b.residual({a}, estimate.limbs(), b.size() + 1);
  Natural& remainder = rest.magnitude;
  const auto take_divisor = [&] {
    subtract_from(remainder.data(), remainder.size(), b);
    remainder.trim();
  };
  for (; compare_limbs(remainder.limbs(), b) >= 0; take_divisor()) {
    rest.negative ? estimate -= Natural(1) : estimate += Natural(1);
  }
  if (rest.negative && !remainder.is_zero()) {
    estimate -= Natural(1);
    remainder = Natural::from_limbs(b) - remainder;
  }
  return std::move(remainder);
}

}  // namespace bc
