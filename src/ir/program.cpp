#include "ir/program.h"

#include <bit>
#include <limits>
#include <new>
#include <utility>

#include "ir/packed_chain.h"

namespace bc::ir {

Program::Program(const Configuration& configuration) : configuration_(configuration) {
  // Room for a short script's names too.
  uses_.reserve(4 * std::size_t{kDigits});
  for (std::uint32_t value = 0; value < kDigits; ++value) add_registers(Role::Digit, value, 2);
  add_registers(Role::Scale, 0);
  add_registers(Role::Shared, 0, (kScaleWasSet - kScale) / kRegisterSize);
}

void Program::add_entries_up_to(NameId name) {
  entries_.resize(name + 1);
}

Register Program::add_registers(Role role, std::uint32_t id, std::uint32_t count) {
  const std::size_t first = uses_.size();
  if (first + count > std::numeric_limits<Register>::max() / kRegisterSize) throw std::bad_alloc();
  uses_.resize(first + count, {role, id});
  return static_cast<Register>(first * kRegisterSize);
}

Register Program::add_variable(NameId name) {
  return entry(name).variable = names_[name] == "seed" ? kSeed : add_registers(Role::Variable, name);
}

Register Program::array(NameId name) {
  Register& known = entry(name).array;
  if (known == kZero) known = add_registers(Role::Array, name);
  return known;
}

Register Program::add_private(std::uint32_t count) {
  Register& spare = spare_runs_[std::bit_width(count - 1)];
  if (spare == kZero) return add_registers(Role::Private, 0, std::bit_ceil(count));
  return std::exchange(spare, use(spare).id);
}

void Program::release_private(Register first, std::uint32_t count) noexcept {
  uses_[first / kRegisterSize].id = std::exchange(spare_runs_[std::bit_width(count - 1)], first);
}

void Program::drop_versions(Plain& code) noexcept {
  for (const auto& version : code.versions) release_private(version->first_register, version->register_count);
  code.versions.clear();
  code.heat = code.next_review = 0;
}

void Program::recycle(Chunk& chunk) noexcept {
  for (const Register each : chunk.temporaries) release_private(each, 1);
  chunk.temporaries.clear();
  for (const auto& chain : chunk.chains) recycle(*chain);
}

void Program::define(NameId name, std::unique_ptr<Function> function) {
  claim(name);
  entry(name).was_defined = true;
  entry(name).function.swap(function);
  if (!function) return;
  drop_versions(*function);
  recycle(*function);
}

void Program::claim(NameId name) {
  entry(name).is_claimed = true;
  if (entry(name).is_called) ++generation_;
}

// GNU bc binds a call to its library when it reads it, and start-up files rely on that.
bool Program::calls_users_function(const CallSite& site) const {
  if (!is_users_function(site.function)) return false;
  const std::string_view name = names_[site.function];
  const bool is_in_library = configuration_.math_library && name.size() == 1 &&
                             std::string_view("scalej").find(name) != std::string_view::npos;
  return !is_in_library || !site.precedes_definition ||
         (configuration_.is_posix() && was_defined(site.function));
}

Function* Program::callee(const CallSite& site) const {
  Function* const found = calls_users_function(site) ? function(site.function) : nullptr;
  const bool fits = found != nullptr && found->shape == site.shape;
  return fits ? found : nullptr;
}

}  // namespace bc::ir
