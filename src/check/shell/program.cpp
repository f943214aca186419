#include "check/shell/program.h"

#include <algorithm>
#include <charconv>

#include "check/check_text.h"
#include "text/encoding.h"

namespace bc::check::shell {
namespace {

// A stand-in is this, its index and an underscore: a name that nobody writes, and short, since a message cuts
// a long quotation.
constexpr std::string_view kStandInPrefix = "zq_";

bool may_join_expansion(char c) {
  return c == kExpansion || c == '.' || is_word_character(c);
}

// A program with a name in the place of each unknown number: an expansion, with whatever is glued to it as
// in 0.$x or ${a}000.
class StandIns {
 public:
  explicit StandIns(const MappedText& original);

  const MappedText& text() const { return text_; }
  std::vector<std::string> names() const;
  // Whether one may be a name or a keyword instead, as x$i is.
  bool has_glued_letter() const;
  // Puts the script's own words back in a message.
  std::string restore(std::string_view message, const Script& script) const;

 private:
  struct Replaced {
    std::size_t position;
    std::string_view bytes;
  };

  static std::string name(std::size_t index) {
    return std::string(kStandInPrefix).append(std::to_string(index)).append("_");
  }
  std::string spelling(const Replaced& replaced, const Script& script) const;

  const MappedText& original_;
  MappedText text_;
  std::vector<Replaced> replaced_;
};

StandIns::StandIns(const MappedText& original) : original_(original) {
  const std::string_view bytes = original.bytes();
  std::size_t end = 0;
  for (std::size_t start = 0; (start = bytes.find(kExpansion, end)) != bytes.npos;) {
    while (start > end && may_join_expansion(bytes[start - 1])) --start;
    text_.append(original, end, start - end);
    end = std::find_if_not(bytes.begin() + start, bytes.end(), may_join_expansion) - bytes.begin();
    for (const char c : name(replaced_.size())) text_.append(c, original.origin(start));
    replaced_.push_back({start, bytes.substr(start, end - start)});
  }
  text_.append(original, end);
}

std::vector<std::string> StandIns::names() const {
  std::vector<std::string> names(replaced_.size());
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = name(i);
  return names;
}

bool StandIns::has_glued_letter() const {
  return std::ranges::any_of(replaced_,
                             [](const Replaced& each) { return std::ranges::any_of(each.bytes, is_lower); });
}

std::string StandIns::spelling(const Replaced& replaced, const Script& script) const {
  std::string spelt;
  for (std::size_t i = 0; i < replaced.bytes.size() && spelt.size() <= kLongestQuotation; ++i) {
    spelt += replaced.bytes[i] == kExpansion
                 ? abridge(script.expansion_at(original_.origin(replaced.position + i)))
                 : std::string(1, replaced.bytes[i]);
  }
  return abridge(spelt);
}

std::string StandIns::restore(std::string_view message, const Script& script) const {
  std::string restored;
  for (std::size_t start = 0; (start = message.find(kStandInPrefix)) != message.npos;) {
    restored += message.substr(0, start);
    message.remove_prefix(start);
    std::size_t index = 0;
    std::from_chars(message.data() + kStandInPrefix.size(), message.data() + message.size(), index);
    const bool is_stand_in = index < replaced_.size() && message.starts_with(name(index));
    restored += is_stand_in ? spelling(replaced_[index], script) : std::string(kStandInPrefix);
    message.remove_prefix(is_stand_in ? name(index).size() : kStandInPrefix.size());
  }
  return restored.append(message);
}

}  // namespace

Diagnostics check_program(Program program, const Script& script) {
  if (program.text.size() == 0) return {};
  // The last newline may be in the expansion.
  if (program.text.bytes().ends_with(kExpansion)) program.text.push_back('\n');
  const StandIns stand_ins(program.text);
  program.surroundings.unknown_numbers = stand_ins.names();
  if (stand_ins.has_glued_letter()) program.surroundings.follows_unseen_code = true;

  TextReport report = check_text(stand_ins.text().bytes(), program.configuration, program.surroundings);
  if (!report.parses && (program.is_uncertain || program.text.has_expansion())) return {};
  for (Diagnostic& finding : report.findings) {
    finding.offset = stand_ins.text().origin(finding.offset);
    finding.message = stand_ins.restore(finding.message, script);
    finding.concerns_file = false;
  }
  return std::move(report.findings);
}

}  // namespace bc::check::shell
