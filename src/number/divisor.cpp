#include "number/divisor.h"

#include "number/interrupt.h"

namespace bc {
namespace {

constexpr Limb kOne[] = {1};

// Long division of any a by a divisor that the kernel can hold, in as many pieces as it takes.
Division long_divide(LimbSpan a, LimbSpan b, bool wants_remainder) {
  Division result;
  std::size_t left = a.size() - b.size() + 1;
  result.quotient.resize(left);
  if (wants_remainder) result.remainder.resize(b.size());

  Limb window[2 * kMaxLongDivisionLimbs];
  if (left > kMaxLongDivisionLimbs) {
    // Each piece is the last remainder and then more of a, so the top limb of its quotient is zero.
    constexpr std::size_t kStep = kMaxLongDivisionLimbs - 1;
    Limb digits[kMaxLongDivisionLimbs];
    copy_padded(window + kStep, b.size(), a.subspan(left));
    while (left != 0) {
      poll_interrupt();
      const std::size_t count = std::min(left, kStep);
      left -= count;
      Limb* piece = window + kStep - count;
      copy_limbs(piece, a.subspan(left, count));
      kernels().long_divide(digits, window + kStep, piece, count + b.size(), b.data(), b.size());
      copy_limbs(result.quotient.data() + left, {digits, count});
    }
    if (wants_remainder) copy_limbs(result.remainder.data(), {window + kStep, b.size()});
  } else {
    kernels().long_divide(result.quotient.data(), wants_remainder ? result.remainder.data() : nullptr,
                          a.data(), a.size(), b.data(), b.size());
  }
  result.quotient.trim();
  result.remainder.trim();
  return result;
}

// Within 2 of B^(b.size() + precision) / b, which is in (B^precision, B^(precision + 1)].
Natural reciprocal(LimbSpan b, std::size_t precision) {
  // Keeping precision + 3 limbs of b moves the result by at most 1/B.
  b = b.last(std::min(b.size(), precision + 3));
  if (precision + 3 <= kernels().thresholds.newton_division) {
    return long_divide(Natural::power_of_ten((b.size() + precision) * kLimbDigits).limbs(), b, false)
        .quotient;
  }
  // x + x (1 - b x) squares the relative error of 2 / B^half, which leaves at most 4/B, as 2 half >=
  // precision + 2.
  const std::size_t half = (precision + 3) / 2;
  const Natural x = reciprocal(b, half);
  const Residual error = Factor(b).residual({kOne, b.size() + half}, x.limbs(), b.size() + 1);
  // The error's limbs that are left out are worth at most 1/B.
  const std::size_t unused = b.size() + half - std::min(b.size() + half, precision + 2);
  const Natural step = Factor(x.limbs()).high_product(limbs_above(error.magnitude.limbs(), unused),
                                                      b.size() + 2 * half - precision - unused);
  Natural result = shift_up(x, (precision - half) * kLimbDigits);
  // The step is short by less than 1 + 1/1000, because the guard columns leave out so little.
  return std::move(error.negative ? result -= step : result += step);
}

}  // namespace

Divisor::Divisor(LimbSpan limbs, std::size_t quotient_size, std::size_t uses)
    : limbs_(limbs), by_reciprocal_({}), by_divisor_(limbs) {
  // The reciprocal pays sooner the more it is used, but never below half the threshold.
  const std::size_t threshold = kernels().thresholds.newton_division, size = limbs.size();
  const std::size_t total = quotient_size * uses;
  if (size <= kMaxLongDivisionLimbs && Uint128{2 * size} * total < Uint128{size + total} * threshold) return;

  // A reciprocal costs as much as two blocks of its length, so there are at least two, each shorter than the
  // divisor, unless it will be used again.
  const std::size_t blocks = uses > 2 ? (quotient_size + size + 1) / (size + 2)
                                      : std::max<std::size_t>(2, (quotient_size + size / 2) / size + 1);
  block_size_ = (quotient_size + blocks - 1) / blocks;
  reciprocal_ = reciprocal(limbs, block_size_ + 2);
  by_reciprocal_ = Factor(reciprocal_.limbs());
  by_reciprocal_.prepare_products(block_size_ + 3);
  if (blocks * uses > 2) by_divisor_.prepare_residuals(block_size_, size + 1);
}

Division Divisor::divide(LimbSpan a, bool wants_remainder) const {
  if (a.size() < limbs_.size()) return {Natural(), Natural::from_limbs(a)};
  return block_size_ == 0 ? long_divide(a, limbs_, wants_remainder) : divide_in_blocks(a, wants_remainder);
}

Division Divisor::divide_in_blocks(LimbSpan a, bool wants_remainder) const {
  const std::size_t size = limbs_.size();
  std::size_t left = a.size() - size + 1;
  Division result;
  result.quotient.resize(left);
  Natural joined;
  for (bool first = true; left != 0; first = false) {
    poll_interrupt();
    const std::size_t count = (left - 1) % block_size_ + 1;
    left -= count;
    if (!first) {
      joined.resize(count + result.remainder.size());
      copy_limbs(joined.data(), a.subspan(left, count));
      copy_limbs(joined.data() + count, result.remainder.limbs());
    }
    // The piece is below divisor * B^count. With a guard limb, the estimate is out by at most 2/B for the
    // reciprocal, 1/B for the limbs of the piece that are left out, and 2 for the product.
    const LimbSpan piece = first ? a.subspan(left) : joined.limbs();
    Natural estimate = by_reciprocal_.high_product(limbs_above(piece, size - 3), block_size_ + 4);
    const bool certain = drop_guard_limb(estimate);
    if (left != 0 || wants_remainder || !certain) {
      Division step = correct_quotient(std::move(estimate), {piece}, limbs_, by_divisor_);
      estimate = std::move(step.quotient);
      result.remainder = std::move(step.remainder);
    }
    copy_padded(result.quotient.data() + left, count, estimate.limbs());
  }
  result.quotient.trim();
  return result;
}

Division correct_quotient(Natural estimate, Shifted a, LimbSpan b, const Factor& by_b) {
  Residual rest = by_b.residual(a, estimate.limbs(), b.size() + 1);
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
  return {std::move(estimate), std::move(remainder)};
}

}  // namespace bc
