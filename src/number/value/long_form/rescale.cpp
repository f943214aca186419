// Changes of sign and scale.
#include "number/value/long_form/long_form.h"
#include "number/value/long_form/result.h"

namespace bc {
namespace {

// Gives `out` the limbs of `a` with another scale and sign.
void relabel(Value& out, const Value& a, LimbSpan limbs, ScaleAndSign label) {
  // With so few limbs the number may change form. Otherwise it shares a's box.
  if (limbs.size() < kWideLimbs) return set_limbs(out, limbs, label);
  out = a;
  out.relabel(label);
}

}  // namespace

void long_form::negate(Value& out, const Value& a) {
  ShortLimbs room;
  const Operand x = operand(a, room);
  relabel(out, a, x.limbs, x.label.negated_if(true));
}

void long_form::with_scale(Value& out, const Value& a, std::size_t places) {
  ShortLimbs room;
  const Operand x = operand(a, room);
  if (places == x.scale()) return relabel(out, a, x.limbs, x.label);
  set_shifted(out, x.limbs, scale_gap(places, x.scale()), {places, x.negative()});
}

void long_form::move_point(Value& out, const Value& a, std::int64_t places) {
  ShortLimbs room;
  const Operand x = operand(a, room);
  // Any move past this is refused alike, and the difference below cannot overflow.
  constexpr std::int64_t kFarthest = std::int64_t{4} * kMaxDigits;
  const std::int64_t scale = static_cast<std::int64_t>(x.scale()) - std::clamp(places, -kFarthest, kFarthest);
  if (scale < 0) return set_shifted(out, x.limbs, -scale, {0, x.negative()});
  require_digits_fit(static_cast<double>(scale));
  relabel(out, a, x.limbs, {static_cast<std::size_t>(scale), x.negative()});
}

}  // namespace bc
