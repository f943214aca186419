#include "cli/reporter.h"

#include <algorithm>
#include <utility>

#include "syntax/encoding.h"

namespace bc::cli {
namespace {

using syntax::Diagnostic;

constexpr std::string_view kRed = "\033[1;31m";
constexpr std::string_view kMagenta = "\033[1;35m";
constexpr std::string_view kPlain = "\033[0m";

// The line around the place, cut to fit a terminal, and then the indentation of the caret.
std::string quote_source(const syntax::Location& where) {
  constexpr std::size_t kLongestBefore = 48;
  constexpr std::size_t kLongestAfter = 22;
  std::string_view before =
      where.before.substr(where.before.size() - std::min(where.before.size(), kLongestBefore));
  while (!before.empty() && syntax::is_continuation_byte(before[0])) before.remove_prefix(1);
  std::size_t end = std::min(where.rest.size(), kLongestAfter + kLongestBefore - before.size());
  while (end > 0 && end < where.rest.size() && syntax::is_continuation_byte(where.rest[end])) --end;

  std::string line = before.size() < where.before.size() ? "  ..." : "  ";
  line += before;
  const std::size_t indentation = syntax::character_count(line);
  line.append(where.rest.substr(0, end)).append(end < where.rest.size() ? "..." : "");
  std::ranges::replace_if(
      line, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return line + "\n" + std::string(indentation, ' ');
}

// Counts on from the previous problem, so that many on one long line take linear time.
class ColumnCounter {
 public:
  std::size_t column(const syntax::Location& where) {
    if (where.before.data() != counted_.data()) *this = {};
    characters_ += syntax::character_count(where.before.substr(counted_.size()));
    counted_ = where.before;
    return characters_ + 1;
  }

 private:
  std::string_view counted_;
  std::size_t characters_ = 0;
};

}  // namespace

void Reporter::report(std::span<const Diagnostic> problems, const syntax::SourceText& text) {
  ColumnCounter columns;
  for (const Diagnostic& problem : problems) {
    if (problem.was_shown) continue;
    const syntax::Location where = text.locate(problem.offset);
    if (problem.concerns_file && std::exchange(file_remarked_on_, where.file) == where.file) continue;
    std::string heading(where.file);
    heading.append(style_.like_a_compiler ? ":" : " ").append(std::to_string(where.line)).append(":");
    if (style_.like_a_compiler) {
      heading.append(std::to_string(columns.column(where)))
          .append(problem.is_error() ? ": error:" : ": warning:");
    } else if (problem.kind != Diagnostic::Kind::Error) {
      heading += problem.is_error() ? " Error:" : " (Warning)";
    }
    show(heading, problem.is_error(), problem.message, where);
  }
}

void Reporter::report(const vm::RuntimeProblem& problem) {
  const bool is_error = problem.kind != vm::RuntimeProblem::Kind::Warning;
  show(std::string(is_error ? "Runtime error" : "Runtime warning") + " (func=" +
           syntax::abridge(problem.function) + ", line=" + std::to_string(problem.location.line) + "):",
       is_error, problem.message, problem.location);
}

void Reporter::report_error(std::string_view message) {
  show("bc:", true, message, {});
}

void Reporter::show(const std::string& heading, bool is_error, std::string_view message,
                    const syntax::Location& where) {
  has_reported_error_ = has_reported_error_ || is_error;
  const auto highlight = [&](const std::string& text) {
    return style_.colour ? std::string(is_error ? kRed : kMagenta).append(text).append(kPlain) : text;
  };
  std::string text = highlight(heading).append(" ").append(message).append("\n");
  if (style_.shows_source && where.line != 0)
    text.append(quote_source(where)).append(highlight("^")).append("\n");
  errors_.write(text);
}

}  // namespace bc::cli
