// Runs lowered blocks, and holds the state that outlasts them.
#pragma once

#include <string>
#include <vector>

#include "ir/program.h"
#include "vm/builtins.h"
#include "vm/host.h"
#include "vm/printer.h"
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
        settings_(configuration.initial) {}

  // A runtime error or an interrupt is reported to the host, and unwinds every call.
  Outcome run(ir::Chunk& block);

  // The variable `history`: how many lines to remember, or -1 for all.
  std::int64_t history() const { return history_; }

 private:
  using Instruction = ir::Instruction;

  struct KnownBuiltin {
    const Builtin* builtin = nullptr;
    std::string shape;
  };

  // dispatch.cpp
  Outcome dispatch();

  // machine.cpp
  void fail(RuntimeProblem::Kind kind, std::string_view message);
  RuntimeProblem problem(RuntimeProblem::Kind kind, std::string_view message) const;
  void warn(std::string_view message) { host_.report(problem(RuntimeProblem::Kind::Warning, message)); }
  const KnownBuiltin& find_builtin(ir::NameId name);
  void load_constants(unsigned base);
  void save_settings();
  // Returns false if the user has no such function.
  bool link(ir::CallSite& site) const;
  [[noreturn]] void refuse_arguments(const ir::CallSite& site, std::string_view shape) const;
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
  void print(const Value& value);
  std::int64_t random();
  void warn_of_misspelt_number(const Instruction& instruction);

  const ir::Program& program_;
  const Configuration configuration_;
  Host& host_;
  Printer printer_;
  Storage storage_;
  Settings settings_;
  // One for each call in progress, under -g.
  std::vector<Settings> saved_settings_;
  std::int64_t history_ = -1;
  std::uint64_t random_state_ = 0;
  // By name, once called.
  std::vector<KnownBuiltin> builtins_;

  ir::Chunk* chunk_ = nullptr;
  // Kept up to date only where something may be reported.
  const Instruction* current_ = nullptr;
  bool returned_nothing_ = false;
};

}  // namespace bc::vm
