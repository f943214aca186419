// A problem found in a block before it runs.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "diagnostics/rule.h"
#include "text/source_text.h"

namespace bc {

struct Diagnostic {
  enum class Kind { Error, RefusedExtension, ToleratedExtension, Warning };

  Kind kind;
  Offset offset;
  std::string message;
  // It comes of how the whole file was saved, so it is shown only once.
  bool concerns_file = false;
  // It is not to be shown: it was given out early, or follows from an earlier mistake. An error still fails
  // its block.
  bool was_shown = false;
  Rule rule = Rule::Syntax;

  bool is_error() const { return kind == Kind::Error || kind == Kind::RefusedExtension; }
  bool is_allowed_by(RuleSet allowed) const { return !is_error() && allowed.has(rule); }
};

using Diagnostics = std::vector<Diagnostic>;

inline constexpr std::size_t kLongestQuotation = 40;

// The user's text cut to a length that suits a message.
inline std::string abridge(std::string_view text) {
  const std::string_view head = text.substr(0, kLongestQuotation);
  const std::string_view shown = head.substr(0, head.find_first_of("\r\n"));
  return std::string(shown) + (shown.size() < text.size() ? "..." : "");
}

}  // namespace bc
