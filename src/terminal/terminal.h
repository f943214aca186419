// bc with a person in front of it: made only when standard input and output are both terminals.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "cli/options.h"
#include "cli/output.h"
#include "cli/read_run_loop.h"
#include "terminal/completion.h"
#include "terminal/line_reader.h"
#include "terminal/mode.h"
#include "terminal/screen.h"

namespace bc::cli {

// The source of standard input. It leaves the terminal's settings alone until the first read.
class Terminal final : public ByteSource {
 public:
  Terminal(const Options& options, StandardOutput& out);
  ~Terminal() override;

  // Must come before the first read.
  void attend(ReadRunLoop& loop);
  std::size_t read(std::span<char> buffer) override;
  bool goes_on_after_end() const override {
    return block_of_ended_read_ && *block_of_ended_read_ != loop_->block_count();
  }

 private:
  std::string read_data();
  std::string read_program();
  std::string read_line(std::string_view marker);

  const Options& options_;
  StandardOutput& out_;
  Screen screen_;
  TerminalMode mode_;
  ReadRunLoop* loop_ = nullptr;
  std::optional<Vocabulary> vocabulary_;
  std::unique_ptr<LineReader> reader_;
  bool owes_banner_;
  // Ctrl-D at read() ends the input for that block alone.
  std::optional<std::uint64_t> block_of_ended_read_;
  // The latest, of which the reader has had the first line_position_ bytes.
  std::string line_;
  std::size_t line_position_ = 0;
};

}  // namespace bc::cli
