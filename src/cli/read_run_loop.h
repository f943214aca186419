// Reads, lowers and runs one execution block after another.
#pragma once

#include <functional>
#include <memory>

#include "check/run_watcher.h"
#include "cli/later_definitions.h"
#include "cli/options/options.h"
#include "cli/reporter.h"
#include "ir/compiler.h"
#include "syntax/block_reader.h"
#include "vm/machine.h"

namespace bc::cli {

class ReadRunLoop final : private vm::Host {
 public:
  // `data` is where read() looks, and may be one of the inputs too.
  ReadRunLoop(const Options& options, syntax::Inputs& inputs, TextReader& data, vm::Sink& out,
              Reporter& reporter);
  ~ReadRunLoop() override;

  // Returns the exit status.
  int run();

  // Reports the problems of an unfinished block while it waits for a line. Returns whether there was a new
  // error among them.
  bool report_problems_so_far();
  // Reads the definitions of these inputs, and runs none of their statements. Returns how many it took.
  // `accepts` sees each one that has no mistake, before it replaces the old one.
  std::size_t load_definitions(syntax::Inputs& inputs, const std::function<bool(ir::Function&)>& accepts);
  vm::Machine& machine() { return machine_; }
  const ir::Program& program() const { return program_; }
  const syntax::BlockReader& reader() const { return reader_; }
  std::int64_t history_limit() const { return machine_.history(); }
  std::uint64_t block_count() const { return block_count_; }
  // Whether input that is asked for now is data for read(), rather than more of the program.
  bool is_running_block() const { return is_running_block_; }

 private:
  void assign(std::string_view name, const Value& value);
  int status();
  // Returns false when bc should end.
  bool take_block();
  bool gives_hints() const;
  // Returns the first error, or null.
  const Diagnostic* report_in_order(Diagnostics& problems);
  // Returns false if one of them drops the block.
  bool report_problems();
  void forget_broken_definition(Offset mistake);
  bool run_block();
  void list_block();
  void list(ir::Plain& code, bool may_repeat);
  void abandon_block(bool was_interrupted);

  TextReader& data() override { return data_; }
  std::string_view later_file_defining(std::string_view function) override {
    return later_definitions_.file_defining(function, reader_.text().locate(0).file);
  }
  void report(const vm::RuntimeProblem& problem) override { reporter_.report(problem); }

  const Options& options_;
  TextReader& data_;
  vm::Sink& out_;
  Reporter& reporter_;
  ir::Program program_;
  syntax::BlockReader reader_;
  Diagnostics problems_;
  check::RunWatcher watcher_;
  ir::Compiler compiler_;
  vm::Machine machine_;
  LaterDefinitions later_definitions_{options_.sources};
  std::uint64_t block_count_ = 0;
  bool has_hints_;
  bool is_running_block_ = false;
};

}  // namespace bc::cli
