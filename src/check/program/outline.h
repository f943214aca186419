// What --check remembers of a program: its functions, who calls whom, and who uses which variable.
#pragma once

#include <bitset>
#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "check/definitions.h"
#include "syntax/ast.h"

namespace bc::check {

// Indexed by SettingName, without history.
using SettingSet = std::bitset<3>;

// What a call of a function does to its caller.
struct CallEffects {
  // It may return with these changed, by its own doing or by that of a function that it calls.
  SettingSet may_change;
  // It never puts these back, and gives them a value that may be its caller's saved copy.
  SettingSet may_restore;
  bool never_returns = false;
};

class Outline final : public Definitions {
 public:
  struct Signature {
    // As in builtins::WrittenCall.
    std::string shape;
    bool is_void;
    bool operator==(const Signature&) const = default;
  };
  struct Function {
    // These three are of the latest definition. It has no signature if its header could not be read.
    std::optional<Signature> signature;
    std::vector<Symbol> parameters;
    Location defined_at;
    bool is_defined = false;
    // Its definitions do not all have one signature.
    bool is_ambiguous = false;
    bool is_redefined = false;
    // The latest definition has a mistake that kept its body from being read.
    bool lacks_body = false;
    bool takes_references = false;
    CallEffects effects;
    // The statement_count() at each, from 1; or 0 for never.
    std::uint64_t definition_time = 0;
    std::uint64_t latest_top_level_call = 0;
    std::vector<syntax::NameId> callees;
    std::vector<syntax::NameId> callers;
  };

  using Definitions::Definitions;

  // Each node is noted after its children. A Header starts a function, which lasts until leave_function().
  void note(const syntax::Block& block, const SourceText& text, const syntax::Node& node);
  void leave_function() { current_ = kTopLevel; }
  void add_effects(syntax::NameId name, CallEffects effects);
  void assume_assigned(Symbol symbol) { uses_of(symbol) |= kAssigned; }
  // No call to it is judged.
  void assume_defined(syntax::NameId name);
  // Code that is not in the text may define or assign anything.
  void assume_unseen_code() { has_unseen_code_ = true; }
  // The name stands for a number that is not in the text.
  void assume_unknown(syntax::NameId name);
  // After the last node.
  void finish();

  syntax::NameId current_function() const { return current_; }
  const Function& function(syntax::NameId name) const {
    return name < functions_.size() ? functions_[name] : no_function_;
  }
  bool has_unseen_code() const { return has_unseen_code_; }
  bool is_unknown(syntax::NameId name) const { return (uses_of({name, false}) & kUnknown) != 0; }
  // Whether it is a parameter or an auto of the current function.
  bool is_own(Symbol symbol) const;

  // Outside functions: how many statements and definitions have ended, and what they did.
  std::uint64_t statement_count() const { return statement_count_; }
  bool has_divided() const { return first_division_ < statement_count_; }
  bool has_set_scale() const { return has_set_scale_; }

  bool is_assigned(Symbol symbol) const override { return (uses_of(symbol) & (kAssigned | kOwned)) != 0; }
  bool is_users_function(syntax::NameId name) const override { return function(name).is_defined; }
  bool may_lack_value(Symbol symbol) const override;

  // These follow the calls. Where that takes too long, they give the answer that makes no finding.
  bool lacks_value(Symbol symbol, syntax::NameId reader) const override;
  // Whether a parameter or an auto is used by its function or by any that it leads to.
  bool may_be_used(Symbol symbol, syntax::NameId owner) const;
  // A function that a call leads to, whose first use of the caller's variable is to assign it with a plain =.
  std::optional<syntax::NameId> find_overwriter(Symbol symbol, syntax::NameId callee) const;
  // Whether a call leads to any assignment of the caller's variable.
  bool is_assigned_by_call(Symbol symbol, syntax::NameId callee) const;
  // Whether top-level code after that many statements leads to the function. None if that takes too long to
  // tell.
  std::optional<bool> is_reached(syntax::NameId name, std::uint64_t after = 0) const;

 private:
  // What a function does with a symbol.
  enum Use : std::uint8_t {
    // It declares it, as a parameter or an auto.
    kOwned = 1,
    kUsedAsOwn = 2,
    // The rest are about a global or a caller's variable.
    kRead = 4,
    kAssigned = 8,
    // Its first use is a plain =.
    kOverwritten = 16,
    // See assume_unknown().
    kUnknown = 32
  };
  enum class Turn { GoOn, TurnBack, Found };
  struct Search {
    std::optional<syntax::NameId> found;
    bool gave_up = false;
  };

  Function& entry(syntax::NameId name);
  void define(const syntax::Block& block, const SourceText& text, const syntax::Node& header);
  void declare(Symbol symbol);
  void note_call(const syntax::Tree& tree, const syntax::Call& call);
  void note_use(Symbol symbol, unsigned use);
  void note_top_level(const syntax::Tree& tree, const syntax::Node& node);
  void spread_changes(syntax::NameId name, SettingSet settings);

  // By any function, or at top level.
  std::uint8_t& uses_of(Symbol symbol);
  unsigned uses_of(Symbol symbol) const { return symbol.index() < uses_.size() ? uses_[symbol.index()] : 0; }
  unsigned uses_by(syntax::NameId user, Symbol symbol) const;
  static std::uint64_t key(syntax::NameId user, Symbol symbol) {
    return std::uint64_t{user} << 32 | symbol.index();
  }
  template <typename Visit>
  Search search(syntax::NameId start, std::vector<syntax::NameId> Function::*edges, Visit visit) const;
  std::optional<syntax::NameId> find_callee_that(Use use, Symbol symbol, syntax::NameId callee) const;

  std::vector<Function> functions_;
  Function no_function_;
  syntax::NameId current_ = kTopLevel;
  // By Symbol::index().
  std::vector<std::uint8_t> uses_;
  // Likewise: the definition_time of the latest definition that has it as a parameter or an auto.
  std::vector<std::uint64_t> declaration_times_;
  std::unordered_map<std::uint64_t, std::uint8_t> uses_by_function_;
  // An array, and a function that it is passed to.
  std::vector<std::pair<Symbol, syntax::NameId>> passed_arrays_;
  bool has_unseen_code_ = false;

  std::uint64_t statement_count_ = 0;
  std::uint64_t first_division_ = ~std::uint64_t{0};
  bool has_set_scale_ = false;

  // By name, the latest search that came by.
  mutable std::vector<std::uint32_t> visits_;
  mutable std::uint32_t search_count_ = 0;
  // About a fifth of a second.
  mutable Budget search_steps_{5'000'000};
};

}  // namespace bc::check
