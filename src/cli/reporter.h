// Diagnostics as the user sees them.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "syntax/diagnostic.h"
#include "vm/host.h"

namespace bc::cli {

struct ReportStyle {
  // FILE:LINE:COLUMN: error: ..., as editors and build tools expect from --check.
  bool like_a_compiler = false;
  // The source line and a caret under each message.
  bool shows_source = false;
  bool colour = false;
};

class Reporter {
 public:
  Reporter(vm::Sink& errors, ReportStyle style) : errors_(errors), style_(style) {}

  // The problems are in the order of the text.
  void report(std::span<const syntax::Diagnostic> problems, const syntax::SourceText& text);
  void report(const vm::RuntimeProblem& problem);
  // For a failure that has no place in the text.
  void report_error(std::string_view message);

  bool has_reported_error() const { return has_reported_error_; }

 private:
  void show(const std::string& heading, bool is_error, std::string_view message,
            const syntax::Location& where);

  vm::Sink& errors_;
  ReportStyle style_;
  bool has_reported_error_ = false;
  std::optional<std::string_view> file_remarked_on_;
};

}  // namespace bc::cli
