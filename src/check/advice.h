// What several rules tell the user to write. It suits the dialects in force.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "dialect/configuration.h"

namespace bc::check {

// How to use a built-in function, as in "pi()" or "pi() under bc -l". Empty if a dialect lacks it.
std::string offer(std::string_view call, const Configuration& configuration);

// What to type in place of a never-assigned name that other programs give a meaning, such as pi. Or nothing.
std::string usual_meaning(std::string_view name, const Configuration& configuration);

// How to write a number from 0 up where ibase is `base`.
std::string numeral(std::int64_t number, unsigned base);

// As in "1 place" and "2 places".
std::string places(std::size_t count);

inline constexpr std::string_view kDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

inline bool is_made_of(std::string_view text, std::string_view characters) {
  return !text.empty() && text.find_first_not_of(characters) == text.npos;
}
bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words);
std::string in_upper_case(std::string_view text);
std::string in_lower_case(std::string_view text);

}  // namespace bc::check
