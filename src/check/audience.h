#pragma once

#include <span>

#include "syntax/diagnostic.h"

namespace bc::check {

// Where findings go.
class Audience {
 public:
  virtual ~Audience() = default;
  // The problems are in the order of the text.
  virtual void report(std::span<const syntax::Diagnostic> problems, const syntax::SourceText& text) = 0;
};

}  // namespace bc::check
