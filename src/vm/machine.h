// Runs lowered blocks, and holds the state that outlasts them.
#pragma once

#include <string>
#include <vector>

#include "ir/program.h"
#include "number/value/literal.h"
#include "vm/host.h"
#include "vm/io/printer.h"
#include "vm/library/library.h"
#include "vm/settings.h"
#include "vm/storage.h"

namespace bc::vm {

class Machine {
 public:
  enum class Outcome { Finished, Failed, Halted };

  Machine(const ir::Program& program, const Configuration& configuration, Sink& out, Host& host)
      : program_(program),
        configuration_(configuration),
        host_(host),
        printer_(out, configuration),
        storage_(program),
        settings_(configuration.initial),
        library_({program, configuration_, settings_, printer_, host, storage_}) {
    storage_.grow();
  }

  // A runtime error or an interrupt is reported to the host, and unwinds every call.
  Outcome run(ir::Chunk& block);

  // Between blocks only.
  void assign(ir::Register variable, Value value);
  // After a block that was dropped, so that an else that follows it does not run.
  void forget_open_ifs() noexcept { storage_.registers()[ir::Program::kFailedIf].set_word(0); }
  const Printer& printer() const { return printer_; }

  // The variable `history`: how many lines to remember, or -1 for all.
  std::int64_t history() const { return history_; }

 private:
  using Instruction = ir::Instruction;

  // dispatch.cpp
  Outcome dispatch();

  // machine.cpp
  void fail(RuntimeProblem::Kind kind, std::string_view message);
  RuntimeProblem problem(RuntimeProblem::Kind kind, std::string_view message) const;
  void warn(std::string_view message) { host_.report(problem(RuntimeProblem::Kind::Warning, message)); }
  void load_constants(unsigned base);
  void save_settings();
  // Returns false if the user has no such function.
  bool link(ir::CallSite& site) const;
  bool keeps_library_function(const ir::CallSite& site) const;
  void call_builtin(const ir::CallSite& site, Value& result);
  std::string spelling(ir::NameId name) const;

  // operations.cpp: the instructions that are too rare or too slow to gain from being inline.
  void execute_rare(const Instruction& instruction);
  std::size_t subscript(const Value& value, ir::NameId array) const;
  void raise(Value& out, const Value& base, const Value& exponent);
  void root(Value& out, const Value& operand) const;
  std::int64_t setting(ir::Setting which) const;
  void store_setting(ir::Setting which, const Value& value);
  std::int64_t clamp_setting(std::string_view name, const Value& value, std::int64_t least,
                             std::int64_t most);
  void remember(const Value& printed);
  void show_watches(const Instruction& instruction);
  DigitRule digit_rule() const {
    return configuration_.clamps_digits ? DigitRule::Clamp : DigitRule::FaceValue;
  }
  void warn_of_misspelt_number(const Instruction& instruction);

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

  ir::Chunk* chunk_ = nullptr;
  // Kept up to date only where something may be reported.
  const Instruction* current_ = nullptr;
  bool returned_nothing_ = false;
  bool scale_was_set_ = false;
};

}  // namespace bc::vm
