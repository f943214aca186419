#include "number/value/long_form/result.h"

namespace bc {
namespace {

void require_limbs_fit(LimbSpan limbs) {
  if (limbs.size() > kSafeLimbs) require_digits_fit(static_cast<double>(count_digits(limbs)));
}

// For a result that may be short, past the limit on size, or much smaller than its box.
[[gnu::noinline]] void finish_long_or_not(Value& out, Box* box, ScaleAndSign label) {
  const LimbSpan limbs(box->limbs, box->size);
  if (limbs.empty()) label = {label.scale(), false};
  Value result;
  if (out.holds(box)) {
    result.swap(out);
    result.relabel(label);
  } else {
    result.set_long(box, label);
  }
  if (out.try_set_short(limbs, label)) return;
  require_limbs_fit(limbs);
  out.swap(result);
  if (!box->is_too_large_for(limbs.size())) return;
  try {
    out.set_long(Box::make(Natural::borrowing(limbs)), label);
  } catch (...) {  // NOLINT(bugprone-empty-catch): with no memory for a smaller box, this one will do
  }
}

}  // namespace

void finish(Value& out, Box* box, std::size_t size, ScaleAndSign label) {
  size = without_leading_zeros({box->limbs, size}).size();
  box->size = static_cast<std::uint32_t>(size);
  // Zero goes the slow way at any scale, to clear its sign. Other numbers can be short only at a short scale.
  const bool may_be_short = size < kWideLimbs && (size == 0 || label.scale() <= Value::kMaxShortScale);
  if (may_be_short || size > kSafeLimbs || box->is_too_large_for(size)) [[unlikely]] {
    return finish_long_or_not(out, box, label);
  }
  if (out.holds(box)) return out.relabel(label);
  out.set_long(box, label);
}

void set_limbs(Value& out, LimbSpan limbs, ScaleAndSign label) {
  limbs = without_leading_zeros(limbs);
  if (limbs.size() < kWideLimbs && out.try_set_short(limbs, label)) return;
  Box* const box = box_for(out, limbs.size());
  copy_limbs(box->limbs, limbs);
  finish(out, box, limbs.size(), label);
}

void set_shifted(Value& out, LimbSpan a, std::int64_t digits, ScaleAndSign label) {
  require_shift_fits(a, digits);
  const std::size_t size = shifted_size(a.size(), digits);
  // Limbs cannot move up within one box.
  Box* const box = digits > 0 ? Box::make(size) : box_for(out, size);
  shift_limbs(box->limbs, a, digits);
  finish(out, box, size, label);
}

void set_natural(Value& out, Natural&& units, ScaleAndSign label) {
  require_limbs_fit(units.limbs());
  const bool negative = label.negative() && !units.is_zero();
  out.set({std::move(units), label.scale(), negative});
}

}  // namespace bc
