// bc's read() and eof().
#pragma once

#include <string>

#include "number/value/literal.h"
#include "syntax/text_reader.h"
#include "vm/io/data_doubts.h"
#include "vm/io/printer.h"

namespace bc::vm {

class NumberReader {
 public:
  NumberReader(const Configuration& configuration, Printer& printer)
      : rule_(configuration.clamps_digits ? DigitRule::Clamp : DigitRule::FaceValue), printer_(printer) {}

  // Takes the next number and the character that ends it. Returns a warning, or nothing.
  // Throws MathError at the end of input.
  std::string read(syntax::TextReader& data, unsigned base, Value& out);
  // Whether only white space was left.
  bool is_at_end(syntax::TextReader& data);

 private:
  std::string_view peek(syntax::TextReader& data);
  std::string_view peek_word(syntax::TextReader& data);
  DataWord take_word(syntax::TextReader& data, unsigned base);
  std::string read_any(syntax::TextReader& data, unsigned base, Value& out);

  DigitRule rule_;
  Printer& printer_;
  DataDoubts doubts_;
};

}  // namespace bc::vm
