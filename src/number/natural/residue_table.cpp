#include "number/natural/residue_table.h"

#include <algorithm>

#include "number/natural/natural.h"

namespace bc {
namespace {

// A modulus that has come up lately.
struct Recent {
  std::uint64_t fingerprint;
  // The divisions by it that no table has served.
  std::size_t misses;
  // Never freed at exit.
  ResidueTable* table;
};

// A script seldom alternates between more moduli than a curve's two, or a key's three. The latest is first.
Recent recent[4];

// Moves the modulus's entry to the front. A new one takes the place of the one unused for longest.
[[gnu::noinline]] void bring_to_front(std::uint64_t fingerprint) {
  Recent* entry = std::find_if(std::begin(recent), std::end(recent) - 1, [fingerprint](const Recent& other) {
    return other.fingerprint == fingerprint;
  });
  if (entry->fingerprint != fingerprint) delete std::exchange(*entry, {fingerprint, 0, nullptr}).table;
  for (; entry != recent; --entry) std::swap(entry[0], entry[-1]);
}

// Counts a division that the entry's table, if any, did not serve, and makes one that does if that is due.
[[gnu::noinline]] const ResidueTable* record_miss(Recent& entry, LimbSpan modulus,
                                                  std::size_t dividend_size) {
  // A table costs about as much as 16 divisions, so waiting for several times that bounds what can be wasted.
  constexpr std::size_t kMissesPerTable = 64;
  if (++entry.misses < kMissesPerTable) return nullptr;
  entry.misses = 0;
  // Even if this dividend is shorter, the next may be a product of two remainders and a short factor.
  delete std::exchange(entry.table,
                       new ResidueTable(modulus, std::max(dividend_size, 2 * modulus.size()) + 2));
  return entry.table;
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

ResidueTable::ResidueTable(LimbSpan modulus, std::size_t dividend_size)
    : size_(modulus.size()),
      dividend_size_(dividend_size),
      width_((size_ / kRowAlignment + 1) * kRowAlignment) {
  const std::size_t powers = dividend_size - (size_ - 2);
  rows_ = make_buffer<Limb>((kQuotientRows + powers) * width_);
  fractions_ = make_buffer<std::uint64_t>(powers);
  copy_padded(rows_.get(), (1 + kQuotientRows) * width_, modulus);
  subtract_from(row(0), size_, modulus);
  subtract_from(row(1) + 1, size_, modulus);

  // The roundings and the limbs left out come to under 2^-48 of a fraction, so the margin keeps it too small.
  const double unit = (0x1p64 - 0x1p18) / leading_value(modulus, size_);
  Natural power = Natural::power_of_ten((size_ - 2) * kLimbDigits);
  for (std::size_t i = 0; i < powers; ++i) {
    if (i != 0) copy_padded(row(kQuotientRows + i - 1), width_, power.limbs());
    fractions_[i] = static_cast<std::uint64_t>(leading_value(power.limbs(), size_) * unit);
    power = shift_up(power, kLimbDigits) % Natural::borrowing(modulus);
  }
}

const ResidueTable* ResidueTable::find(LimbSpan modulus, std::size_t dividend_size) {
  if (modulus.size() > kMaxLimbs) return nullptr;
  const std::uint64_t fingerprint = load_packed(modulus.data()) + (std::uint64_t{modulus.back()} << 16);
  if (recent[0].fingerprint != fingerprint) bring_to_front(fingerprint);
  const ResidueTable* table = recent[0].table;
  if (table != nullptr && dividend_size <= table->dividend_size_ && are_equal(table->modulus(), modulus)) {
    return table;
  }
  return record_miss(recent[0], modulus, dividend_size);
}

void ResidueTable::reduce(Limb* out, LimbSpan a) const {
  // The sum over m is short by under 2^-45 for each unit in these limbs, and 1 / B for the lower ones. That
  // is far below 1 in all, so taking away the quotient times m leaves less than 2 m.
  const LimbSpan upper = a.subspan(size_ - 2);
  Uint128 sum = 0;
  for (std::size_t i = 0; i < upper.size(); ++i) sum += Uint128{fractions_[i]} * upper[i];
  const std::uint64_t quotient = wide::high(sum);
  kernels().combine_rows(out, size_ + 1, a.data(), size_ - 1, a.size(), row(0), width_, quotient);
  // The quotient's rows add B^size for each m that they take away, so the top limb is normally the
  // quotient's.
  if (out[size_] != quotient % kLimbBase || compare_trimmed({out, size_}, modulus()) >= 0) {
    subtract_from(out, size_, modulus());
  }
}

}  // namespace bc
