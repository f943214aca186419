// Runs lowered blocks, and holds the state that outlasts them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ir/passes/optimise.h"
#include "ir/program.h"
#include "number/value/literal.h"
#include "vm/call_stack.h"
#include "vm/host.h"
#include "vm/io/printer.h"
#include "vm/library.h"
#include "vm/storage.h"

namespace bc::vm {

class Machine final : private ir::Scope {
 public:
  enum class Outcome { Finished, Failed, Halted };

  Machine(ir::Program& program, ir::Tuning tuning, Sink& out, Host& host);

  // A runtime error or an interrupt is reported to the host, and unwinds every call.
  Outcome run(ir::Plain& block);

  // The status that exit() has asked for.
  std::optional<int> exit_status() const { return exit_status_; }
  bool has_failed_assertion() const { return has_failed_assertion_; }

  // Between blocks only.
  const Value& variable(ir::NameId name);
  std::size_t array_length(ir::NameId name);
  void assign(ir::Register variable, Value value);
  // After a block that was dropped, so that an else that follows it does not run.
  void forget_open_ifs() noexcept { storage_.registers()[ir::kFailedIf].set_word(0); }
  unsigned ibase() const { return settings_.ibase; }
  const Printer& printer() const { return printer_; }

  // The variable `history`: how many lines to remember, or -1 for all.
  std::int64_t history() const { return history_; }

 private:
  using Instruction = ir::Instruction;

  // dispatch.cpp
  struct Interpreter;
  Outcome dispatch();

  // machine.cpp
  void unwind() noexcept;
  void fail(RuntimeProblem::Kind kind, std::string_view message);
  void warn(const Instruction& at, std::string_view message);
  std::string spelling(ir::NameId name) const;

  // calls.cpp. Those that return an instruction return the next one to run, and may move the registers.
  const Instruction* call(const Instruction& instruction);
  void link(const Instruction& instruction, ir::CallSite& site);
  void call_builtin(const Instruction& instruction, const ir::CallSite& site);
  const Instruction* enter(const Instruction& instruction, ir::CallSite& site);
  void clean_up_call() noexcept;
  void release_large_temporaries(const ir::Chunk& code) noexcept;
  bool is_local(ir::NameId variable) const override;

  // hot_code.cpp
  const Instruction* review_loop(const Instruction& loop);
  ir::Optimised* hot_version(ir::Plain& code, std::uint32_t start, unsigned base);
  void check_word(ir::Register subject) noexcept;

  // operations.cpp: the instructions that are too rare or too slow to gain from being in the loop.
  void read_number(Value& out, std::string_view spelling) const;
  void read_in_other_base(const Instruction& short_number);
  void refresh_cached_number(ir::Register cache);
  void raise(const Instruction& power);
  void root(Value& out, const Value& operand, std::size_t scale) const;
  static std::int64_t place_count(const Value& value);
  std::size_t subscript(const Instruction& access);
  void load_element(const Instruction& access, Value& out);
  void store_element(const Instruction& access, const Value& value);
  void add_local_array(ir::Register target, Array* original);
  void print(const Value& value, bool ends_line);
  bool was_void_call(const Instruction& instruction) const;
  void read(const Instruction& instruction);
  void show_watch(const Instruction& instruction);
  const Instruction* run_chain(const Instruction& instruction);
  const Instruction* next_piece();

  // settings.cpp
  std::int64_t setting(syntax::SettingName which) const;
  void store_setting(const Instruction& instruction, syntax::SettingName which);
  std::int64_t within_range(const Instruction& at, syntax::SettingName which);
  void set_scale(std::size_t scale) noexcept {
    settings_.scale = scale;
    storage_.registers()[ir::kScale].replace_word(static_cast<std::int64_t>(scale));
  }
  void set_ibase(unsigned base) noexcept {
    stack_.bottom().base = settings_.ibase = base;
    key_ = generation_ << 8 | base;
  }

  ir::Chunk& running() const { return *stack_.top().running; }

  ir::Program& program_;
  const Configuration& configuration_;
  const ir::Tuning tuning_;
  Host& host_;
  Printer printer_;
  Storage storage_;
  CallStack stack_;
  // The scale is in its register too.
  Settings settings_;
  Library library_;
  // One for each call in progress, under -g.
  std::vector<Settings> saved_settings_;
  std::int64_t history_ = -1;
  bool has_failed_assertion_ = false;
  std::optional<int> exit_status_;

  // A copy of Program::generation(), which cannot change while a block runs.
  std::uint64_t generation_ = 0;
  // The generation and ibase in one word. Together they decide what code a call runs: see CallSite::key.
  std::uint64_t key_ = 0;
  // The instruction that has thrown.
  const Instruction* failed_ = nullptr;
  // An element on its way from an array and back.
  Value element_;
  // The arguments of a call, on their way to a built-in function or to a user's.
  std::vector<const Value*> argument_addresses_;
  std::vector<Value> argument_values_;
};

}  // namespace bc::vm
