// Reads, lowers and runs one execution block after another.
#pragma once

#include "cli/options.h"
#include "cli/reporter.h"
#include "ir/lower.h"
#include "syntax/block_reader.h"
#include "vm/machine.h"

namespace bc::cli {

class ReadRunLoop final : private vm::Host {
 public:
  // `data` is where read() looks, and may be one of the inputs too.
  ReadRunLoop(const Options& options, syntax::Inputs& inputs, syntax::TextReader& data, vm::Sink& out,
              Reporter& reporter);

  // Returns the exit status.
  int run();

 private:
  // Returns false when bc should end.
  bool take_block();
  void forget_broken_definition(const syntax::Block& block);
  void list_block();

  syntax::TextReader& data() override { return data_; }
  void report(const vm::RuntimeProblem& problem) override { reporter_.report(problem); }

  const Options& options_;
  syntax::TextReader& data_;
  vm::Sink& out_;
  Reporter& reporter_;
  ir::Program program_;
  syntax::BlockReader reader_;
  syntax::Diagnostics problems_;
  ir::LoweredBlock lowered_;
  vm::Machine machine_;
};

}  // namespace bc::cli
