#include "cli/checking/shell_scripts.h"

#include <algorithm>
#include <iterator>
#include <new>

#include "check/shell/allowed_rules.h"
#include "cli/checking/shell_call.h"
#include "cli/inputs.h"

namespace bc::cli {
namespace {

namespace shell = check::shell;

// Up to the first null byte, since an installer may carry an archive after its last command.
SourceText read_lines(TextReader& reader) {
  SourceText lines;
  std::uint32_t count = 0;
  while (const std::optional<Offset> start = reader.append_line(lines.bytes())) {
    // To a shell, a lone carriage return ends no line.
    if (*start == 0 || lines.slice(*start - 1, 1) == "\n") lines.start_line(*start, reader.name(), ++count);
    if (lines.from(*start).find('\0') != std::string_view::npos) break;
  }
  return lines;
}

// In the order of the script.
Diagnostics findings_in(const SourceText& lines, const Configuration& checking) {
  const shell::Script script = shell::read_script(lines.from(0));
  Diagnostics findings;
  const shell::AllowedRules allowed(script, lines, findings);
  for (const shell::Invocation& invocation : script.invocations) {
    Diagnostics in_call = check_shell_call(invocation, script, checking);
    allowed.silence(in_call, invocation);
    std::ranges::move(in_call, std::back_inserter(findings));
  }
  std::erase_if(findings, [&](const Diagnostic& each) { return each.is_allowed_by(checking.rules.allowed); });
  // printf may give one piece of its format to bc many times.
  const auto identity = [](const Diagnostic& each) { return std::pair(each.offset, each.rule); };
  std::ranges::stable_sort(findings, {}, identity);
  const auto is_repeated = [&](const Diagnostic& a, const Diagnostic& b) {
    return identity(a) == identity(b);
  };
  findings.erase(std::unique(findings.begin(), findings.end(), is_repeated), findings.end());
  return findings;
}

}  // namespace

TextReader* ShellScriptFilter::current() {
  for (;; inputs_.advance(false)) {
    if (options_.fail_fast && reporter_.has_reported_error()) return nullptr;
    TextReader* const reader = inputs_.current();
    if (reader == nullptr || !is_unread_script(*reader)) return reader;
    try {
      check_script(*reader);
    } catch (const std::bad_alloc&) {
      reporter_.report_error("Out of memory: a shell script is too large to check, and is skipped");
    }
  }
}

bool ShellScriptFilter::is_unread_script(TextReader& reader) const {
  const bool is_typed = options_.is_at_terminal && reader.name() == kStandardInputName;
  if (reader.line_number() != 0 || is_typed) return false;
  return shell::is_script_name(reader.name()) || shell::is_script_heading(reader.peek_line());
}

void ShellScriptFilter::check_script(TextReader& reader) {
  const SourceText lines = read_lines(reader);
  const Diagnostics findings = findings_in(lines, options_.machine);
  const auto first_error = std::ranges::find_if(findings, &Diagnostic::is_error);
  const bool stops_early = options_.fail_fast && first_error != findings.end();
  reporter_.report({findings.begin(), stops_early ? first_error + 1 : findings.end()}, lines);
}

}  // namespace bc::cli
