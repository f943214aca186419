// Runs bc from a string to strings, with no process and no files.
#pragma once

#include <algorithm>
#include <memory>
#include <string>

#include "cli/checking/check_loop.h"
#include "cli/read_run_loop.h"

namespace bc::test {

// Hands out its text a few bytes at a time, as a slow pipe would.
class TrickleSource final : public ByteSource {
 public:
  TrickleSource(std::string_view text, std::size_t step) : text_(text), step_(step) {}
  std::size_t read(std::span<char> buffer) override {
    const std::size_t count = text_.copy(buffer.data(), std::min(step_, buffer.size()));
    text_.remove_prefix(count);
    return count;
  }

 private:
  std::string_view text_;
  std::size_t step_;
};

class OneInput final : public syntax::Inputs {
 public:
  explicit OneInput(TextReader& reader) : reader_(&reader) {}
  TextReader* current() override { return reader_; }
  bool advance(bool /*inside_block*/) override {
    reader_ = nullptr;
    return true;
  }

 private:
  TextReader* reader_;
};

// Keeps the start of what it is given.
struct StringSink final : vm::Sink {
  static constexpr std::size_t kKept = 20000;
  StringSink() { text.reserve(kKept); }
  void write(std::string_view bytes) override { text += bytes.substr(0, kKept - text.size()); }
  std::string text;
};

struct Transcript {
  std::string output;
  std::string errors;
  int status;

  bool operator==(const Transcript&) const = default;
};

inline Transcript run_in_memory(std::unique_ptr<ByteSource> program, const cli::Options& options,
                                cli::ReportStyle style, std::string_view name = cli::kStandardInputName) {
  TextReader reader(name, std::move(program));
  OneInput inputs(reader);
  StringSink out;
  StringSink errors;
  cli::Reporter reporter(errors, style);
  const int status = options.action == cli::Options::Action::Check
                         ? cli::check_inputs(options, inputs, reporter)
                         : cli::ReadRunLoop(options, inputs, reader, out, reporter).run();
  return {std::move(out.text), std::move(errors.text), status};
}

inline Transcript run_in_memory(std::string_view program, const cli::Options& options = {},
                                std::size_t bytes_per_read = std::string_view::npos,
                                cli::ReportStyle style = {}) {
  return run_in_memory(std::make_unique<TrickleSource>(program, bytes_per_read), options, style);
}

}  // namespace bc::test
