#include "check/program/findings.h"

#include <algorithm>
#include <utility>

namespace bc::check {

void Findings::start_block(const SourceText& text) {
  current_ = &text;
  // Several blocks on one line share a copy of it.
  if (kept_ && (text.block_start() == 0 || kept_->source.end() != text.end())) kept_.reset();
  ++block_number_;
}

Place Findings::place(Offset offset) {
  if (!kept_)
    kept_ = std::make_shared<const Place::Text>(Place::Text{current_->lines_of_block(), block_number_});
  return {kept_, offset};
}

void Findings::allow(TextRange comment, RuleSet rules) {
  const auto is_blank = [](std::string_view text) { return text.find_first_not_of(" \t") == text.npos; };
  const Location first = current_->locate(comment.offset);
  const Location last = current_->locate(comment.offset + comment.length - 1);
  allowed_by_line_[{first.file, first.line}].add(rules);
  // Several such comments may stand above one line.
  rules = allowed_by_line_[{first.file, first.line}];
  const bool is_alone = is_blank(first.before) && (last.rest.empty() || is_blank(last.rest.substr(1)));
  allowed_by_line_[{last.file, last.line + (is_alone ? 1 : 0)}].add(rules);
}

void Findings::add(const Place& place, Rule rule, Verdict verdict) {
  if (verdict.message.empty() || (verdict.subject && !subjects_.emplace(rule, *verdict.subject).second))
    return;
  const auto kind = verdict.severity == Severity::Error ? Diagnostic::Kind::Error : Diagnostic::Kind::Warning;
  held_.push_back(
      {place.text,
       {.kind = kind, .offset = place.offset, .message = std::move(verdict.message), .rule = rule}});
}

bool Findings::is_allowed(const Finding& finding) const {
  const Location where = finding.text->source.locate(finding.problem.offset);
  const auto here = allowed_by_line_.find({where.file, where.line});
  return finding.problem.is_allowed_by(allowed_) ||
         (here != allowed_by_line_.end() && finding.problem.is_allowed_by(here->second));
}

void Findings::release(DiagnosticSink& sink, bool stops_at_error) {
  std::vector<Finding> found = std::exchange(held_, {});
  std::erase_if(found, [this](const Finding& each) { return is_allowed(each); });
  std::ranges::stable_sort(
      found, {}, [](const Finding& each) { return std::pair(each.text->block_number, each.problem.offset); });
  Diagnostics of_one_block;
  for (std::size_t i = 0; i < found.size(); ++i) {
    of_one_block.push_back(std::move(found[i].problem));
    if (stops_at_error && of_one_block.back().is_error()) found.resize(i + 1);
    if (i + 1 < found.size() && found[i + 1].text == found[i].text) continue;
    sink.report(of_one_block, found[i].text->source);
    of_one_block.clear();
  }
}

}  // namespace bc::check
