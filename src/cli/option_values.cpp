#include "cli/option_values.h"

#include <algorithm>
#include <charconv>

#include "diagnostics/diagnostic.h"
#include "number/error.h"
#include "number/value/arithmetic.h"
#include "number/value/literal.h"

namespace bc::cli {
namespace {

std::string quoted(std::string_view text) {
  return std::string("'").append(abridge(text)).append("'");
}

std::string_view without_blanks(std::string_view text) {
  constexpr std::string_view kBlanks = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

std::int64_t whole_number(Draft& draft, std::string_view name, std::string_view text, std::int64_t least,
                          std::int64_t most) {
  std::string_view digits = without_blanks(text);
  if (digits.starts_with('+')) digits.remove_prefix(1);
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (error == std::errc() && end == digits.data() + digits.size() && value >= least && value <= most) {
    return value;
  }
  draft.refuse(std::string(name) + " must be a whole number from " + std::to_string(least) + " to " +
               std::to_string(most) + ", not " + quoted(text));
  return least;
}

// Digits with perhaps a point, then perhaps an exponent.
bool is_unsigned_number(std::string_view text) {
  const auto skip = [&](std::string_view characters, std::size_t most) {
    const std::size_t count = std::min({text.find_first_not_of(characters), text.size(), most});
    text.remove_prefix(count);
    return count;
  };
  const auto skip_digits = [&] { return skip("0123456789", text.size()); };
  std::size_t digits = skip_digits();
  if (skip(".", 1) != 0) digits += skip_digits();
  if (skip("eE", 1) != 0) {
    skip("+-", 1);
    if (skip_digits() == 0) return false;
  }
  return digits != 0 && text.empty();
}

void assign(Draft& draft, std::string_view name, std::string_view text) {
  std::string number(without_blanks(text));
  const bool is_negative = number.starts_with('-');
  if (is_negative || number.starts_with('+')) number.erase(0, 1);
  if (!is_unsigned_number(number)) {
    return draft.refuse("the value of " + abridge(name) + " must be one number in base ten, " +
                        (without_blanks(text).empty() ? "but it is empty" : "not " + quoted(text)));
  }
  std::ranges::replace(number, 'E', 'e');
  try {
    Value value;
    parse_literal(value, number, 10);
    if (is_negative) negate(value, value);
    draft.variables.push_back({std::string(name), std::move(value)});
  } catch (const RuntimeError& error) {
    draft.refuse("the value of " + abridge(name) + " cannot be " + quoted(text) + ". " + error.what());
  }
}

bool is_name(std::string_view text) {
  return !text.empty() && text[0] >= 'a' &&
         text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") == text.npos;
}

bool is_keyword(std::string_view name) {
  constexpr std::string_view kKeywords =
      " auto break continue define else for halt history if length limits print quit random read return sqrt "
      "void warranty while ";
  return kKeywords.find(std::string(" ").append(name).append(" ")) != kKeywords.npos;
}

}  // namespace

void set_scale(Draft& draft, std::string_view text) {
  draft.scale = whole_number(draft, "scale", text, 0, kMaxScale);
}

void set_ibase(Draft& draft, std::string_view text) {
  draft.machine.initial.ibase = whole_number(draft, "ibase", text, 2, kMaxIbase);
}

void set_obase(Draft& draft, std::string_view text) {
  draft.machine.initial.obase = whole_number(draft, "obase", text, 0, kMaxObase);
}

void set_rounding(Draft& draft, std::string_view text) {
  draft.machine.rounded_places = whole_number(draft, "--round", text, 0, kMaxScale - kRoundingGuard);
}

std::vector<std::string_view> list_items(std::string_view list) {
  std::vector<std::string_view> items;
  for (std::size_t start = 0, end = 0; end != list.npos; start = end + 1) {
    end = list.find(',', start);
    items.push_back(without_blanks(list.substr(start, end - start)));
  }
  return items;
}

void set_dialects(Draft& draft, std::string_view list) {
  draft.dialects = kNoDialect;
  draft.warning_wins = true;
  for (const std::string_view word : list_items(list)) {
    const std::optional<Dialect> dialect = dialect_named(word);
    if (!dialect) return draft.refuse("--std must be posix, gnu, bsd or busybox, not " + quoted(word));
    draft.dialects->add(*dialect);
  }
}

void set_seed(Draft& draft, std::string_view text) {
  assign(draft, "seed", text);
}

void set_variable(Draft& draft, std::string_view assignment) {
  const std::size_t sign = assignment.find('=');
  if (sign == assignment.npos) return draft.refuse("--set takes NAME=NUMBER, not " + quoted(assignment));
  const std::string_view name = assignment.substr(0, sign);
  const std::string_view text = assignment.substr(sign + 1);
  if (name == "scale") return set_scale(draft, text);
  if (name == "ibase") return set_ibase(draft, text);
  if (name == "obase") return set_obase(draft, text);
  if (!is_name(name)) {
    return draft.refuse("--set cannot assign " + quoted(name) +
                        ": a name is a lower-case letter, then such letters, digits and _");
  }
  if (name != "last" && is_keyword(name)) {
    return draft.refuse("--set cannot assign " + quoted(name) + ", which is a keyword");
  }
  assign(draft, name, text);
}

}  // namespace bc::cli
