#include "check/advice.h"

#include <algorithm>
#include <charconv>

#include "builtins/builtins.h"
#include "diagnostics/diagnostic.h"
#include "number/value/literal.h"

namespace bc::check {
namespace {

constexpr std::string_view kDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view kDecimalDigits = kDigits.substr(0, 10);
constexpr std::string_view kHexadecimalDigits = kDigits.substr(0, 16);
constexpr std::string_view kLetters = kDigits.substr(10);

bool is_made_of(std::string_view text, std::string_view characters) {
  return !text.empty() && text.find_first_not_of(characters) == text.npos;
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

std::string in_lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

// A lone digit keeps its value in any base, and POSIX has the digits up to F.
std::string spell(std::int64_t number, unsigned base) {
  if (number < 16) return {kDigits[number]};
  std::string digits;
  for (; number != 0; number /= base) digits.insert(digits.begin(), kDigits[number % base]);
  return digits;
}

std::string cure_for_large_digit(const std::string& number, unsigned base,
                                 const Configuration& configuration) {
  const bool has_prefixes = configuration.standard.policy == ExtensionPolicy::Allow;
  if (has_prefixes && is_one_of(number.substr(0, 2), {"0X", "0O", "0B"}) &&
      is_made_of(number.substr(2), number[1] == 'X' ? kHexadecimalDigits : kDecimalDigits)) {
    return "write " + in_lower_case(number.substr(0, 2)) + number.substr(2);
  }
  if (is_made_of(number, ".0123456789")) return "ibase=A goes back to base ten";
  if (is_made_of(number, kHexadecimalDigits)) {
    if (has_prefixes) return "for hexadecimal write 0x" + number;
    return "for hexadecimal set ibase=" + spell(16, base) + " first";
  }
  if (is_made_of(number.substr(0, 1), kLetters) && is_made_of(number, kDigits)) {
    const std::string name = in_lower_case(number);
    const std::string meaning = usual_meaning(name, configuration);
    return meaning.empty() ? "names are in lower case: " + name : meaning;
  }
  const std::string mantissa = number.substr(0, number.size() - 1);
  const std::size_t thousands = std::string_view("KMGT").find(number.back()) + 1;
  if (base == 10 && thousands != 0 && is_made_of(mantissa, ".0123456789")) {
    return "bc has no suffixes: write " + mantissa + "*10^" + std::to_string(3 * thousands);
  }
  return "capital letters are digits, and names are in lower case";
}

}  // namespace

std::string offer(std::string_view call, const Configuration& configuration) {
  const std::string_view name = call.substr(0, call.find('('));
  for (const builtins::Builtin& form : builtins::builtins_named(name)) {
    if (configuration.standard.refuses(form.kind.dialects)) continue;
    return std::string(call) + (form.is_available(configuration) ? "" : " under bc -l");
  }
  return {};
}

std::string usual_meaning(std::string_view name, const Configuration& configuration) {
  if (name == "pi") {
    const bool is_portable = configuration.standard.policy != ExtensionPolicy::Allow;
    return "for the constant write " + offer(is_portable ? "a(1)*4" : "pi()", configuration);
  }
  if (name == "e")
    return "for the constant write " + offer("e(1)", configuration) + ", and e(x) for its powers";
  if (is_one_of(name, {"ans", "answer", "prev", "previous"}) && !configuration.is_posix()) {
    return "the latest result is called last";
  }
  if (is_one_of(name, {"q", "quit", "exit", "bye", "logout"})) return "to leave, type quit";
  if (name == "help") return "help answers only at a terminal; see man bc";
  if (is_one_of(name, {"clear", "cls"})) return "Ctrl-L clears the screen, and quit leaves bc";
  return {};
}

std::size_t capital_exponent_length(std::string_view text) {
  const std::size_t mark = text.find_first_not_of(".0123456789");
  if (mark == text.npos || text[mark] != 'E' || mark == 0 || mark + 1 == text.size()) return 0;
  const std::size_t first = mark + (text[mark + 1] == '-' || text[mark + 1] == '+' ? 2 : 1);
  const std::size_t end = std::min(text.find_first_not_of(kDecimalDigits, first), text.size());
  return end > first ? end : 0;
}

bool looks_hexadecimal(std::string_view name) {
  return is_made_of(name, "0123456789abcdef");
}

std::string in_upper_case(std::string_view text) {
  std::string upper(text);
  for (char& c : upper) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return upper;
}

std::string explain_large_digit(std::string_view number, unsigned base, const Configuration& configuration) {
  const std::size_t large = find_large_digit(number, base);
  if (large == number.npos || !configuration.clamps_digits) return {};
  const std::string shown = abridge(number);
  return "in " + shown + " the digit " + number[large] + " is too large for base " + std::to_string(base) +
         "; " + cure_for_large_digit(shown, base, configuration);
}

std::string explain_misread_base(std::string_view setting, std::string_view number, unsigned base) {
  // No base that anybody means has more decimal digits, and the value fits a word in any base.
  constexpr std::size_t kLongest = 4;
  if (number.size() > kLongest || !is_made_of(number, kDecimalDigits)) return {};
  std::int64_t meant = 0;
  std::from_chars(number.data(), number.data() + number.size(), meant);
  const std::int64_t read = parse_any_literal(number, base, LiteralOrigin::Program).word();
  // Whoever writes ibase=8; obase=12 or ibase=2; obase=100 has converted the number already.
  const bool is_converted = meant != 10 && is_made_of(number, kDigits.substr(0, base)) &&
                            (base == 2 || read == 8 || read == 10 || read == 16);
  if (read == meant || is_converted) return {};
  return "this " + std::string(number) + " is read in ibase " + std::to_string(base) + ", where it is " +
         std::to_string(read) + "; for base " + std::to_string(meant) + " write " + std::string(setting) +
         "=" + spell(meant, base);
}

}  // namespace bc::check
