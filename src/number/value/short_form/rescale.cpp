// Changes of sign and scale of short values.
#include "number/value/short_form/mantissa.h"

namespace bc {
namespace {

using short_form::pad_digits;

[[gnu::noinline]] void with_any_scale(Value& out, const Value& a, std::size_t places) {
  if (!a.is_long()) {
    Int128 mantissa = a.short_mantissa();
    if (places < a.short_scale()) mantissa = wide::drop_digits(mantissa, a.short_scale() - places);
    if ((places <= a.short_scale() || pad_digits(mantissa, places - a.short_scale())) &&
        out.try_set_short(mantissa, places)) {
      return;
    }
  }
  long_form::with_scale(out, a, places);
}

}  // namespace

void negate(Value& out, const Value& a) {
  if (a.is_long() || !out.try_set_short(-a.short_mantissa(), a.short_scale())) long_form::negate(out, a);
}

void with_scale(Value& out, const Value& a, std::size_t places) {
  std::int64_t kept = 0;
  if (!a.is_long() && places < a.short_scale() &&
      wide::try_drop_to_word(kept, a.short_mantissa(), a.short_scale() - static_cast<unsigned>(places))) {
    return out.set_word(kept, static_cast<unsigned>(places));
  }
  with_any_scale(out, a, places);
}

void move_point(Value& out, const Value& a, std::int64_t places) {
  constexpr std::int64_t kReach = Value::kMaxShortScale;
  if (!a.is_long() && places >= -kReach && places <= kReach) {
    Int128 mantissa = a.short_mantissa();
    const std::int64_t scale = a.short_scale() - places;
    if (scale >= 0
            ? out.try_set_short(mantissa, static_cast<std::size_t>(scale))
            : pad_digits(mantissa, static_cast<std::size_t>(-scale)) && out.try_set_short(mantissa, 0)) {
      return;
    }
  }
  long_form::move_point(out, a, places);
}

}  // namespace bc
