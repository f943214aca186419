// The random numbers of the bc of macOS: PCG64 XSL-RR, with its state in the variable `seed`.
#pragma once

#include <cstdint>

#include "number/value/value.h"

namespace bc::builtins {

class Generator {
 public:
  // Gives `seed` a value from the system.
  void seed_from_system(Value& seed);

  // Draws are made between these two. resume() takes the state from `seed` if the program has changed it, and
  // suspend() writes the state back.
  void resume(const Value& seed, bool was_assigned);
  void suspend(Value& seed);

  std::uint64_t draw();
  // From 0 to bound - 1, without bias. A bound of 0 or 1 gives 0 and draws nothing.
  std::uint64_t below(std::uint64_t bound);
  Natural below(const Natural& bound);

 private:
  void step();
  void start_from_system();
  bool is_current(const Value& seed) const;

  Uint128 state_ = 0;
  Uint128 increment_ = 1;
  // What suspend() stored last. Its limbs are shared with `seed`, so nothing changes them in place.
  Value stored_;
};

}  // namespace bc::builtins
