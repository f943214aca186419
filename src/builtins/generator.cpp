#include "builtins/generator.h"

#include <bit>

#include "number/interrupt.h"
#include "number/value/wide.h"
#include "platform/entropy.h"

namespace bc::builtins {
namespace {

// The state is the fraction of `seed` times 2^128, and 128 decimal places hold any multiple of 2^-128
// exactly.
constexpr std::size_t kSeedScale = 128;
constexpr Limb kFiveTo128[] = {212890625, 863681793, 569604314, 377187926, 193021880,
                               454666389, 305561419, 992184134, 705571876, 293873587};
constexpr Limb kTwoTo128[] = {768211456, 374607431, 938463463, 282366920, 340};
constexpr std::size_t kDigitsPerDraw = 2 * kLimbDigits;
constexpr std::uint64_t kDrawBase = std::uint64_t{kLimbBase} * kLimbBase;

// x modulo 2^128.
Uint128 low_bits(const Natural& x) {
  Uint128 bits = 0;
  for (std::size_t i = x.size(); i-- > 0;) bits = bits * kLimbBase + x.limbs()[i];
  return bits;
}

}  // namespace

void Generator::step() {
  state_ = state_ * wide::pair(0x2360ED051FC65DA4, 0x4385DF649FCCF645) + increment_;
}

void Generator::start_from_system() {
  increment_ = wide::pair(0, platform::random_seed() | 1);
  state_ = wide::pair(platform::random_seed(), platform::random_seed());
  step();
}

void Generator::seed_from_system(Value& seed) {
  start_from_system();
  suspend(seed);
}

bool Generator::is_current(const Value& seed) const {
  return seed.is_long() && stored_.is_long() && seed.long_limbs().data() == stored_.long_limbs().data() &&
         seed.long_scale() == kSeedScale;
}

void Generator::resume(const Value& seed, bool was_assigned) {
  if (is_current(seed)) return;
  if (!was_assigned && seed.is_zero()) return start_from_system();
  const DecimalView view(seed);
  const Uint128 whole = low_bits(view->whole_part());
  const Natural fraction = low_digits(view->magnitude, view->scale);
  state_ = low_bits(shift_down(fraction * Natural::borrowing(kTwoTo128), view->scale));
  increment_ = whole << 1 | 1;
  stored_ = Value();
  if (state_ == 0) {
    step();
    step();
  }
}

void Generator::suspend(Value& seed) {
  Natural digits = Natural(state_) * Natural::borrowing(kFiveTo128);
  digits += shift_up(Natural(increment_ >> 1), kSeedScale);
  seed = stored_ = Value(Decimal{std::move(digits), kSeedScale});
}

std::uint64_t Generator::draw() {
  step();
  return std::rotr(wide::high(state_) ^ wide::low(state_), static_cast<int>(wide::high(state_) >> 58));
}

std::uint64_t Generator::below(std::uint64_t bound) {
  if (bound <= 1) return 0;
  // This is 2^64 modulo the bound. Refusing the draws below it makes every remainder equally likely.
  const std::uint64_t least = -bound % bound;
  std::uint64_t drawn = draw();
  while (drawn < least) drawn = draw();
  return drawn % bound;
}

// Two limbs a draw, the lowest first. The top pair is drawn below its own bound, rounded up, so that a try
// succeeds more often than not, and always for a power of ten.
Natural Generator::below(const Natural& bound) {
  if (bound.is_zero()) return {};
  const std::size_t lower_pairs = (bound.size() - 1) / 2;
  const bool is_round = bound.trailing_zero_digits() >= lower_pairs * kDigitsPerDraw;
  const Uint128 top = low_bits(shift_down(bound, lower_pairs * kDigitsPerDraw));
  const std::uint64_t top_bound = wide::low(top) + (is_round ? 0 : 1);
  Natural drawn;
  do {
    drawn.resize(2 * lower_pairs + 2);
    for (std::size_t i = 0; i <= lower_pairs; ++i) {
      poll_interrupt();
      const std::uint64_t pair = below(i < lower_pairs ? kDrawBase : top_bound);
      drawn.data()[2 * i] = static_cast<Limb>(pair % kLimbBase);
      drawn.data()[2 * i + 1] = static_cast<Limb>(pair / kLimbBase);
    }
    drawn.trim();
  } while (drawn >= bound);
  return drawn;
}

}  // namespace bc::builtins
