#include "check/check_text.h"

#include <algorithm>
#include <memory>
#include <vector>

#include "check/program/checker.h"

namespace bc::check {
namespace {

class TextSource final : public ByteSource {
 public:
  TextSource(std::string_view text, bool is_file) : rest_(text), is_file_(is_file) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t count = rest_.copy(buffer.data(), buffer.size());
    rest_.remove_prefix(count);
    return count;
  }
  bool is_ready() const override { return true; }
  bool is_file() const override { return is_file_; }

 private:
  std::string_view rest_;
  bool is_file_;
};

class OneText final : public syntax::Inputs {
 public:
  OneText(std::string_view text, bool is_expression)
      : reader_("(text)", std::make_unique<TextSource>(text, !is_expression)),
        is_expression_(is_expression) {}

  TextReader* current() override { return has_ended_ ? nullptr : &reader_; }
  bool advance(bool inside_block) override {
    has_ended_ = true;
    return !inside_block;
  }
  bool runs_up_to_quit() const override { return is_expression_; }

 private:
  TextReader reader_;
  bool is_expression_;
  bool has_ended_ = false;
};

// Turns places in blocks into offsets in the whole text. They come in its order.
class Collector final : public DiagnosticSink {
 public:
  Collector(std::string_view text, Diagnostics& findings) : text_(text), findings_(findings) {}

  void report(std::span<const Diagnostic> problems, const SourceText& block) override {
    for (const Diagnostic& problem : problems) {
      if (problem.was_shown) continue;
      const Location where = block.locate(problem.offset);
      for (; line_ < where.line; ++line_)
        line_start_ = std::min(text_.find('\n', line_start_), text_.size() - 1) + 1;
      findings_.push_back(problem);
      findings_.back().offset =
          static_cast<Offset>(std::min(line_start_ + where.before.size(), text_.size()));
    }
  }

 private:
  std::string_view text_;
  Diagnostics& findings_;
  std::uint32_t line_ = 1;
  std::size_t line_start_ = 0;
};

}  // namespace

TextReport check_text(std::string_view text, const Configuration& configuration,
                      const Surroundings& surroundings) {
  TextReport report;
  OneText inputs(text, surroundings.is_expression);
  Checker checker(inputs, configuration, surroundings);
  while (checker.take_block()) report.parses = report.parses && checker.block_parses();
  checker.finish();
  Collector collector(text, report.findings);
  checker.findings().release(collector, false);
  return report;
}

}  // namespace bc::check
