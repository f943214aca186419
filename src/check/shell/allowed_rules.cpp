#include "check/shell/allowed_rules.h"

#include "check/directive.h"

namespace bc::check::shell {

AllowedRules::AllowedRules(const Script& script, const SourceText& lines, Diagnostics& problems)
    : lines_(lines) {
  for (const Extent comment : script.comments) {
    const RuleSet allowed = read_directive(comment.in(script.text), comment.start, problems);
    const Location where = lines.locate(comment.start);
    const std::string_view before_sign = where.before.substr(0, where.before.size() - 1);
    const bool stands_alone = before_sign.find_last_not_of(" \t") == std::string_view::npos;
    by_line_[where.line + (stands_alone ? 1 : 0)].add(allowed);
  }
}

RuleSet AllowedRules::on_line_of(Offset offset) const {
  const auto found = by_line_.find(lines_.locate(offset).line);
  return found != by_line_.end() ? found->second : RuleSet();
}

void AllowedRules::silence(Diagnostics& findings, const Invocation& invocation) const {
  RuleSet in_call = on_line_of(invocation.command.words[0].start);
  if (!invocation.feeder.words.empty()) in_call.add(on_line_of(invocation.feeder.words[0].start));
  std::erase_if(findings, [&](const Diagnostic& finding) {
    return finding.is_allowed_by(in_call) || finding.is_allowed_by(on_line_of(finding.offset));
  });
}

}  // namespace bc::check::shell
