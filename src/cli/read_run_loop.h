// Reads, lowers and runs one execution block after another.
#pragma once

#include "cli/options.h"
#include "cli/reporter.h"
#include "ir/lower.h"
#include "syntax/block_reader.h"
#include "vm/machine.h"

namespace bc::cli {

class BlockListener {
 public:
  virtual ~BlockListener() = default;
  // Sees the text of each block before it runs. Returns true if it has dealt with the block itself.
  virtual bool answers(std::string_view text, bool is_from_standard_input) = 0;
};

class ReadRunLoop final : private vm::Host {
 public:
  // `data` is where read() looks, and may be one of the inputs too.
  ReadRunLoop(const Options& options, syntax::Inputs& inputs, syntax::TextReader& data, vm::Sink& out,
              Reporter& reporter);

  // Returns the exit status.
  int run();

  void set_listener(BlockListener* listener) { listener_ = listener; }
  const ir::Program& program() const { return program_; }
  const syntax::BlockReader& reader() const { return reader_; }
  std::int64_t history_limit() const { return machine_.history(); }
  // Tells a read() from the reading of the program.
  bool is_running_block() const { return is_running_block_; }

 private:
  void assign(std::string_view name, const Value& value);
  int status();
  // Returns false when bc should end.
  bool take_block();
  void forget_broken_definition(const syntax::Block& block, syntax::Offset mistake);
  void list_block();

  syntax::TextReader& data() override { return data_; }
  void report(const vm::RuntimeProblem& problem) override { reporter_.report(problem); }

  const Options& options_;
  syntax::Inputs& inputs_;
  syntax::TextReader& data_;
  vm::Sink& out_;
  Reporter& reporter_;
  ir::Program program_;
  syntax::BlockReader reader_;
  syntax::Diagnostics problems_;
  ir::LoweredBlock lowered_;
  vm::Machine machine_;
  BlockListener* listener_ = nullptr;
  bool is_running_block_ = false;
};

}  // namespace bc::cli
