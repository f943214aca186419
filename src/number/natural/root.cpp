// Square roots. B is the limb base.
#include "number/natural/natural.h"
#include "number/natural/prepared_multiplier.h"
#include "number/natural/short_root.h"

namespace bc {
namespace {

constexpr Limb kOne[] = {1};

struct Root {
  Natural root;
  Natural remainder;
};

// high * B^size + low, where low has `size` limbs.
Natural join(const Natural& high, LimbSpan low, std::size_t size) {
  Natural result;
  result.resize(size + high.size());
  copy_padded(result.data(), size, low);
  copy_limbs(result.data() + size, high.limbs());
  result.trim();
  return result;
}

Natural to_natural(Shifted a) {
  Natural result;
  result.resize(a.size());
  copy_limbs(write_zeros(result.data(), a.zeros), a.limbs);
  return result;
}

Root root_by_division(LimbSpan a);

// Finds the upper half of the root, and the lower by one division, as in Zimmermann's method. The upper half
// is at least B^size, so the result is too large by at most B^(2 size) / (2 B^(2 size)) before it is rounded
// down.
Root root_by_halves(LimbSpan a) {
  const std::size_t size = (a.size() - 1) / 4;
  const Root upper = root_by_division(a.subspan(2 * size));
  const Division step = divide(join(upper.remainder, a.subspan(size, size), size), upper.root + upper.root);
  Root result{shift_up(upper.root, size * kLimbDigits), join(step.remainder, a.first(size), size)};
  result.root += step.quotient;
  const Natural overshoot = step.quotient * step.quotient;
  if (result.remainder < overshoot) {
    result.remainder += result.root;
    result.root -= Natural(1);
    result.remainder += result.root;
  }
  result.remainder -= overshoot;
  return result;
}

Root root_by_division(LimbSpan a) {
  if (a.size() * kLimbDigits > kMaxShortRadicandDigits) return root_by_halves(a);
  Root result{short_root(a, 0), Natural::from_limbs(a)};
  result.remainder -= result.root * result.root;
  return result;
}

// The number a / B^(2 n), which is in [1/B^2, 1) when its root has n limbs.
class Radicand {
 public:
  explicit Radicand(Shifted a) : a_(a), size_((a.size() + 1) / 2 * 2) {}

  // Its first `places` limbs after the point, as a whole number.
  Shifted leading(std::size_t places) const {
    return places <= size_ ? a_.above(size_ - places) : Shifted{a_.limbs, a_.zeros + places - size_};
  }

 private:
  Shifted a_;
  std::size_t size_;
};

// estimate * B^gained + error * inverse / (2 B^dropped), within 2. The inverse is below B^(inverse.size()).
Natural refine(const Natural& estimate, std::size_t gained, const Residual& error, const Natural& inverse,
               std::size_t dropped) {
  // The error's limbs that are left out are worth less than 1/B.
  const std::size_t unused = dropped - std::min(dropped, inverse.size() + 1);
  Natural step = PreparedMultiplier(inverse.limbs())
                     .high_product(limbs_above(error.magnitude.limbs(), unused), dropped - unused);
  step.multiply_by(kLimbBase / 2);
  step.drop_digits(kLimbDigits);
  Natural result = shift_up(estimate, gained * kLimbDigits);
  return std::move(error.negative ? result -= step : result += step);
}

// Within 2 of B^precision / sqrt(a), which is in (B^precision, B^(precision + 1)].
Natural inverse_root(const Radicand& a, std::size_t precision) {
  // Cutting a here moves the result by at most 1/B^2.
  const std::size_t places = precision + 5;
  const Shifted leading = a.leading(places);
  // Up to this precision one division and one root are quicker than Newton's steps.
  constexpr std::size_t kDirectLimbs = 24;
  if (precision <= kDirectLimbs) {
    return square_root(to_natural({kOne, 2 * precision + places}) / to_natural(leading));
  }
  // y + y (1 - a y^2) / 2 takes the relative error 2 / B^half to 6 / B^(2 half), which leaves at most 6/B.
  const std::size_t half = (precision + 3) / 2;
  const Natural y = inverse_root(a, half);
  const Natural square = y * y;
  // 1 - a y^2 is below 5 / B^half, and needs no places for a's trailing zeros.
  const std::size_t point = places - leading.zeros + 2 * half;
  const Residual error =
      PreparedMultiplier(leading.limbs).residual({kOne, point}, square.limbs(), point - half + 1);
  return refine(y, precision - half, error, y, point + half - precision);
}

// Karp and Markstein's last step, s + y (a - s^2) / 2, needs the inverse root y to only half the precision.
Natural root_by_newton(Shifted whole) {
  const Radicand a(whole);
  const std::size_t size = (whole.size() + 1) / 2, half = size / 2 + 3;
  const Natural y = inverse_root(a, half);
  // s is within 5 of B^half sqrt(a), so a - s^2 is below 11 / B^half. What that and y's error leave in the
  // result is below 1/B, as 2 half >= size + 5.
  const Shifted leading = a.leading(half + 3);
  const Natural s = PreparedMultiplier(y.limbs()).high_product(leading.limbs, half + 3 - leading.zeros);
  const Residual error = PreparedMultiplier(s.limbs()).residual(a.leading(2 * half), s.limbs(), half + 1);
  Natural root = refine(s, size + 1 - half, error, y, 3 * half - (size + 1));

  // Next to a whole number, only squaring that number can tell which side the root is on.
  const bool just_below = root.limbs()[0] >= kLimbBase / 2;
  if (drop_guard_limb(root)) return root;
  if (just_below) root += Natural(1);
  const Residual rest = PreparedMultiplier(root.limbs()).residual(whole, root.limbs(), size + 1);
  if (rest.negative && !rest.magnitude.is_zero()) root -= Natural(1);
  return root;
}

}  // namespace

Natural square_root(const Natural& a) {
  return square_root_shifted(a, 0);
}

Natural square_root_shifted(const Natural& a, std::size_t digits) {
  if (a.is_zero()) return {};
  if (a.digit_count() + digits <= kMaxShortRadicandDigits) return short_root(a.limbs(), digits);
  if (digits % kLimbDigits != 0)
    return square_root_shifted(shift_up(a, digits % kLimbDigits), digits - digits % kLimbDigits);
  const std::size_t zeros = count_low_zeros(a.limbs());
  const Shifted whole{a.limbs().subspan(zeros), zeros + digits / kLimbDigits};
  if (whole.size() >= 2 * kVectorLimbs && whole.size() >= 2 * kernels().thresholds.newton_root)
    return root_by_newton(whole);
  return root_by_division(digits == 0 ? a.limbs() : to_natural(whole).limbs()).root;
}

}  // namespace bc
