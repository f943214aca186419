#include "text/source_text.h"

#include <algorithm>

namespace bc {

std::size_t SourceText::line_index(Offset offset) const {
  const auto after = std::ranges::upper_bound(lines_, offset, {}, &Line::start);
  return after == lines_.begin() ? 0 : after - lines_.begin() - 1;
}

Location SourceText::locate(Offset offset) const {
  if (lines_.empty()) return {};
  const std::size_t index = line_index(offset);
  const Line& line = lines_[index];
  const Offset line_end = index + 1 < lines_.size() ? lines_[index + 1].start : end();
  std::string_view text = slice(line.start, line_end - line.start);
  while (text.ends_with('\n') || text.ends_with('\r')) text.remove_suffix(1);
  const std::size_t column = std::min<std::size_t>(offset - line.start, text.size());
  return {line.file, line.number, text.substr(0, column), text.substr(column)};
}

SourceText SourceText::excerpt(Offset first, Offset last) const {
  SourceText part;
  part.origin_ = first;
  part.bytes_.append(slice(first, last - first + 1));
  part.lines_.append({lines_.begin() + line_index(first), lines_.begin() + line_index(last) + 1});
  part.lines_[0].start = first;
  return part;
}

}  // namespace bc
