// Natural's division: cuts each problem down, and hands it to the method for its size.
#include "number/divisor.h"
#include "number/interrupt.h"
#include "number/natural.h"

namespace bc {
namespace {

// Some milliseconds of division by a word.
constexpr std::size_t kLimbsPerPoll = std::size_t{1} << 20;
// A divisor this much longer than the quotient is worth cutting short, at the price of a copy or a product.
constexpr std::size_t kSurplusLimbs = 48;

Division divide_by_word(LimbSpan a, std::uint64_t divisor) {
  Division result;
  result.quotient.resize(a.size());
  std::uint64_t remainder = 0;
  for (std::size_t left = a.size(); left != 0;) {
    const std::size_t count = std::min(left, kLimbsPerPoll);
    left -= count;
    remainder = divide_word(result.quotient.data() + left, a.subspan(left, count), divisor, remainder);
    if (left != 0) poll_interrupt();
  }
  result.quotient.trim();
  result.remainder = Natural(remainder);
  return result;
}

// Neither has leading zeros. The remainder is right only if it is wanted.
Division divide_limbs(LimbSpan a, LimbSpan b, bool wants_remainder) {
  if (a.size() < b.size()) return {Natural(), wants_remainder ? Natural::from_limbs(a) : Natural()};
  if (b.size() == 1) return divide_by_word(a, b[0]);

  if (b[0] == 0) {
    const std::size_t zeros = count_low_zeros(b);
    Division result = divide_limbs(a.subspan(zeros), b.subspan(zeros), wants_remainder);
    if (wants_remainder) {
      result.remainder = shift_up(result.remainder, zeros * kLimbDigits);
      result.remainder += Natural::from_limbs(a.first(zeros));
    }
    return result;
  }
  if (b.size() == 2) return divide_by_word(a, std::uint64_t{b[1]} * kLimbBase + b[0]);

  const std::size_t quotient_size = a.size() - b.size() + 1;
  if (b.size() > quotient_size + kSurplusLimbs && (!wants_remainder || b.size() > kMaxLongDivisionLimbs)) {
    // With a guard limb the quotient is below B^(quotient_size + 1), and the shortened divisor is out by less
    // than one part in B^(quotient_size + 2), so the estimate is out by less than 2.
    const std::size_t unused = b.size() - (quotient_size + 3);
    Natural estimate = divide_limbs(a.subspan(unused - 1), b.subspan(unused), false).quotient;
    if (drop_guard_limb(estimate) && !wants_remainder) return {std::move(estimate), Natural()};
    return correct_quotient(std::move(estimate), {a}, b, Factor(b));
  }
  const Divisor divisor(b, quotient_size);
  return wants_remainder ? divisor.divide(a) : Division{divisor.quotient(a), Natural()};
}

}  // namespace

std::uint64_t Natural::divide_by(std::uint64_t divisor) {
  // An interrupt must not find the number half divided.
  if (size_ > kLimbsPerPoll) {
    Division result = divide_by_word(limbs(), divisor);
    *this = std::move(result.quotient);
    return result.remainder.to_uint64().value_or(0);
  }
  const std::uint64_t remainder = divide_word(data_, limbs(), divisor);
  trim();
  return remainder;
}

Division divide(const Natural& a, const Natural& b) {
  return divide_limbs(a.limbs(), b.limbs(), true);
}

Natural operator/(const Natural& a, const Natural& b) {
  return divide_limbs(a.limbs(), b.limbs(), false).quotient;
}

Natural operator%(const Natural& a, const Natural& b) {
  return divide_limbs(a.limbs(), b.limbs(), true).remainder;
}

}  // namespace bc
