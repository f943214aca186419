#include "number/natural/natural.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "number/limb_span.h"
#include "number/memory.h"

namespace bc {

Natural::Natural(Uint128 value) noexcept : data_(inline_) {
  size_ = static_cast<std::uint32_t>(split_into_limbs(inline_, value));
}

Natural::Natural(const Natural& other) : data_(inline_) {
  *this = other;
}

Natural& Natural::operator=(const Natural& other) {
  if (this == &other) return *this;
  if (other.data_ == other.inline_) {
    // Every number has room for the inline limbs, and a copy of fixed size needs no call.
    std::memcpy(data_, other.inline_, sizeof inline_);
    size_ = other.size_;
    return *this;
  }
  if (other.size_ > capacity_) return *this = from_limbs(other.limbs());
  size_ = other.size_;
  std::copy_n(other.data_, size_, data_);
  return *this;
}

void Natural::grow(std::size_t capacity) {
  // A number that grows in place is likely to do so again, so it gets an eighth more. A new one gets room for
  // a carry.
  capacity = std::max(capacity + 1, std::size_t{size_} + size_ / 8);
  if (capacity > std::numeric_limits<std::uint32_t>::max()) throw std::bad_alloc();
  Limb* fresh = make_buffer<Limb>(capacity).release();
  std::copy_n(data_, size_, fresh);
  release();
  data_ = fresh;
  capacity_ = static_cast<std::uint32_t>(capacity);
}

void Natural::release_heap() noexcept {
  // Borrowed limbs have no capacity.
  if (capacity_ != 0) free_aligned(data_);
}

Natural Natural::from_limbs(std::span<const Limb> limbs) {
  Natural result;
  result.resize(limbs.size());
  copy_limbs(result.data_, limbs);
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
  return count_digits(limbs());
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
  if (count >= kVectorLimbs) return kernels().write_digits(out, data_ + first, count);
  for (std::size_t i = first + count; i-- > first;) {
    // The limb over 10^8 in fixed point, rounded up. Each digit in turn is its whole part.
    constexpr int kPoint = 57;
    std::uint64_t fraction =
        data_[i] * ((std::uint64_t{1} << kPoint) / kLimbPowersOfTen[kLimbDigits - 1] + 1);
    for (std::size_t k = 0; k < kLimbDigits; ++k) {
      *out++ = static_cast<char>('0' + (fraction >> kPoint));
      fraction = fraction % (std::uint64_t{1} << kPoint) * 10;
    }
  }
}

bool operator==(const Natural& a, const Natural& b) {
  return std::ranges::equal(a.limbs(), b.limbs());
}

std::strong_ordering operator<=>(const Natural& a, const Natural& b) {
  return compare_limbs(a.limbs(), b.limbs());
}

}  // namespace bc
