// What the bc-check comments of a shell script allow, line by line.
#pragma once

#include <cstdint>
#include <map>

#include "check/shell/script.h"
#include "diagnostics/diagnostic.h"

namespace bc::check::shell {

class AllowedRules {
 public:
  // `lines` holds the script's text. Mistakes in the comments are added to `problems`.
  AllowedRules(const Script& script, const SourceText& lines, Diagnostics& problems);

  // Removes the warnings that are allowed on their own line, or on that of bc or of the command that feeds
  // it: a line that ends in a backslash, or inside quotes, has no room for a comment.
  void silence(Diagnostics& findings, const Invocation& invocation) const;

 private:
  RuleSet on_line_of(Offset offset) const;

  const SourceText& lines_;
  std::map<std::uint32_t, RuleSet> by_line_;
};

}  // namespace bc::check::shell
