#pragma once

#include <span>

#include "diagnostics/diagnostic.h"

namespace bc {

// Where findings go.
class DiagnosticSink {
 public:
  virtual ~DiagnosticSink() = default;
  // The problems are in the order of the text.
  virtual void report(std::span<const Diagnostic> problems, const SourceText& text) = 0;
};

}  // namespace bc
