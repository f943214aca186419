// Files, expressions and standard input, opened in their turn.
#pragma once

#include <memory>
#include <optional>
#include <span>

#include "cli/options/options.h"
#include "cli/output.h"
#include "syntax/inputs.h"

namespace bc::cli {

// Flushes standard output before each read, since the read may wait. Throws FatalError if it fails.
// If `is_interruptible`, an interrupt ends the wait by throwing Interrupted.
class DescriptorSource final : public ByteSource {
 public:
  DescriptorSource(int descriptor, std::string_view name, StandardOutput& out, bool is_interruptible)
      : descriptor_(descriptor), name_(name), out_(out), is_interruptible_(is_interruptible) {}
  ~DescriptorSource() override;

  std::size_t read(std::span<char> buffer) override;
  bool is_ready() const override;

 private:
  int descriptor_;
  std::string_view name_;
  StandardOutput& out_;
  bool is_interruptible_;
};

class InputQueue final : public syntax::Inputs {
 public:
  struct Rules {
    // Whether a block left open at the end of one source goes on in the next, as in GNU bc.
    bool joins_files;
    bool joins_standard_input;
    bool is_interruptible;
  };

  InputQueue(std::span<const SourceName> sources, TextReader& standard_input, StandardOutput& out,
             Rules rules)
      : sources_(sources), standard_input_(standard_input), out_(out), rules_(rules) {}

  // Throws FatalError for a file that cannot be read.
  TextReader* current() override { return current_ != nullptr ? current_ : open_next(); }
  bool advance(bool inside_block) override;
  bool runs_up_to_quit() const override { return !sources_.empty() && sources_.front().is_script; }

 private:
  TextReader* open_next();

  std::span<const SourceName> sources_;
  TextReader& standard_input_;
  StandardOutput& out_;
  Rules rules_;
  std::optional<TextReader> opened_;
  TextReader* current_ = nullptr;
  // The source before the current one ended inside a block.
  bool continues_block_ = false;
};

}  // namespace bc::cli
