// bc's read() and eof().
#pragma once

#include <string>

#include "number/value/literal.h"
#include "text/text_reader.h"
#include "vm/io/printer.h"
#include "vm/io/read_warnings.h"

namespace bc::vm {

class NumberReader {
 public:
  NumberReader(const Configuration& configuration, Printer& printer)
      : rule_(configuration.clamps_digits ? DigitRule::Clamp : DigitRule::FaceValue), printer_(printer) {}

  // Takes the next number and the character that ends it. Returns a warning, or nothing.
  // Throws RuntimeError at the end of input.
  std::string read(TextReader& data, unsigned base, Value& out);
  // Whether only white space was left.
  bool is_at_end(TextReader& data);

 private:
  std::string_view peek(TextReader& data);
  std::string_view peek_word(TextReader& data);
  DataWord take_word(TextReader& data, unsigned base);
  std::string read_any(TextReader& data, unsigned base, Value& out);

  DigitRule rule_;
  Printer& printer_;
  ReadWarnings warnings_;
};

}  // namespace bc::vm
