// The calls in progress, for a message. Finding them needs no memory, which may have run out.
#pragma once

#include <array>
#include <span>

#include "vm/call_stack.h"
#include "vm/host.h"

namespace bc::vm {

class CallTrace {
 public:
  enum class Extent { Innermost, All };

  // `at` is the instruction that the top frame has got to.
  CallTrace(const CallStack& stack, const ir::Instruction& at, const syntax::Names& names, Extent extent);

  std::span<const CallPlace> places() const { return {places_.data(), count_}; }

 private:
  // A deep recursion shows its two ends.
  static constexpr std::size_t kInnermostShown = 6;
  static constexpr std::size_t kOutermostShown = 3;

  std::array<CallPlace, kInnermostShown + 1 + kOutermostShown> places_;
  std::size_t count_ = 0;
};

}  // namespace bc::vm
