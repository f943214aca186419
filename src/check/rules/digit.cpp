// Finds a digit that is too large for the base, in a number of several digits. It counts as the largest
// digit.
//
// Capital letters are digits, so this is also what becomes of PI, of the exponent in 1.5E-3, and of the
// suffix in 1.5G. Any run warns of those last two.
//
//   bad:   ibase = 2; 12
//   bad:   1.5E-3
//   bad:   1.5G
//   good:  ibase = 16; FF; ibase = A
#include <algorithm>

#include "check/advice.h"
#include "check/nodes.h"
#include "check/numerals.h"
#include "check/rules.h"
#include "diagnostics/diagnostic.h"

namespace bc::check::rules {
using namespace syntax;

namespace {

constexpr std::string_view kDecimal = ".0123456789";

// For the 1.5G or 20MB that du and its like print, the power of a thousand. Otherwise 0.
std::size_t suffix_power(std::string_view number) {
  if (number.ends_with('B')) number.remove_suffix(1);
  if (number.size() < 2 || !is_made_of(number.substr(0, number.size() - 1), kDecimal)) return 0;
  return number.find_first_of(kDigits.substr(0, 10)) == number.npos
             ? 0
             : std::string_view("KMGTP").find(number.back()) + 1;
}

std::string misread_suffix(const std::string& number) {
  const std::size_t end = number.find_first_not_of(kDecimal);
  const std::string mantissa = abridge(number.substr(0, end));
  const std::size_t power = suffix_power(number);
  return "the " + number.substr(end, 1) + " in " + abridge(number) +
         " is read as a digit; bc has no suffixes: write " + mantissa + "*10^" + std::to_string(3 * power) +
         " or " + mantissa + "*2^" + std::to_string(10 * power);
}

std::string misread_exponent(const std::string& written, const Configuration& configuration) {
  const bool has_exponents = !configuration.standard.objects_to(kBsdOnly);
  return "the E in " + written + " is read as a digit; for an exponent " +
         (has_exponents ? "write " + in_lower_case(written) : "multiply by a power of ten");
}

std::string cure(const std::string& number, unsigned base, const Configuration& configuration) {
  const bool has_prefixes = !configuration.standard.objects_to(kNoDialect);
  if (has_prefixes && is_one_of(number.substr(0, 2), {"0X", "0O", "0B"}) &&
      is_made_of(number.substr(2), kDigits.substr(0, number[1] == 'X' ? 16 : 10))) {
    return "write " + in_lower_case(number.substr(0, 2)) + number.substr(2);
  }
  if (is_made_of(number, kDecimal)) return "ibase=A goes back to base ten";
  if (is_made_of(number, kDigits.substr(0, 16))) {
    return has_prefixes ? "for hexadecimal write 0x" + number
                        : "for hexadecimal set ibase=" + numeral(16, base) + " first";
  }
  if (number[0] < 'A' || !is_made_of(number, kDigits))
    return "capital letters are digits, and names are in lower case";
  const std::string meaning = usual_meaning(in_lower_case(number), configuration);
  return meaning.empty() ? "names are in lower case: " + in_lower_case(number) : meaning;
}

// A lone digit keeps its value, but a person who types X or Q means a name.
Test lone_letter(char letter) {
  return depends([letter](const Facts& facts) -> Verdict {
    if (facts.base != 10) return {};
    const std::string name = in_lower_case({&letter, 1});
    return {letter + (" is the digit for " + std::to_string(kDigits.find(letter))) + "; " +
                (name == "q" ? usual_meaning(name, facts.configuration) : "names are in lower case: " + name),
            Severity::Hint};
  });
}

}  // namespace

Test digit(const Site& site) {
  const std::string_view digits = digits_of(site.text, site.node);
  const bool is_new_base = sets_base(site.tree, site.parent()) && !site.is_in_function;
  if (digits.size() == 1)
    return site.least_reported == Severity::Hint && digits[0] > 'F' && !is_new_base ? lone_letter(digits[0])
                                                                                    : Test();
  const bool is_plain = site.form<Number>().is_plain;
  const std::size_t length = is_plain ? 0 : capital_exponent_length(site.text.from(site.node.offset));
  const std::string exponential =
      length >= digits.size() ? abridge(site.text.slice(site.node.offset, length)) : "";
  const bool has_suffix = !is_plain && suffix_power(digits) != 0;
  if (exponential.empty() && !has_suffix &&
      (site.least_reported > Severity::Doubt || !may_have_large_digit(site)))
    return {};

  return depends([=, number = std::string(digits),
                  least = site.least_reported](const Facts& facts) -> Verdict {
    const Configuration& configuration = facts.configuration;
    // Valid POSIX raises nothing in a run.
    const Severity severity = configuration.is_posix() ? Severity::Doubt : Severity::Warning;
    if (facts.base == 10 && !exponential.empty())
      return {misread_exponent(exponential, configuration), severity};
    if (facts.base == 10 && has_suffix) {
      // A person gets it as a hint, once for each number.
      if (least == Severity::Hint)
        return {misread_suffix(number), Severity::Doubt, std::hash<std::string>()(number)};
      return {misread_suffix(number), severity};
    }
    const std::string fault = configuration.clamps_digits ? large_digit_in(number, facts.base) : "";
    // Left to base-order, which explains it better; but not in a --strict run, where that rule is no error.
    const bool is_explained =
        is_new_base && misread_base(number, facts.base) && !(facts.is_observed && configuration.is_strict);
    if (fault.empty() || is_explained) return {};
    return {fault + "; " + cure(abridge(number), facts.base, configuration)};
  });
}

}  // namespace bc::check::rules
