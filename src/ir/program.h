// What outlasts a block: names, functions, and the meaning of each register.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "ir/chunk.h"

namespace bc::ir {

class Program {
 public:
  enum class Role : std::uint8_t {
    Digit,
    Last,
    SeedIsSet,
    FailedIf,
    Variable,
    LeafLocal,
    Temporary,
    Constant
  };
  struct RegisterUse {
    Role role;
    // A digit's value, a variable's name, a temporary's number, or the next spare constant.
    std::uint32_t id;
  };

  // A lone digit means the same in every base, so all code shares these. Each is followed by its reciprocal.
  static constexpr std::uint32_t kDigits = 36;
  static constexpr Register digit(std::uint32_t value) { return 2 * value * kRegisterSize; }
  static constexpr Register kZero = 0;
  static constexpr Register kLast = 2 * kDigits * kRegisterSize;
  // The variable `seed`, which the random functions share with the program.
  static constexpr Register kSeed = kLast + kRegisterSize;
  // Whether a `seed` of 0 is the program's choice. A call that hides `seed` hides this too.
  static constexpr Register kSeedIsSet = kSeed + kRegisterSize;
  // For an else on a later line: the depth of the open if whose condition was false, or 0.
  static constexpr Register kFailedIf = kSeedIsSet + kRegisterSize;

  // BSD bc gives a digit too large for the base another value, so a program held to it is warned of one.
  explicit Program(bool doubts_digits = false);
  bool doubts_digits() const { return doubts_digits_; }

  syntax::Names& names() { return names_; }
  const syntax::Names& names() const { return names_; }

  std::size_t register_count() const { return uses_.size(); }
  RegisterUse use(Register r) const { return uses_[r / kRegisterSize]; }
  bool has_reciprocal(Register r) const {
    return use(r).role == Role::Digit || use(r).role == Role::Constant;
  }
  // Dynamic scope needs only one register for a name: calls save and restore it.
  Register variable(NameId name) {
    const Register known = entry(name).variable;
    return known != kZero ? known : add_variable(name);
  }
  // kZero if no code has used it.
  Register find_variable(NameId name) const {
    return name < entries_.size() ? entries_[name].variable : kZero;
  }
  Register temporary(Pool pool, std::uint32_t number) {
    return number < temporaries(pool).size() ? temporaries(pool)[number] : add_temporary(pool);
  }
  const std::vector<Register>& temporaries(Pool pool) const {
    return temporaries_[static_cast<std::size_t>(pool)];
  }
  Register add_constant();
  // Empties the chunk, and takes back the registers of its constants.
  void recycle(Chunk& chunk) noexcept;

  // Whether any code read so far assigns to the variable.
  bool is_assigned(NameId name) const { return name < entries_.size() && entries_[name].is_assigned; }
  void note_assignment(NameId name) { entry(name).is_assigned = true; }
  // The same for an element of the array.
  bool is_filled_array(NameId name) const { return name < entries_.size() && entries_[name].is_filled_array; }
  void note_element_assignment(NameId name) { entry(name).is_filled_array = true; }

  Function* function(NameId name) const {
    return name < entries_.size() ? entries_[name].function.get() : nullptr;
  }
  // Null undefines it. Either way the name is now the user's, and no built-in function answers to it.
  void define(NameId name, std::unique_ptr<Function> function);
  // After a broken header: an earlier definition stays, but no built-in function that GNU bc lacks answers
  // to the name.
  void claim(NameId name) {
    entry(name).is_claimed = true;
    ++generation_;
  }
  // Changes with each definition, and is never 0.
  std::uint64_t generation() const { return generation_; }
  bool was_defined(NameId name) const { return name < entries_.size() && entries_[name].was_defined; }
  bool is_users_function(NameId name) const { return name < entries_.size() && entries_[name].is_claimed; }

 private:
  struct Entry {
    std::unique_ptr<Function> function;
    Register variable = kZero;
    bool is_assigned = false;
    bool was_defined = false;
    bool is_claimed = false;
    bool is_filled_array = false;
  };

  Entry& entry(NameId name) {
    if (name >= entries_.size()) add_entries_up_to(name);
    return entries_[name];
  }
  void add_entries_up_to(NameId name);
  Register add_variable(NameId name);
  Register add_register(Role role, std::uint32_t id, std::uint32_t count = 1);
  Register add_temporary(Pool pool);

  syntax::Names names_;
  std::vector<Entry> entries_;
  std::vector<RegisterUse> uses_;
  std::array<std::vector<Register>, kPools.size()> temporaries_;
  // The head of a list, or kZero.
  Register spare_constant_ = kZero;
  std::uint64_t generation_ = 1;
  bool doubts_digits_;
};

}  // namespace bc::ir
