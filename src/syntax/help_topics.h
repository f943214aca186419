// The operators, keywords and settings of the language, as `help` explains them.
#pragma once

#include <span>
#include <string_view>

#include "dialect/dialect.h"

namespace bc::syntax {

struct HelpTopic {
  enum class Kind { Operator, Statement, Setting, Function, Notation };

  Kind kind;
  // As it is typed. A name with two meanings has a topic for each.
  std::string_view name;
  std::string_view signature;
  std::string_view meaning;
  // One line that needs no library, and all that it prints, less the last newline. The example is empty
  // where it could not be shown: it would end bc, wait for input, or print something else each time.
  std::string_view example;
  std::string_view result;
  DialectSet dialects;
};

std::span<const HelpTopic> help_topics();

}  // namespace bc::syntax
