// --check for the shell scripts among its inputs.
#pragma once

#include "cli/options/options.h"
#include "cli/reporter.h"
#include "syntax/inputs.h"

namespace bc::cli {

// Passes on the inputs that are bc. Each shell script is checked in its turn instead, and left out.
class ShellScriptFilter final : public syntax::Inputs {
 public:
  ShellScriptFilter(syntax::Inputs& inputs, const Options& options, Reporter& reporter)
      : inputs_(inputs), options_(options), reporter_(reporter) {}

  TextReader* current() override;
  bool advance(bool inside_block) override { return inputs_.advance(inside_block); }
  bool runs_up_to_quit() const override { return inputs_.runs_up_to_quit(); }

 private:
  bool is_unread_script(TextReader& reader) const;
  void check_script(TextReader& reader);

  syntax::Inputs& inputs_;
  const Options& options_;
  Reporter& reporter_;
};

}  // namespace bc::cli
