#include "number/natural/residue_table.h"

#include <algorithm>

#include "number/natural/natural.h"

namespace bc {
namespace {

// The rows for the two limbs of the quotient.
constexpr std::size_t kQuotientRows = 2;

// A script seldom alternates between more moduli than a curve's two, or a key's three.
struct Recent {
  std::uint64_t fingerprint;
  std::size_t uses;
  // Never freed at exit.
  ResidueTable* table;
};
Recent recent[4];
std::size_t oldest = 0;

Recent& find_recent(LimbSpan modulus) {
  const std::uint64_t fingerprint = limb_pair(modulus, 0) + (limb_pair(modulus, modulus.size() - 2) << 4);
  for (Recent& entry : recent) {
    if (entry.fingerprint == fingerprint) return entry;
  }
  Recent& entry = recent[oldest++ % std::size(recent)];
  delete entry.table;
  return entry = {fingerprint, 0, nullptr};
}

// a / B^(size - 1), less the limbs below the top four of `size`.
double leading_value(LimbSpan a, std::size_t size) {
  double value = 0;
  for (std::size_t i = size - std::min<std::size_t>(size, 4); i < size; ++i) {
    value = value / kLimbBase + (i < a.size() ? a[i] : 0);
  }
  return value;
}

}  // namespace

ResidueTable::ResidueTable(LimbSpan modulus)
    : size_(modulus.size()), width_((size_ / kRowAlignment + 1) * kRowAlignment) {
  const std::size_t powers = size_ + 2 + kSurplusLimbs;
  rows_ = make_buffer<Limb>((1 + kQuotientRows + powers) * width_);
  fractions_ = make_buffer<std::uint64_t>(powers);
  copy_padded(rows_.get(), (1 + kQuotientRows) * width_, modulus);
  subtract_from(row(0), size_ + 1, modulus);
  subtract_from(row(1) + 1, size_, modulus);

  // The roundings and the limbs left out come to under 2^-48 of a fraction, so the margin keeps it too small.
  const double unit = (0x1p64 - 0x1p18) / leading_value(modulus, size_);
  Natural power = Natural::power_of_ten((size_ - 2) * kLimbDigits);
  for (std::size_t i = 0; i < powers; ++i) {
    copy_padded(row(kQuotientRows + i), width_, power.limbs());
    fractions_[i] = static_cast<std::uint64_t>(leading_value(power.limbs(), size_) * unit);
    power = shift_up(power, kLimbDigits) % Natural::borrowing(modulus);
  }
}

const ResidueTable* ResidueTable::find(LimbSpan modulus, std::size_t dividend_size) {
  const std::size_t size = modulus.size();
  if (size < kMinLimbs || size > kMaxLimbs || dividend_size > 2 * size + kSurplusLimbs) return nullptr;
  Recent& entry = find_recent(modulus);
  if (entry.table != nullptr) {
    return compare_trimmed(entry.table->modulus(), modulus) == 0 ? entry.table : nullptr;
  }
  // A table costs about as much as 16 divisions, so waiting for several times that bounds what can be wasted.
  constexpr std::size_t kUsesPerTable = 64;
  if (++entry.uses >= kUsesPerTable) entry.table = new ResidueTable(modulus);
  return entry.table;
}

void ResidueTable::reduce(Limb* out, LimbSpan a) const {
  // The sum over m is short by under 2^-45 for each unit in the upper limbs, and 1 / B for the lower ones.
  // That is far below 1 in all, so taking away the quotient times m leaves less than 2 m.
  const LimbSpan upper = a.subspan(size_ - 2);
  Limb factors[kQuotientRows + kMaxLimbs + 2 + kSurplusLimbs];
  Uint128 sum = 0;
  for (std::size_t i = 0; i < upper.size(); ++i) {
    factors[kQuotientRows + i] = upper[i];
    sum += Uint128{fractions_[i]} * upper[i];
  }
  factors[0] = static_cast<Limb>(wide::high(sum) % kLimbBase);
  factors[1] = static_cast<Limb>(wide::high(sum) / kLimbBase);
  kernels().combine_rows(out, size_ + 1, a.data(), size_ - 2, row(0), width_, factors,
                         kQuotientRows + upper.size());
  if (out[size_] != 0 || compare_trimmed({out, size_}, modulus()) >= 0)
    subtract_from(out, size_ + 1, modulus());
}

}  // namespace bc
