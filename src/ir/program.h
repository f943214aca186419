// What outlasts a block: names, functions, and the meaning of each register.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "ir/chunk.h"
#include "syntax/names.h"

namespace bc::ir {

class Program {
 public:
  // A Shared register is also read or written by instructions that do not name it, as `last` is by Print.
  enum class Role : std::uint8_t { Digit, Scale, Shared, Variable, Array, Private };
  struct RegisterUse {
    Role role;
    // A digit's value, or the name of a variable or an array. For a spare private register, the next one.
    std::uint32_t id;
  };

  explicit Program(const Configuration& configuration);

  const Configuration& configuration() const { return configuration_; }
  syntax::Names& names() { return names_; }
  const syntax::Names& names() const { return names_; }

  std::size_t register_count() const { return uses_.size(); }
  RegisterUse use(Register r) const { return uses_[r / kRegisterSize]; }
  // Dynamic scope needs only one register for a name: calls save and restore it.
  Register variable(NameId name) {
    const Register known = entry(name).variable;
    return known != kZero ? known : add_variable(name);
  }
  Register array(NameId name);
  // These two give kZero if no code has used the name so.
  Register find_variable(NameId name) const { return find(name).variable; }
  Register find_array(NameId name) const { return find(name).array; }
  // The first of so many registers for one chunk's own use. They may hold anything.
  Register add_private(std::uint32_t count);
  // These take back the private registers.
  void drop_versions(Plain& code) noexcept;
  void recycle(Chunk& chunk) noexcept;

  // Whether any code read so far assigns to the variable.
  bool is_assigned(NameId name) const { return find(name).is_assigned; }
  void note_assignment(NameId name) { entry(name).is_assigned = true; }
  // The same for an element of the array.
  bool is_filled_array(NameId name) const { return find(name).is_filled_array; }
  void note_element_assignment(NameId name) { entry(name).is_filled_array = true; }
  void note_call(NameId name) { entry(name).is_called = true; }

  Function* function(NameId name) const {
    return name < entries_.size() ? entries_[name].function.get() : nullptr;
  }
  // Null undefines it. Either way the name is now the user's, and no built-in function answers to it.
  void define(NameId name, std::unique_ptr<Function> function);
  // After a broken header: an earlier definition stays, but no built-in function that GNU bc lacks answers
  // to the name.
  void claim(NameId name);
  // Changes with each definition that may change what some call reaches. It is never 0.
  std::uint64_t generation() const { return generation_; }
  bool was_defined(NameId name) const { return find(name).was_defined; }
  bool is_users_function(NameId name) const { return find(name).is_claimed; }
  // Whether the call is for the user's function, even if that is undefined, and not for a built-in one.
  bool calls_users_function(const CallSite& site) const;
  // Null for a built-in function, and for a call that will fail.
  Function* callee(const CallSite& site) const;

 private:
  struct Facts {
    Register variable = kZero;
    Register array = kZero;
    bool is_assigned = false;
    bool is_filled_array = false;
    bool is_called = false;
    bool was_defined = false;
    bool is_claimed = false;
  };
  struct Entry : Facts {
    std::unique_ptr<Function> function;
  };

  Entry& entry(NameId name) {
    if (name >= entries_.size()) add_entries_up_to(name);
    return entries_[name];
  }
  Facts find(NameId name) const {
    return name < entries_.size() ? static_cast<const Facts&>(entries_[name]) : Facts();
  }
  void add_entries_up_to(NameId name);
  Register add_variable(NameId name);
  Register add_registers(Role role, std::uint32_t id, std::uint32_t count = 1);
  void release_private(Register first, std::uint32_t count) noexcept;

  const Configuration& configuration_;
  syntax::Names names_;
  std::vector<Entry> entries_;
  std::vector<RegisterUse> uses_;
  // For each power of two, the first spare run of so many private registers, or kZero.
  std::array<Register, 32> spare_runs_{};
  std::uint64_t generation_ = 1;
};

}  // namespace bc::ir
