#include "check/shell/program.h"

#include "check/check_text.h"
#include "check/shell/stand_ins.h"

namespace bc::check::shell {

Diagnostics check_program(Program program, const Script& script) {
  if (program.text.size() == 0) return {};
  // The last newline may be in the expansion.
  if (program.text.bytes().ends_with(kExpansion)) program.text.push_back('\n');
  const StandIns stand_ins(program.text);
  program.surroundings.unknown_numbers = stand_ins.names();
  if (stand_ins.has_glued_letter()) program.surroundings.follows_unseen_code = true;
  const auto check = [&](std::string_view text) {
    return check_text(text, program.configuration, program.surroundings);
  };

  TextReport report = check(stand_ins.text().bytes());
  if (report.findings.empty() || (program.is_uncertain && !report.parses)) return {};
  if (program.text.has_expansion() && !(report.parses && check(stand_ins.text_with_digits()).parses))
    return {};
  // A string with an expansion may be a format for printf, whose count of arguments is then unknown.
  if (stand_ins.has_one_in_string()) {
    std::erase_if(report.findings, [](const Diagnostic& each) { return each.rule == Rule::Arguments; });
  }
  for (Diagnostic& finding : report.findings) {
    finding.offset = stand_ins.text().origin(finding.offset);
    finding.message = stand_ins.restore(finding.message, script);
    finding.concerns_file = false;
  }
  return std::move(report.findings);
}

}  // namespace bc::check::shell
