// Diagnostics as the user sees them. Reporting needs no memory.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "diagnostics/diagnostic.h"
#include "diagnostics/diagnostic_sink.h"
#include "vm/host.h"

namespace bc::cli {

struct ReportStyle {
  // FILE:LINE:COLUMN: error: ... [rule], as editors and build tools expect from --check.
  bool like_a_compiler = false;
  // The source line and a caret under each message.
  bool shows_source = false;
  bool colour = false;
};

class Reporter final : public DiagnosticSink {
 public:
  Reporter(vm::Sink& errors, ReportStyle style) : errors_(errors), style_(style) {}

  void report(std::span<const Diagnostic> problems, const SourceText& text) override;
  void report(const vm::RuntimeProblem& problem);
  // For a failure that has no place in the text.
  void report_error(std::string_view text);
  void hint(std::string_view text);

  bool has_reported_error() const { return has_reported_error_; }
  // Counts only warnings about the text, and not runtime warnings.
  bool has_reported_warning() const { return has_reported_warning_; }

 private:
  vm::Sink& errors_;
  ReportStyle style_;
  bool has_reported_error_ = false;
  bool has_reported_warning_ = false;
  std::optional<std::string_view> file_remarked_on_;
};

}  // namespace bc::cli
