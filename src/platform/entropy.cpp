#include "platform/entropy.h"

#include <unistd.h>

#include <ctime>

#ifdef BC_HAS_GETRANDOM
#include <sys/random.h>
#endif

namespace bc::platform {

std::uint64_t random_seed() {
  std::uint64_t seed = 0;
#ifdef BC_HAS_GETRANDOM
  // Not getentropy, which a static link would take from the libbsd that libedit brings.
  if (getrandom(&seed, sizeof seed, GRND_NONBLOCK) == sizeof seed) return seed;
#endif
  // 2^64 over the golden ratio. The product carries each bit upward, and the shift brings it down again.
  const auto stir_in = [&seed](std::uint64_t part) {
    seed = (seed ^ part) * 0x9e3779b97f4a7c15;
    seed ^= seed >> 32;
  };
  static std::uint64_t calls = 0;
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  stir_in(now.tv_sec);
  stir_in(now.tv_nsec);
  stir_in(getpid());
  stir_in(++calls);
  return seed;
}

}  // namespace bc::platform
