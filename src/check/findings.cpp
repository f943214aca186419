#include "check/findings.h"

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

void Findings::add(const Place& place, Level level, std::string message) {
  held_.push_back({place.text, {level, place.offset, std::move(message)}});
}

void Findings::release(DiagnosticSink& sink, bool stops_at_error) {
  std::vector<Finding> found = std::exchange(held_, {});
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
