// Files, expressions and standard input, opened in their turn.
#pragma once

#include <memory>
#include <optional>
#include <span>

#include "cli/options.h"
#include "cli/output.h"
#include "syntax/lexer.h"

namespace bc::cli {

// Flushes standard output before each read, since the read may wait. Throws FatalError if it fails.
class DescriptorSource final : public syntax::ByteSource {
 public:
  DescriptorSource(int descriptor, std::string_view name, StandardOutput& out)
      : descriptor_(descriptor), name_(name), out_(out) {}
  ~DescriptorSource() override;

  std::size_t read(std::span<char> buffer) override;

 private:
  int descriptor_;
  std::string_view name_;
  StandardOutput& out_;
};

inline constexpr std::string_view kStandardInputName = "(standard_in)";

class InputQueue final : public syntax::Inputs {
 public:
  // If `joins_sources`, a block left open at the end of one goes on in the next, as in GNU bc.
  InputQueue(std::span<const SourceName> sources, syntax::TextReader& standard_input, StandardOutput& out,
             bool joins_sources)
      : sources_(sources), standard_input_(standard_input), out_(out), joins_sources_(joins_sources) {}

  // Throws FatalError for a file that cannot be read.
  syntax::TextReader* current() override { return current_ != nullptr ? current_ : open_next(); }
  bool advance(bool inside_block) override;

 private:
  syntax::TextReader* open_next();

  std::span<const SourceName> sources_;
  syntax::TextReader& standard_input_;
  StandardOutput& out_;
  bool joins_sources_;
  std::optional<syntax::TextReader> opened_;
  syntax::TextReader* current_ = nullptr;
};

}  // namespace bc::cli
