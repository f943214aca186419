// Puts the rules to a running program: for its warnings, for the hints, and for --strict.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "check/test.h"
#include "diagnostics/diagnostic.h"
#include "ir/program.h"
#include "ir/watch.h"

namespace bc::check {

class RunWatcher final : public ir::Watcher, private Definitions {
 public:
  struct Hint {
    Rule rule;
    std::string text;
  };

  RunWatcher(const ir::Program& program, bool scale_was_chosen);

  // For a variable that has a value before the program starts.
  void assign(syntax::NameId name);
  // Before a block is read.
  void start_block() { block_names_ibase_.reset(); }
  // Whether the code that is lowered from now on earns hints.
  void give_hints(bool gives);
  // Adds the warnings that the text of a block settles. Only some dialects have any.
  void inspect(const syntax::Block& block, const SourceText& text, Diagnostics& problems) const;
  std::shared_ptr<ir::Watch> watch(const ir::WatchSite& site) override;

  // The hints that the block has earned. An error explains itself, unless a hint names its cause.
  std::vector<Hint> take_hints(bool has_failed);

 private:
  class RuleWatch;

  std::shared_ptr<ir::Watch> make_watch(const ir::WatchSite& site);
  bool may_leave_base_ten(const ir::WatchSite& site);
  void wake_dormant_watches();
  // Returns a warning, or nothing.
  std::string observe(Rule rule, const Test& test, const ir::Observation& seen, bool gives_hints);
  bool has_value(syntax::NameId name) const { return name < has_value_.size() && has_value_[name]; }

  bool is_assigned(Symbol symbol) const override;
  bool is_users_function(syntax::NameId name) const override { return program_.is_users_function(name); }
  bool may_lack_value(Symbol symbol) const override;
  bool lacks_value(Symbol symbol, syntax::NameId reader) const override;

  const ir::Program& program_;
  const Configuration& configuration_;
  bool scale_was_chosen_;
  // The rules that are put to all code, and those that are put only to what earns hints.
  RuleSet rules_;
  RuleSet hint_rules_;
  bool gives_hints_ = false;
  std::vector<Hint> earned_;
  std::set<std::pair<Rule, std::optional<std::size_t>>> given_;

  // By name: whether the global variable has been assigned. Only --strict follows that as the program runs.
  std::vector<bool> has_value_;
  // Of the node or the observation in hand.
  bool is_local_ = false;
  const ir::Scope* scope_ = nullptr;

  // The watches of recent names and numbers, by their spelling, so that a long line needs few.
  std::unordered_map<std::string, std::shared_ptr<ir::Watch>> recent_;
  // While no code assigns ibase, plain numbers need no watching. Those in functions sleep until some does.
  bool base_is_always_ten_;
  std::optional<bool> block_names_ibase_;
  std::vector<std::shared_ptr<ir::Watch>> dormant_;
};

}  // namespace bc::check
