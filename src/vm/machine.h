// Runs lowered blocks, and holds the state that outlasts them.
#pragma once

#include <string>
#include <vector>

#include "dialect/configuration.h"
#include "ir/program.h"
#include "number/value/literal.h"
#include "vm/host.h"
#include "vm/io/printer.h"
#include "vm/library.h"
#include "vm/storage.h"

namespace bc::vm {

class Machine {
 public:
  enum class Outcome { Finished, Failed, Halted };

  Machine(const ir::Program& program, const Configuration& configuration, Sink& out, Host& host);

  // A runtime error or an interrupt is reported to the host, and unwinds every call.
  Outcome run(ir::Chunk& block);

  // The status that exit() or a failed assertion has asked for.
  std::optional<int> requested_status() const { return requested_status_; }

  // Between blocks only.
  const Value& variable(ir::NameId name);
  std::size_t array_length(ir::NameId name);
  void assign(ir::Register variable, Value value);
  // After a block that was dropped, so that an else that follows it does not run.
  void forget_open_ifs() noexcept { storage_.registers()[ir::Program::kFailedIf].set_word(0); }
  const Printer& printer() const { return printer_; }

  // The variable `history`: how many lines to remember, or -1 for all.
  std::int64_t history() const { return history_; }

 private:
  using Instruction = ir::Instruction;

  // dispatch.cpp
  struct Loop;
  Outcome dispatch();

  // machine.cpp
  void unwind() noexcept;
  void fail(RuntimeProblem::Kind kind, std::string_view message);
  RuntimeProblem problem(RuntimeProblem::Kind kind, std::string_view message) const;
  void warn(std::string_view message) { host_.report(problem(RuntimeProblem::Kind::Warning, message)); }
  void load_constants(ir::Chunk& chunk, unsigned base);
  std::string spelling(ir::NameId name) const;

  // calls.cpp: the calls that are not plain. call() returns whether it has entered a function.
  bool call(const Instruction& instruction);
  void link(ir::CallSite& site);
  void link_function(ir::CallSite& site, ir::Function& callee);
  bool keeps_library_function(const ir::CallSite& site) const;
  void restore_arrays_and_settings(const ir::Link& link) noexcept;

  // operations.cpp: the instructions that are too rare or too slow to gain from being inline.
  void execute_rare(const Instruction& instruction);
  std::size_t subscript(const Instruction& access);
  void load_element(const Instruction& access, Value& out);
  void store_element(const Instruction& access, const Value& value);
  void raise(const Instruction& instruction);
  void root(Value& out, const Value& operand) const;
  std::int64_t setting(ir::Setting which) const;
  void store_setting(const Instruction& instruction, ir::Setting which);
  std::int64_t clamp_setting(std::string_view name, const Value& value, std::int64_t least,
                             std::int64_t most);
  void remember(const Value& printed);
  void show_watches(const Instruction& instruction);
  void warn_of_large_digit(const Instruction& instruction);
  void warn_of_misspelt_number(const Instruction& instruction);

  // The code that is running.
  ir::Chunk& chunk() const { return storage_.in_call() ? *storage_.frame().link->callee : *block_; }
  DigitRule digit_rule() const {
    return configuration_.clamps_digits ? DigitRule::Clamp : DigitRule::FaceValue;
  }
  void read_literal(Value& out, Offset offset, std::uint32_t length) const {
    parse_literal(out, chunk().text->slice(offset, length), storage_.frame().base, LiteralOrigin::Program,
                  digit_rule());
  }

  const ir::Program& program_;
  const Configuration configuration_;
  Host& host_;
  Printer printer_;
  Storage storage_;
  Settings settings_;
  Library library_;
  // One for each call in progress, under -g.
  std::vector<Settings> saved_settings_;
  std::int64_t history_ = -1;
  bool scale_was_set_ = false;

  ir::Chunk* block_ = nullptr;
  // The program's, which cannot change while a block runs.
  std::uint64_t generation_ = 0;
  // Kept up to date only where something may be reported.
  const Instruction* current_ = nullptr;
  // An element on its way from an array and back.
  Value element_;
  // Those of the latest call to a built-in function.
  std::vector<const Value*> arguments_;
  std::optional<int> requested_status_;
};

}  // namespace bc::vm
