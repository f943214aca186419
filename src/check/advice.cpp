#include "check/advice.h"

#include <algorithm>

#include "builtins/builtins.h"

namespace bc::check {

std::string offer(std::string_view call, const Configuration& configuration) {
  const std::string_view name = call.substr(0, call.find('('));
  for (const builtins::Builtin& form : builtins::builtins_named(name)) {
    if (configuration.standard.objects_to(form.kind.dialects)) continue;
    return std::string(call) + (form.is_available(configuration) ? "" : " under bc -l");
  }
  return {};
}

std::string usual_meaning(std::string_view name, const Configuration& configuration) {
  const Standard& standard = configuration.standard;
  if (name == "pi") {
    return "for the constant write " +
           offer(standard.objects_to(kNoDialect) ? "a(1)*4" : "pi()", configuration);
  }
  if (name == "e") return "for the constant write " + offer("e(1)", configuration);
  if (is_one_of(name, {"ans", "answer", "prev", "previous"}) && !standard.objects_to(kAllButPosix)) {
    return "the latest result is called last";
  }
  if (is_one_of(name, {"q", "quit", "exit", "bye", "logout"})) return "to leave, type quit";
  if (name == "help") return "help answers only at a terminal; see man bc";
  if (is_one_of(name, {"clear", "cls"})) return "Ctrl-L clears the screen, and quit leaves bc";
  return {};
}

// A lone digit keeps its value in any base, and POSIX has the digits up to F.
std::string numeral(std::int64_t number, unsigned base) {
  if (number < 16) return {kDigits[number]};
  std::string digits;
  for (; number != 0; number /= base) digits.insert(digits.begin(), kDigits[number % base]);
  return digits;
}

std::string places(std::size_t count) {
  return std::to_string(count) + (count == 1 ? " place" : " places");
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

std::string in_upper_case(std::string_view text) {
  std::string upper(text);
  for (char& c : upper) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return upper;
}

std::string in_lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

}  // namespace bc::check
