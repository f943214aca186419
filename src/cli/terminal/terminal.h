// bc with a person in front of it: made only when standard input and output are both terminals.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>

#include "cli/options.h"
#include "cli/output.h"
#include "cli/read_run_loop.h"
#include "cli/terminal/completion.h"
#include "cli/terminal/line_reader.h"
#include "cli/terminal/mode.h"
#include "cli/terminal/screen.h"

namespace bc::cli {

// The source of standard input. It leaves the terminal's settings alone until the first read.
class Terminal final : public syntax::ByteSource, private BlockListener {
 public:
  Terminal(const Options& options, StandardOutput& out);
  ~Terminal() override;

  // Must come before the first read.
  void attend(ReadRunLoop& loop);
  std::size_t read(std::span<char> buffer) override;

 private:
  bool answers(std::string_view text, bool is_from_standard_input) override;
  std::string read_line();

  const Options& options_;
  StandardOutput& out_;
  Screen screen_;
  TerminalMode mode_;
  const ReadRunLoop* loop_ = nullptr;
  std::optional<Vocabulary> vocabulary_;
  std::unique_ptr<LineReader> reader_;
  bool owes_banner_;
  std::string line_;
  std::size_t line_position_ = 0;
};

}  // namespace bc::cli
