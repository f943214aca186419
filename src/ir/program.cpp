#include "ir/program.h"

#include <limits>
#include <new>

namespace bc::ir {

Program::Entry& Program::entry(NameId name) {
  if (name >= entries_.size()) entries_.resize(name + 1);
  return entries_[name];
}

Register Program::add_register(Role role, std::uint32_t id) {
  if (uses_.size() >= std::numeric_limits<Register>::max() / kRegisterSize) throw std::bad_alloc();
  uses_.push_back({role, id});
  return static_cast<Register>((uses_.size() - 1) * kRegisterSize);
}

Register Program::variable(NameId name) {
  Entry& found = entry(name);
  if (found.variable != kZero) return found.variable;
  if (names_[name] != "seed") return found.variable = add_register(Role::Variable, name);
  uses_[kSeed / kRegisterSize].id = name;
  return found.variable = kSeed;
}

Register Program::add_temporary() {
  return temporaries_.emplace_back(add_register(Role::Temporary, temporaries_.size()));
}

Register Program::add_constant() {
  if (spare_constants_.empty()) return add_register(Role::Constant, 0);
  const Register spare = spare_constants_.back();
  spare_constants_.pop_back();
  return spare;
}

void Program::recycle(Chunk& chunk) {
  for (; !chunk.constants.empty(); chunk.constants.pop_back()) {
    spare_constants_.push_back(chunk.constants.back().target);
  }
  chunk.code.clear();
  chunk.offsets.clear();
  chunk.calls.clear();
  chunk.strings.clear();
  chunk.watches.clear();
  chunk.constants_base = 0;
}

void Program::define(NameId name, std::unique_ptr<Function> function) {
  claim(name);
  entry(name).was_defined = true;
  entry(name).function.swap(function);
  if (function) recycle(*function);
}

}  // namespace bc::ir
