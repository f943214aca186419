#include "cli/reporter.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "cli/options/options.h"
#include "text/encoding.h"

namespace bc::cli {
namespace {

constexpr std::string_view kRed = "\033[1;31m";
constexpr std::string_view kMagenta = "\033[1;35m";
constexpr std::string_view kCyan = "\033[1;36m";
constexpr std::string_view kPlain = "\033[0m";

// Counts on from the previous problem, so that many on one long line take linear time.
class ColumnCounter {
 public:
  std::size_t column(const Location& where) {
    if (where.before.data() != counted_.data()) *this = {};
    characters_ += character_count(where.before.substr(counted_.size()));
    counted_ = where.before;
    return characters_ + 1;
  }

 private:
  std::string_view counted_;
  std::size_t characters_ = 0;
};

// Gathers one message on the stack, so that it takes one write and no memory, which may have run out.
class Message {
 public:
  // It starts with its heading, in this colour.
  Message(vm::Sink& sink, const ReportStyle& style, std::string_view colour)
      : sink_(sink), style_(style), colour_(style.colour ? colour : "") {
    *this << colour_;
  }

  Message& operator<<(std::string_view text) {
    for (const char c : text) put(c);
    return *this;
  }
  Message& operator<<(std::uint64_t number) {
    std::array<char, 20> digits{};
    const char* const end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    return *this << std::string_view(digits.data(), end);
  }

  Message& name(std::string_view name) {
    return *this << name.substr(0, kLongestQuotation) << (name.size() > kLongestQuotation ? "..." : "");
  }
  void send() { sink_.write({buffer_.data(), std::exchange(size_, 0)}); }

  void finish(std::string_view text, const Location& where = {}, std::string_view rule = {}) {
    const std::string_view plain = style_.colour ? kPlain : "";
    *this << plain << " " << text;
    if (!rule.empty()) *this << " [" << rule << "]";
    *this << "\n";
    if (style_.shows_source && where.line != 0) {
      quote(where);
      *this << colour_ << "^" << plain << "\n";
    }
    send();
  }

 private:
  // The line around the place, cut to fit a terminal, and then the indentation of the caret.
  void quote(const Location& where) {
    constexpr std::size_t kLongestBefore = 48;
    constexpr std::size_t kLongestAfter = 22;
    std::string_view before =
        where.before.substr(where.before.size() - std::min(where.before.size(), kLongestBefore));
    while (!before.empty() && is_continuation_byte(before[0])) before.remove_prefix(1);
    std::size_t end = std::min(where.rest.size(), kLongestAfter + kLongestBefore - before.size());
    while (end > 0 && end < where.rest.size() && is_continuation_byte(where.rest[end])) --end;

    const std::string_view margin = before.size() < where.before.size() ? "  ..." : "  ";
    for (const std::string_view part : {margin, before, where.rest.substr(0, end)}) {
      for (const char c : part) put(static_cast<unsigned char>(c) < ' ' || c == '\x7F' ? ' ' : c);
    }
    *this << (end < where.rest.size() ? "...\n" : "\n");
    for (std::size_t count = margin.size() + character_count(before); count != 0; --count) put(' ');
  }
  void put(char c) {
    if (size_ == buffer_.size()) send();
    buffer_[size_++] = c;
  }

  vm::Sink& sink_;
  const ReportStyle& style_;
  std::string_view colour_;
  std::array<char, 1024> buffer_{};
  std::size_t size_ = 0;
};

}  // namespace

void Reporter::report(std::span<const Diagnostic> problems, const SourceText& text) {
  ColumnCounter columns;
  for (const Diagnostic& problem : problems) {
    (problem.is_error() ? has_reported_error_ : has_reported_warning_) = true;
    if (problem.was_shown) continue;
    const Location where = text.locate(problem.offset);
    if (problem.concerns_file && std::exchange(file_remarked_on_, where.file) == where.file) continue;
    Message message(errors_, style_, problem.is_error() ? kRed : kMagenta);
    message << where.file << (style_.like_a_compiler ? ":" : " ") << where.line << ":";
    if (style_.like_a_compiler) {
      message << columns.column(where) << (problem.is_error() ? ": error:" : ": warning:");
    } else if (problem.kind != Diagnostic::Kind::Error) {
      message << (problem.is_error() ? " Error:" : " (Warning)");
    }
    message.finish(problem.message, where, style_.like_a_compiler ? name_of(problem.rule) : "");
  }
}

void Reporter::report(const vm::RuntimeProblem& problem) {
  const bool is_error = problem.kind != vm::RuntimeProblem::Kind::Warning;
  has_reported_error_ = has_reported_error_ || is_error;
  const vm::CallPlace& innermost = problem.calls.front();
  Message message(errors_, style_, is_error ? kRed : kMagenta);
  message << (is_error ? "Runtime error" : "Runtime warning") << " (func=";
  message.name(innermost.function) << ", line=" << innermost.location.line << "):";
  message.finish(problem.message, innermost.location);

  const auto is_in_named_file = [](const vm::CallPlace& place) {
    return place.location.file != kStandardInputName && place.location.file != kExpressionName;
  };
  // The list of calls is shown only if it adds something: the name of a file, or callers of the quoted line.
  const bool is_wanted = (style_.shows_source && problem.calls.size() > 1) ||
                         std::ranges::any_of(problem.calls, is_in_named_file);
  if (!is_error || !is_wanted) return;
  for (const vm::CallPlace& place : problem.calls) {
    if (place.omitted != 0) message << "  ... " << place.omitted << " more calls\n";
    (message << "  in ").name(place.function)
        << " at " << place.location.file << ":" << place.location.line << "\n";
  }
  message.send();
}

void Reporter::report_error(std::string_view text) {
  has_reported_error_ = true;
  (Message(errors_, style_, kRed) << "bc:").finish(text);
}

void Reporter::hint(std::string_view text) {
  (Message(errors_, style_, kCyan) << "hint:").finish(text);
}

}  // namespace bc::cli
