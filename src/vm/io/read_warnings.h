// The warnings about data that read() takes for something else than its writer meant.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "text/text_reader.h"

namespace bc::vm {

// What one read() took as its number, and the rest of the line from the character that ended it.
struct DataWord {
  std::string text;
  std::string_view rest;
  std::size_t exponent_length = 0;
  bool has_digits = false;
  // 0x, 0o or 0b.
  bool has_prefix = false;
};

// Each kind of warning is given once, and a word of the data draws at most one.
class ReadWarnings {
 public:
  // The program reads to the end of its input, so it is likely to be adding up a column.
  void expect_column() { expects_column_ = true; }

  // Both return a warning, or nothing. The second is enough for digits that end at white space.
  std::string check_word(const TextReader& data, const DataWord& word, unsigned base);
  std::string check_spacing(const TextReader& data, std::string_view number, std::string_view rest);

 private:
  enum Kind : std::uint8_t { Letter = 1, Comma = 2, OtherText = 4, Space = 8 };

  std::string warn(Kind kind, std::string_view text, const std::string& reason);
  std::string warn_of_space(std::string_view text);
  char stray_letter(const DataWord& word, unsigned base) const;

  std::uint8_t given_ = 0;
  bool expects_column_ = false;
  bool is_inside_misread_word_ = false;
  // The line of the latest number.
  std::uint32_t line_ = 0;
  bool has_seen_lone_number_ = false;
  // A line that may be one number in groups of three digits, or may be several.
  std::string grouped_line_;
};

}  // namespace bc::vm
