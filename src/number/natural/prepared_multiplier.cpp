#include "number/natural/prepared_multiplier.h"

#include <bit>

#include "number/natural/multiply.h"

namespace bc {
namespace {

// The columns below those wanted would carry in less than B * kMaxSchoolbookLimbs < B^2.
constexpr std::size_t kGuardColumns = 2;

// With fewer limbs dropped, the guard columns and the check cost as much as is saved.
constexpr std::size_t kShortProductLimbs = 20;

// Whether long multiplication of `columns` of the product's columns beats a transform of `transform_limbs`.
bool prefers_columns(std::size_t a_size, std::size_t b_size, std::size_t columns,
                     std::size_t transform_limbs) {
  if (!fits_columns(a_size, b_size)) return false;
  const std::size_t shorter = std::min(a_size, b_size), corner = std::min(shorter, columns);
  const std::size_t products = std::min(a_size * b_size, corner * columns - corner * corner / 2);
  return 2 * products < transform_limbs * kernels().thresholds.transform;
}

// The period n for which a residual is cheapest found modulo B^n - 1, or zero if the whole product is
// cheaper. Limbs beyond the period cost a second product, twice as long as they are.
std::size_t choose_period(std::size_t a_size, std::size_t b_size, std::size_t bound) {
  const std::size_t above = std::bit_ceil(bound), below = above / 2;
  const std::size_t below_cost = below + 9 * (bound - below) / 4;
  const std::size_t period = below_cost < above ? below : above;
  const bool pays = std::min(below_cost, above) < a_size + b_size && suits_transform(a_size, b_size);
  return pays && TransformShape::holding(period).limbs() == period ? period : 0;
}

// Adds a * B^zeros to `out`, modulo B^period - 1.
void add_wrapped(Limb* out, std::size_t period, Shifted a) {
  for (std::size_t place = a.zeros % period; !a.limbs.empty(); place = 0) {
    const LimbSpan piece = limbs_below(a.limbs, period - place);
    Limb carry = add_into(out + place, period - place, piece);
    while (carry != 0) carry = add_one(out, period);
    a.limbs = a.limbs.subspan(piece.size());
  }
}

// a modulo B^period - 1, kept in `storage` unless a is short enough as it is.
LimbSpan wrap(LimbSpan a, std::size_t period, Natural& storage) {
  if (a.size() <= period) return a;
  storage.resize(period);
  copy_limbs(storage.data(), a.first(period));
  add_wrapped(storage.data(), period, {a.subspan(period)});
  return storage.limbs();
}

// (a * b - target) modulo B^size, in `size` limbs with any leading zeros.
Natural low_excess(LimbSpan a, LimbSpan b, Shifted target, std::size_t size) {
  a = limbs_below(a, size);
  b = limbs_below(b, size);
  const std::size_t full = a.size() + b.size();
  Natural low;
  low.resize(std::max(size, full));
  if (prefers_columns(a.size(), b.size(), size, full)) {
    multiply_columns(low.data(), a, b, 0, std::min(size, full));
  } else {
    multiply_limbs(low.data(), a, b);
  }
  if (full < size) std::fill(low.data() + full, low.data() + size, 0);
  low.resize(size);
  if (target.zeros < size) {
    subtract_from(low.data() + target.zeros, size - target.zeros,
                  limbs_below(target.limbs, size - target.zeros));
  }
  return low;
}

// Turns a * b - target, given modulo B^size with a limb to spare for its sign, into target - a * b.
Residual negate_excess(Natural excess) {
  const bool product_is_greater = excess.limbs().back() < kLimbBase / 2;
  if (!product_is_greater) {
    complement(excess.data(), excess.size());
    add_one(excess.data(), excess.size());
  }
  excess.trim();
  return {std::move(excess), product_is_greater};
}

}  // namespace

void PreparedMultiplier::prepare_products(std::size_t other_size) {
  if (!suits_transform(limbs_.size(), other_size)) return;
  spectrum_ = Spectrum(limbs_, TransformShape::holding(limbs_.size() + other_size));
}

void PreparedMultiplier::prepare_residuals(std::size_t other_size, std::size_t bound) {
  const std::size_t period = choose_period(limbs_.size(), other_size, bound);
  if (period == 0) return;
  Natural storage;
  spectrum_ = Spectrum(wrap(limbs_, period, storage), TransformShape::holding(period));
  period_ = period;
}

Natural PreparedMultiplier::product(LimbSpan other) const {
  const std::size_t size = limbs_.size() + other.size(),
                    prepared = period_ == 0 ? spectrum_.shape().limbs() : 0;
  Natural result;
  result.resize(size);
  if (size <= prepared && 3 * size >= 2 * prepared) {
    transform_multiply(result.data(), size, other, spectrum_);
  } else {
    multiply_limbs(result.data(), limbs_, other);
  }
  result.trim();
  return result;
}

Natural PreparedMultiplier::high_product(LimbSpan other, std::size_t dropped) const {
  const std::size_t size = limbs_.size() + other.size();
  Natural result;
  if (other.empty() || limbs_.empty() || dropped >= size) return result;
  const std::size_t first = (dropped - std::min(dropped, kGuardColumns)) / 2 * 2;
  if (prefers_columns(limbs_.size(), other.size(), size - first, size)) {
    result.resize(size - first);
    multiply_columns(result.data(), limbs_, other, first, size);
    dropped -= first;
  } else {
    result = product(other);
  }
  result.drop_digits(dropped * kLimbDigits);
  return result;
}

Residual PreparedMultiplier::residual(Shifted target, LimbSpan other, std::size_t bound) const {
  static constexpr Limb kZero[] = {0};
  if (other.empty()) other = kZero;
  const std::size_t period = choose_period(limbs_.size(), other.size(), bound);
  if (period != 0 && !prefers_columns(limbs_.size(), other.size(), bound, std::max(period, bound))) {
    return wrapped_residual(target, other, bound, period);
  }
  return negate_excess(low_excess(limbs_, other, target, bound + 1));
}

// With M = B^period - 1, the excess of the product is w + t * M, where w is its value modulo M. Since M is -1
// modulo B^extra, t = w - excess modulo B^extra, and the excess is negative if t is in the upper half.
Residual PreparedMultiplier::wrapped_residual(Shifted target, LimbSpan other, std::size_t bound,
                                              std::size_t period) const {
  const std::size_t extra = bound + 1 - std::min(bound, period);
  Natural result;
  result.resize(period + extra);
  Limb* w = result.data();
  Limb* t = w + period;
  Natural own_storage, other_storage;
  const LimbSpan wrapped = wrap(other, period, other_storage);
  if (period == period_) {
    transform_multiply(w, period, wrapped, spectrum_);
  } else {
    const bool square = other.data() == limbs_.data() && other.size() == limbs_.size();
    transform_multiply(w, period, wrapped, square ? wrapped : wrap(limbs_, period, own_storage),
                       TransformShape::holding(period));
  }
  // Complementing negates modulo M.
  complement(w, period);
  add_wrapped(w, period, target);
  complement(w, period);

  Natural low = low_excess(limbs_, other, target, extra);
  subtract_limbs(t, {w, extra}, low.limbs());
  const bool product_is_greater = t[extra - 1] < kLimbBase / 2;
  // M * B^extra - (w + t * M) has the same form, with both complemented.
  if (!product_is_greater) complement(w, period + extra);
  copy_limbs(low.data(), {t, extra});
  subtract_from(w, period + extra, low.limbs());
  result.trim();
  return {std::move(result), product_is_greater};
}

bool drop_guard_limb(Natural& estimate) {
  const Limb guard = estimate.is_zero() ? 0 : estimate.limbs()[0];
  estimate.drop_digits(kLimbDigits);
  return guard >= kMaxGuardError && guard < kLimbBase - kMaxGuardError;
}

Natural multiply_shifted_down(const Natural& a, const Natural& b, std::size_t digits) {
  const std::size_t size = a.size() + b.size(), dropped = std::min(digits / kLimbDigits, size);
  // Zeros at the low end make the whole product cheap.
  const bool estimates = std::min({dropped, a.size(), b.size()}) >= kShortProductLimbs && a.data()[0] != 0 &&
                         b.data()[0] != 0 && prefers_columns(a.size(), b.size(), size - dropped, size);
  Natural result = estimates ? PreparedMultiplier(a.limbs()).high_product(b.limbs(), dropped - 1) : a * b;
  // The estimate has a guard limb, and is exact or one too small.
  if (estimates && !result.is_zero() && result.data()[0] == kLimbBase - 1) {
    result = a * b;
  } else if (estimates) {
    digits -= (dropped - 1) * kLimbDigits;
  }
  result.drop_digits(digits);
  return result;
}

}  // namespace bc
