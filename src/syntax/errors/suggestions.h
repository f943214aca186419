// What to write instead, after a common mistake. A suggestion is made only where the text allows its cause.
// It suits the dialect in force, and has no variable in it that the user did not write.
#pragma once

#include <string>
#include <string_view>

#include "syntax/errors/error_context.h"

namespace bc::syntax {

// Each of these gives nothing where it has no suggestion.
std::string suggestion_for(const ErrorContext& context);
// `shown` is the illegal character as the message shows it.
std::string suggestion_for_character(std::string_view shown, const ErrorContext& context);

// The parts of suggestion_for() that are about words.
std::string suggestion_for_include(const ErrorContext& context);
std::string suggestion_for_word(const ErrorContext& context);

// The call that does what the offending token was meant to do as an operator: band(5, 3) for 5 & 3.
std::string call_with_operands(std::string_view function, const ErrorContext& context);
// For a function that is always there, but that BSD bc keeps in its library.
inline std::string library_note(const ErrorContext& context) {
  return context.standard.enforces(Dialect::Bsd) ? " under -l" : "";
}

}  // namespace bc::syntax
