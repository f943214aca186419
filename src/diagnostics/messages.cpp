#include "diagnostics/messages.h"

#include "diagnostics/diagnostic.h"

namespace bc {

std::string setting_out_of_range(std::string_view name, std::int64_t asked, std::int64_t given,
                                 bool is_portable) {
  std::string message = asked < 0 ? "negative " + std::string(name)
                                  : std::string(name) + (asked < given ? " too small" : " too large");
  message += ", set to " + std::to_string(given);
  if (name != "obase" || asked < 0 || asked > 1 || is_portable) return message;
  const std::string digit = std::to_string(asked);
  return message + "; for " + (asked == 0 ? "scientific" : "engineering") + " notation use -O " + digit +
         ", output(...," + digit + "), or --std=bsd";
}

std::string subscript_out_of_range(std::string_view array, std::size_t largest) {
  return "Array " + abridge(array) + " subscript out of bounds. It must be from 0 to " +
         std::to_string(largest);
}

std::string exponent_has_fraction(bool has_real_powers) {
  return std::string("non-zero scale in exponent: its fraction is ignored; under -l, ") +
         (has_real_powers ? "p(...) takes any power" : "e(...) and l(...) together give any power");
}

std::string void_value_used(std::string_view function) {
  return "void expression: " + abridge(function) + " is a void function, so it has no value to use";
}

}  // namespace bc
