// Makes a program with expansions in it fit to be parsed. Each expansion, with whatever is glued to it as in
// 0.$x or ${a}000, is taken for one unknown number, and a name stands in for it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "check/shell/script.h"

namespace bc::check::shell {

class StandIns {
 public:
  // `original` must outlive this.
  explicit StandIns(const MappedText& original);

  const MappedText& text() const { return text_; }
  std::vector<std::string> names() const;
  // The same with a digit for each name, which does not parse where only a name may stand.
  std::string text_with_digits() const;
  // Whether one may be a name or a keyword after all, as x$i is.
  bool has_glued_letter() const;
  bool has_one_in_string() const;
  // Puts the script's own words back in a message.
  std::string restore(std::string_view message, const Script& script) const;

 private:
  std::string spelling(Extent replaced, const Script& script) const;

  const MappedText& original_;
  MappedText text_;
  // In the original.
  std::vector<Extent> replaced_;
};

}  // namespace bc::check::shell
