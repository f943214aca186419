#include "ir/program.h"

#include <limits>
#include <new>
#include <utility>

namespace bc::ir {

Program::Program(bool doubts_digits) : doubts_digits_(doubts_digits) {
  // Room for a short script's names too.
  uses_.reserve(4 * std::size_t{kDigits});
  for (std::uint32_t value = 0; value < kDigits; ++value) add_register(Role::Digit, value, 2);
  for (const Role role : {Role::Last, Role::Variable, Role::SeedIsSet, Role::FailedIf}) add_register(role, 0);
}

void Program::add_entries_up_to(NameId name) {
  entries_.resize(name + 1);
}

Register Program::add_register(Role role, std::uint32_t id, std::uint32_t count) {
  const std::size_t first = uses_.size();
  if (first + count > std::numeric_limits<Register>::max() / kRegisterSize) throw std::bad_alloc();
  uses_.resize(first + count, {role, id});
  return static_cast<Register>(first * kRegisterSize);
}

Register Program::add_variable(NameId name) {
  Entry& found = entry(name);
  if (names_[name] != "seed") return found.variable = add_register(Role::Variable, name);
  uses_[kSeed / kRegisterSize].id = name;
  return found.variable = kSeed;
}

Register Program::add_temporary(Pool pool) {
  std::vector<Register>& known = temporaries_[static_cast<std::size_t>(pool)];
  return known.emplace_back(
      add_register(pool == Pool::LeafLocal ? Role::LeafLocal : Role::Temporary, known.size()));
}

Register Program::add_constant() {
  if (spare_constant_ == kZero) return add_register(Role::Constant, 0, Constant::kRegisters);
  return std::exchange(spare_constant_, use(spare_constant_).id);
}

void Program::recycle(Chunk& chunk) noexcept {
  for (const Constant& constant : chunk.constants) {
    uses_[constant.target / kRegisterSize].id = std::exchange(spare_constant_, constant.target);
  }
  chunk.constants.clear();
  chunk.code.clear();
  chunk.offsets.clear();
  chunk.calls.clear();
  chunk.strings.clear();
  chunk.watches.clear();
  chunk.constants_base = chunk.former_base = 0;
}

void Program::define(NameId name, std::unique_ptr<Function> function) {
  claim(name);
  entry(name).was_defined = true;
  entry(name).function.swap(function);
  if (function) recycle(*function);
}

}  // namespace bc::ir
