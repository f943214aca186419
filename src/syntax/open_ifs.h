// Matches an else at top level with an if of an earlier block, which has run already.
#pragma once

#include <cstdint>

#include "syntax/errors/parse_errors.h"
#include "syntax/tree_builder.h"

namespace bc::syntax {

class OpenIfs {
 public:
  // Gives each LateElse of the block its depth or its message, and notes the ifs that the block leaves open.
  void follow(TreeBuilder& built, ParseErrors& errors);
  bool has_any() const { return count_ != 0 || state_ != State::Plain; }
  // Forgets the open ifs. With `may_have_if`, a block with an if was dropped, so its else will be dropped
  // too.
  void lose(bool may_have_if) {
    count_ = 0;
    state_ = may_have_if ? State::Lost : State::Plain;
  }

 private:
  // InLoop: the nearest open if is the body of a loop, where no later else can reach it.
  enum class State : std::uint8_t { Plain, InLoop, Lost };

  void open_along(const Tree& tree, NodeId statement);

  std::uint32_t count_ = 0;
  State state_ = State::Plain;
};

}  // namespace bc::syntax
