// Standard input where it and standard output are a terminal.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "cli/workspace.h"
#include "terminal/session.h"

namespace bc::cli {

class TerminalInput final : public ByteSource {
 public:
  explicit TerminalInput(StandardOutput& out) : out_(out) {}
  ~TerminalInput() override { out_.set_screen(nullptr); }

  // Call before the first read. The constructor cannot do this, since the loop is built from this input.
  void attach(const Options& options, ReadRunLoop& loop, Reporter& reporter);

  std::size_t read(std::span<char> buffer) override;
  bool goes_on_after_end() const override {
    return block_of_ended_read_ && *block_of_ended_read_ != loop_->block_count();
  }

 private:
  std::string read_line();

  StandardOutput& out_;
  ReadRunLoop* loop_ = nullptr;
  std::unique_ptr<LoopWorkspace> workspace_;
  std::unique_ptr<terminal::Session> session_;
  // Ctrl-D at read() ends the input for that block alone.
  std::optional<std::uint64_t> block_of_ended_read_;
  // The part of the latest line that read() has yet to hand on.
  std::string unread_;
};

}  // namespace bc::cli
