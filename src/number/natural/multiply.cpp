#include "number/natural/multiply.h"

#include "number/interrupt.h"
#include "number/memory.h"
#include "number/natural/natural.h"
#include "number/natural/short_product.h"
#include "number/transform/transform.h"

namespace bc {
namespace {

// Below this many limbs the kernel for squares spends more on the diagonal than it saves elsewhere.
constexpr std::size_t kSquareKernelLimbs = 32;
// Long multiplication of this many limbs by the most it allows takes milliseconds, even without vectors.
constexpr std::size_t kLimbsPerPoll = std::size_t{1} << 16;
// A factor this many times longer than the other is cut into pieces that share the other's transform.
constexpr std::size_t kLopsidedRatio = 8;

bool is_square(LimbSpan a, LimbSpan b) {
  return a.data() == b.data() && a.size() == b.size();
}

// a * b, where multiply(out, piece) writes the product of b and a piece of a.
template <class Multiply>
void multiply_in_pieces(Limb* out, LimbSpan a, std::size_t b_size, std::size_t piece_size,
                        const Multiply& multiply) {
  const auto overlap = make_buffer<Limb>(b_size);
  multiply(out, limbs_below(a, piece_size));
  for (std::size_t first = piece_size; first < a.size(); first += piece_size) {
    poll_interrupt();
    const LimbSpan piece = limbs_below(a.subspan(first), piece_size);
    copy_limbs(overlap.get(), {out + first, b_size});
    multiply(out + first, piece);
    add_into(out + first, piece.size() + b_size, {overlap.get(), b_size});
  }
}

// Writes |low - high| in low.size() limbs, and tells whether high is the greater.
bool absolute_difference(Limb* out, LimbSpan low, LimbSpan high) {
  if (compare_limbs(low, high) >= 0) {
    subtract_limbs(out, low, high);
    return false;
  }
  subtract_limbs(out, high, low.first(high.size()));
  std::fill(out + high.size(), out + low.size(), 0);
  return true;
}

// a0 b1 + a1 b0 = a0 b0 + a1 b1 - (a0 - a1)(b0 - b1). b is longer than half of a, and not longer than a.
void multiply_karatsuba(Limb* out, LimbSpan a, LimbSpan b) {
  const std::size_t half = (a.size() + 1) / 2, size = a.size() + b.size();
  const auto scratch = make_buffer<Limb>(4 * half + 1);
  Limb* cross = scratch.get();
  Limb* middle = cross + 2 * half;

  const bool square = is_square(a, b);
  const bool a_rises = absolute_difference(middle, a.first(half), a.subspan(half));
  const bool b_rises = square ? a_rises : absolute_difference(middle + half, b.first(half), b.subspan(half));
  multiply_limbs(cross, {middle, half}, {middle + (square ? 0 : half), half});
  multiply_limbs(out, a.first(half), b.first(half));
  multiply_limbs(out + 2 * half, a.subspan(half), b.subspan(half));

  middle[2 * half] = add_limbs(middle, {out, 2 * half}, {out + 2 * half, size - 2 * half});
  (a_rises == b_rises ? subtract_from : add_into)(middle, 2 * half + 1, {cross, 2 * half});
  add_into(out + half, size - half, without_leading_zeros({middle, 2 * half + 1}));
}

void multiply_by_transform(Limb* out, LimbSpan a, LimbSpan b) {
  const std::size_t size = a.size() + b.size();
  if (a.size() < kLopsidedRatio * b.size())
    return transform_multiply(out, size, a, b, TransformShape::holding(size));
  const std::size_t pieces = a.size() / (kLopsidedRatio / 2 * b.size());
  const Spectrum spectrum(b, TransformShape::holding((a.size() + pieces - 1) / pieces + b.size()));
  multiply_in_pieces(out, a, b.size(), spectrum.shape().limbs() - b.size(), [&](Limb* to, LimbSpan piece) {
    transform_multiply(to, piece.size() + b.size(), piece, spectrum);
  });
}

[[gnu::noinline]] void multiply_long(Limb* out, LimbSpan a, LimbSpan b) {
  const bool square = is_square(a, b);
  const Thresholds& thresholds = kernels().thresholds;
  const auto times_b = [b](Limb* to, LimbSpan piece) { multiply_limbs(to, piece, b); };
  if (suits_transform(a.size(), b.size(), square)) {
    multiply_by_transform(out, a, b);
  } else if (b.size() < (square ? thresholds.karatsuba_square : thresholds.karatsuba)) {
    if (a.size() > kLimbsPerPoll) return multiply_in_pieces(out, a, b.size(), kLimbsPerPoll, times_b);
    multiply_columns(out, a, b, 0, a.size() + b.size());
  } else if (b.size() > (a.size() + 1) / 2) {
    multiply_karatsuba(out, a, b);
  } else {
    multiply_in_pieces(out, a, b.size(), b.size(), times_b);
  }
}

}  // namespace

// Long multiplication takes time a * b and the transform about a + b, so the harmonic mean decides.
bool suits_transform(std::size_t a_size, std::size_t b_size, bool square) {
  const Thresholds& thresholds = kernels().thresholds;
  return Uint128{2 * a_size} * b_size >=
         Uint128{a_size + b_size} * (square ? thresholds.transform_square : thresholds.transform);
}

bool fits_columns(std::size_t a_size, std::size_t b_size) {
  return std::min(a_size, b_size) <= kMaxSchoolbookLimbs && std::max(a_size, b_size) <= kLimbsPerPoll;
}

void multiply_columns(Limb* out, LimbSpan a, LimbSpan b, std::size_t first, std::size_t last) {
  if (is_square(a, b) && a.size() >= kSquareKernelLimbs && first % 2 == 0) {
    return kernels().square_columns(out, a.data(), a.size(), first, last);
  }
  if (a.size() < b.size()) std::swap(a, b);
  kernels().multiply_columns(out, a.data(), a.size(), b.data(), b.size(), first, last);
}

void multiply_limbs(Limb* out, LimbSpan a, LimbSpan b) {
  if (a.size() < b.size()) std::swap(a, b);
  if (b.empty()) {
    write_zeros(out, a.size());
  } else if (b.size() == 1 && a.size() <= kLimbsPerPoll) {
    out[a.size()] = multiply_limb(out, a, b[0]);
  } else if (suits_short_product(a.size(), b.size())) {
    multiply_short(out, a, b);
  } else if (a[0] == 0 || b[0] == 0) {
    // A short number at a large scale is mostly zeros.
    const std::size_t a_zeros = count_low_zeros(a), b_zeros = count_low_zeros(b);
    multiply_limbs(write_zeros(out, a_zeros + b_zeros), a.subspan(a_zeros), b.subspan(b_zeros));
  } else {
    multiply_long(out, a, b);
  }
}

Natural operator*(const Natural& a, const Natural& b) {
  Natural product;
  if (a.is_zero() || b.is_zero()) return product;
  product.resize(a.size() + b.size());
  multiply_limbs(product.data(), a.limbs(), b.limbs());
  product.trim();
  return product;
}

Natural& Natural::operator*=(const Natural& other) {
  if (other.size_ != 1) return *this = *this * other;
  multiply_by(other.data_[0]);
  return *this;
}

void Natural::multiply_by(std::uint64_t factor) {
  if (factor >= kLimbBase) {
    const Natural other(factor);
    LimbSpan a = limbs(), b = other.limbs();
    if (a.size() < b.size()) std::swap(a, b);
    if (b.empty() || a.size() + b.size() > kMaxShortProductLimbs) {
      *this = *this * other;
      return;
    }
    static_assert(kMaxShortProductLimbs <= kInlineLimbs);
    multiply_short(data_, a, b);
    size_ += other.size_;
    return trim();
  }
  reserve(size_ + 1);
  data_[size_] = multiply_limb(data_, limbs(), static_cast<Limb>(factor));
  size_ = factor == 0 ? 0 : size_ + (data_[size_] != 0 ? 1 : 0);
}

}  // namespace bc
