// Seeds for the random generators.
#pragma once

#include <cstdint>

namespace bc::platform {

// Differs from call to call and from run to run. Not for keys: it may come from the clock.
std::uint64_t random_seed();

}  // namespace bc::platform
