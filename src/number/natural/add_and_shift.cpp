// Natural's sums, differences and decimal shifts.
#include "number/limb_span.h"
#include "number/natural/natural.h"

namespace bc {
namespace {

Natural shifted(const Natural& a, std::int64_t digits) {
  Natural result;
  result.resize(shifted_size(a.size(), digits));
  shift_limbs(result.data(), a.limbs(), digits);
  result.trim();
  return result;
}

}  // namespace

Natural& Natural::operator+=(const Natural& other) {
  const std::size_t size = std::max(size_, other.size_);
  // Only a sum that can carry out needs another limb, so a full number is not moved for nothing.
  const auto top = [size](const Natural& a) { return a.size_ == size && size != 0 ? a.data_[size - 1] : 0; };
  reserve(size + (top(*this) + top(other) >= kLimbBase - 1 ? 1 : 0));
  const Limb carry = size_ >= other.size_ ? add_limbs(data_, limbs(), other.limbs())
                                          : add_limbs(data_, other.limbs(), limbs());
  size_ = size;
  if (carry != 0) data_[size_++] = carry;
  return *this;
}

Natural& Natural::operator-=(const Natural& other) {
  subtract_limbs(data_, limbs(), other.limbs());
  trim();
  return *this;
}

Natural operator+(const Natural& a, const Natural& b) {
  const bool a_is_longer = a.size() >= b.size();
  const LimbSpan longer = (a_is_longer ? a : b).limbs(), shorter = (a_is_longer ? b : a).limbs();
  Natural sum;
  sum.reserve(longer.size() + 1);
  const Limb carry = add_limbs(sum.data(), longer, shorter);
  sum.data()[longer.size()] = carry;
  sum.resize(longer.size() + carry);
  return sum;
}

Natural operator-(const Natural& a, const Natural& b) {
  Natural difference;
  difference.resize(a.size());
  subtract_limbs(difference.data(), a.limbs(), b.limbs());
  difference.trim();
  return difference;
}

Natural shift_up(const Natural& a, std::size_t digits) {
  return shifted(a, static_cast<std::int64_t>(digits));
}

Natural shift_down(const Natural& a, std::size_t digits) {
  return shifted(a, -static_cast<std::int64_t>(digits));
}

void Natural::drop_digits(std::size_t digits) {
  shift_limbs(data_, limbs(), -static_cast<std::int64_t>(digits));
  size_ = shifted_size(size_, -static_cast<std::int64_t>(digits));
  trim();
}

Natural low_digits(const Natural& a, std::size_t digits) {
  const std::size_t whole = digits / kLimbDigits;
  Natural result = Natural::from_limbs(limbs_below(a.limbs(), whole + 1));
  if (result.size() > whole) result.data()[whole] %= kLimbPowersOfTen[digits % kLimbDigits];
  result.trim();
  return result;
}

}  // namespace bc
