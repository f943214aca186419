#include "check/shell/stand_ins.h"

#include <algorithm>
#include <charconv>

#include "diagnostics/diagnostic.h"
#include "text/encoding.h"

namespace bc::check::shell {
namespace {

// The names are ones that nobody writes, and short, since a message cuts a long quotation.
constexpr std::string_view kPrefix = "zq_";

std::string name(std::size_t index) {
  return std::string(kPrefix).append(std::to_string(index)).append("_");
}

bool joins_expansion(char c) {
  return c == kExpansion || c == '.' || is_word_character(c);
}

}  // namespace

StandIns::StandIns(const MappedText& original) : original_(original) {
  const std::string_view bytes = original.bytes();
  std::size_t end = 0;
  for (std::size_t start = 0; (start = bytes.find(kExpansion, end)) != bytes.npos;) {
    while (start > end && joins_expansion(bytes[start - 1])) --start;
    text_.append(original, end, start - end);
    end = std::find_if_not(bytes.begin() + start, bytes.end(), joins_expansion) - bytes.begin();
    for (const char c : name(replaced_.size())) text_.append(c, original.origin(start));
    replaced_.push_back({static_cast<Offset>(start), static_cast<Offset>(end)});
  }
  text_.append(original, end);
}

std::vector<std::string> StandIns::names() const {
  std::vector<std::string> names(replaced_.size());
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = name(i);
  return names;
}

std::string StandIns::text_with_digits() const {
  std::string text = original_.bytes();
  for (const Extent each : replaced_) std::fill(text.begin() + each.start, text.begin() + each.end, '1');
  return text;
}

bool StandIns::has_glued_letter() const {
  return std::ranges::any_of(
      replaced_, [this](Extent each) { return std::ranges::any_of(each.in(original_.bytes()), is_lower); });
}

bool StandIns::has_one_in_string() const {
  bool is_in_string = false;
  for (const char c : original_.bytes()) {
    if (c == '"') is_in_string = !is_in_string;
    if (c == kExpansion && is_in_string) return true;
  }
  return false;
}

std::string StandIns::spelling(Extent replaced, const Script& script) const {
  std::string spelt;
  for (Offset at = replaced.start; at < replaced.end && spelt.size() <= kLongestQuotation; ++at) {
    const char c = original_.bytes()[at];
    spelt += c == kExpansion ? abridge(script.expansion_at(original_.origin(at))) : std::string(1, c);
  }
  return abridge(spelt);
}

std::string StandIns::restore(std::string_view message, const Script& script) const {
  std::string restored;
  for (std::size_t start = 0; (start = message.find(kPrefix)) != message.npos;) {
    restored += message.substr(0, start);
    message.remove_prefix(start);
    std::size_t index = 0;
    std::from_chars(message.data() + kPrefix.size(), message.data() + message.size(), index);
    const bool is_stand_in = index < replaced_.size() && message.starts_with(name(index));
    restored += is_stand_in ? spelling(replaced_[index], script) : std::string(kPrefix);
    message.remove_prefix(is_stand_in ? name(index).size() : kPrefix.size());
  }
  return restored.append(message);
}

}  // namespace bc::check::shell
