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
  // The text with digits in place of the names. If this does not parse, some expansion is not a number.
  std::string text_with_digits() const;
  // Whether an expansion is glued to a lower-case letter, as in x$i, and so may be a name or a keyword.
  bool has_glued_letter() const;
  bool has_one_in_string() const;
  // Puts the script's own words back in a message.
  std::string restore(std::string_view message, const Script& script) const;

 private:
  std::string spelling(Extent replaced, const Script& script) const;

  const MappedText& original_;
  MappedText text_;
  // The part of the original that each name replaces.
  std::vector<Extent> replaced_;
};

}  // namespace bc::check::shell
