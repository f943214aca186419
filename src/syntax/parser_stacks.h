// The memory of Bison's stack. It has an owner, so an exception may pass through the parser.
#pragma once

#include <cstddef>
#include <vector>

namespace bc::syntax {

class ParserStacks {
 public:
  // Bison calls this for a larger stack each time the last one is full.
  void* add(std::size_t size) { return stacks_.emplace_back(size).data(); }

 private:
  std::vector<std::vector<std::byte>> stacks_;
};

}  // namespace bc::syntax
