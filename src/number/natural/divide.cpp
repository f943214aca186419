// Natural's division: cuts each problem down, and hands it to the method for its size.
#include "number/interrupt.h"
#include "number/natural/natural.h"
#include "number/natural/prepared_divisor.h"

namespace bc {
namespace {

// Some milliseconds of division by a word.
constexpr std::size_t kLimbsPerPoll = std::size_t{1} << 20;
// A divisor that is this much longer than the quotient is cut to its leading limbs, which is worth the price
// of checking the result.
constexpr std::size_t kSurplusLimbs = 48;

std::uint64_t divide_by_word(LimbSpan a, std::uint64_t divisor, Natural& quotient) {
  quotient.resize(a.size());
  std::uint64_t remainder = 0;
  for (std::size_t left = a.size(); left != 0;) {
    const std::size_t count = std::min(left, kLimbsPerPoll);
    left -= count;
    remainder = divide_word(quotient.data() + left, a.subspan(left, count), divisor, remainder);
    if (left != 0) poll_interrupt();
  }
  quotient.trim();
  return remainder;
}

void divide_limbs(LimbSpan a, LimbSpan b, Natural& quotient, Natural* remainder);

void divide_without_low_zeros(LimbSpan a, LimbSpan b, Natural& quotient, Natural* remainder) {
  const std::size_t zeros = count_low_zeros(b);
  divide_limbs(a.subspan(zeros), b.subspan(zeros), quotient, remainder);
  if (remainder == nullptr) return;
  *remainder = shift_up(*remainder, zeros * kLimbDigits);
  *remainder += Natural::from_limbs(a.first(zeros));
}

// With a guard limb the quotient is below B^(size + 1), where B is the limb base. The shortened divisor is
// out by less than one part in B^(size + 2), so the estimate is out by less than 2.
void divide_by_leading_limbs(LimbSpan a, LimbSpan b, Natural& quotient, Natural* remainder) {
  const std::size_t size = a.size() - b.size() + 1, unused = b.size() - (size + 3);
  divide_limbs(a.subspan(unused - 1), b.subspan(unused), quotient, nullptr);
  if (drop_guard_limb(quotient) && remainder == nullptr) return;
  Natural rest = correct_quotient(quotient, a, b, PreparedMultiplier(b));
  if (remainder != nullptr) *remainder = std::move(rest);
}

// As PreparedDivisor::divide. Neither operand has leading zeros.
void divide_limbs(LimbSpan a, LimbSpan b, Natural& quotient, Natural* remainder) {
  if (a.size() < b.size()) {
    if (remainder != nullptr) *remainder = Natural::from_limbs(a);
    return;
  }
  const std::size_t size = a.size() - b.size() + 1;
  if (b.size() <= 2) {
    const std::uint64_t rest =
        divide_by_word(a, b[0] + (b.size() == 2 ? std::uint64_t{b[1]} * kLimbBase : 0), quotient);
    if (remainder != nullptr) *remainder = Natural(rest);
  } else if (b[0] == 0) {
    divide_without_low_zeros(a, b, quotient, remainder);
  } else if (b.size() > size + kSurplusLimbs && (remainder == nullptr || b.size() > kMaxLongDivisionLimbs)) {
    divide_by_leading_limbs(a, b, quotient, remainder);
  } else if (suits_long_division(b.size(), size)) {
    long_divide(a, b, quotient, remainder);
  } else {
    PreparedDivisor(b, size).divide(a, quotient, remainder);
  }
}

}  // namespace

std::uint64_t Natural::divide_by(std::uint64_t divisor) {
  // An interrupt must not find the number half divided.
  if (size_ > kLimbsPerPoll) {
    Natural quotient;
    const std::uint64_t remainder = divide_by_word(limbs(), divisor, quotient);
    *this = std::move(quotient);
    return remainder;
  }
  const std::uint64_t remainder = divide_word(data_, limbs(), divisor);
  trim();
  return remainder;
}

Division divide(const Natural& a, const Natural& b) {
  Division result;
  divide_limbs(a.limbs(), b.limbs(), result.quotient, &result.remainder);
  return result;
}

Natural operator/(const Natural& a, const Natural& b) {
  Natural quotient;
  divide_limbs(a.limbs(), b.limbs(), quotient, nullptr);
  return quotient;
}

Natural operator%(const Natural& a, const Natural& b) {
  Natural quotient, remainder;
  divide_limbs(a.limbs(), b.limbs(), quotient, &remainder);
  return remainder;
}

}  // namespace bc
