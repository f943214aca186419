#include "number/natural.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "number/error.h"

namespace bc {

Natural::Natural(Uint128 value) noexcept : data_(inline_) {
  for (; value != 0; value /= kLimbBase) inline_[size_++] = static_cast<Limb>(value % kLimbBase);
}

Natural::Natural(const Natural& other) : data_(inline_) {
  *this = other;
}

Natural& Natural::operator=(const Natural& other) {
  if (this == &other) return *this;
  resize(other.size_);
  std::copy_n(other.data_, size_, data_);
  return *this;
}

void Natural::grow(std::size_t capacity) {
  if (capacity > std::numeric_limits<std::uint32_t>::max()) throw std::bad_alloc();
  Limb* fresh = new Limb[capacity];
  std::copy_n(data_, size_, fresh);
  release();
  data_ = fresh;
  capacity_ = static_cast<std::uint32_t>(capacity);
}

void Natural::release_heap() noexcept {
  delete[] data_;
}

Natural Natural::from_limbs(std::span<const Limb> limbs) {
  Natural result;
  result.resize(limbs.size());
  std::copy(limbs.begin(), limbs.end(), result.data_);
  result.trim();
  return result;
}

Natural Natural::from_digits(std::string_view digits) {
  Natural result;
  result.resize((digits.size() + kLimbDigits - 1) / kLimbDigits);
  std::size_t end = digits.size();
  for (std::size_t i = 0; i < result.size_; ++i) {
    const std::size_t begin = end - std::min(end, kLimbDigits);
    Limb limb = 0;
    for (std::size_t k = begin; k < end; ++k) limb = limb * 10 + static_cast<Limb>(digits[k] - '0');
    result.data_[i] = limb;
    end = begin;
  }
  result.trim();
  return result;
}

Natural Natural::power_of_ten(std::size_t exponent) {
  return shift_up(Natural(1), exponent);
}

std::size_t Natural::digit_count() const {
  if (size_ == 0) return 0;
  std::size_t digits = 1;
  while (data_[size_ - 1] >= kLimbPowersOfTen[digits]) ++digits;
  return (size_ - 1) * kLimbDigits + digits;
}

std::size_t Natural::trailing_zero_digits() const {
  if (size_ == 0) return 0;
  std::size_t index = 0;
  while (data_[index] == 0) ++index;
  std::size_t digits = index * kLimbDigits;
  for (Limb limb = data_[index]; limb % 10 == 0; limb /= 10) ++digits;
  return digits;
}

std::optional<std::uint64_t> Natural::to_uint64() const {
  if (size_ > 3) return std::nullopt;
  Uint128 value = 0;
  for (std::size_t i = size_; i-- > 0;) value = value * kLimbBase + data_[i];
  if (value >> 64 != 0) return std::nullopt;
  return static_cast<std::uint64_t>(value);
}

double Natural::log10() const {
  const std::size_t skipped = size_ - std::min<std::size_t>(size_, 3);
  double top = 0;
  for (std::size_t i = size_; i-- > skipped;) top = top * kLimbBase + data_[i];
  return std::log10(top) + static_cast<double>(skipped * kLimbDigits);
}

void Natural::write_limbs(std::size_t first, std::size_t count, char* out) const {
  for (std::size_t i = first + count; i-- > first; out += kLimbDigits) {
    Limb limb = data_[i];
    for (std::size_t k = kLimbDigits; k-- > 0; limb /= 10) out[k] = static_cast<char>('0' + limb % 10);
  }
}

std::string Natural::to_string() const {
  if (size_ == 0) return "0";
  std::string text(size_ * kLimbDigits, '0');
  write_limbs(0, size_, text.data());
  text.erase(0, text.size() - digit_count());
  return text;
}

bool operator==(const Natural& a, const Natural& b) {
  return std::ranges::equal(a.limbs(), b.limbs());
}

std::strong_ordering operator<=>(const Natural& a, const Natural& b) {
  if (a.size() != b.size()) return a.size() <=> b.size();
  for (std::size_t i = a.size(); i-- > 0;) {
    if (a.data()[i] != b.data()[i]) return a.data()[i] <=> b.data()[i];
  }
  return std::strong_ordering::equal;
}

}  // namespace bc
