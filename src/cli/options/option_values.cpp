#include "cli/options/option_values.h"

#include <algorithm>
#include <charconv>

#include "builtins/format/format.h"
#include "diagnostics/diagnostic.h"
#include "diagnostics/runtime_error.h"
#include "vm/io/data_syntax.h"

namespace bc::cli {
namespace {

constexpr std::size_t kLibraryScale = 20;
// How far scale starts beyond the places that are printed.
constexpr std::size_t kRoundingGuard = 20;

std::string quoted(std::string_view text) {
  return std::string("'").append(abridge(text)).append("'");
}

std::string_view without_blanks(std::string_view text) {
  constexpr std::string_view kBlanks = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

std::int64_t whole_number(OptionsSoFar& options, std::string_view name, std::string_view text,
                          std::int64_t least, std::int64_t most) {
  std::string_view digits = without_blanks(text);
  if (digits.starts_with('+')) digits.remove_prefix(1);
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (error == std::errc() && end == digits.data() + digits.size() && value >= least && value <= most) {
    return value;
  }
  options.refuse(std::string(name) + " must be a whole number from " + std::to_string(least) + " to " +
                 std::to_string(most) + ", not " + quoted(text));
  return least;
}

void assign(OptionsSoFar& options, std::string_view name, std::string_view text) {
  const std::string_view number = without_blanks(text);
  if (!vm::is_decimal_number(number) && !vm::is_prefixed_number(number)) {
    return options.refuse("the value of " + abridge(name) +
                          " must be one number, in base ten or after 0x, 0o or 0b, " +
                          (number.empty() ? "but it is empty" : "not " + quoted(text)));
  }
  try {
    options.variables.push_back({std::string(name), vm::value_of_number(number)});
  } catch (const RuntimeError& error) {
    options.refuse("the value of " + abridge(name) + " cannot be " + quoted(text) + ". " + error.what());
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

void add_rules(OptionsSoFar& options, std::string_view option, RuleSet& rules, std::string_view list) {
  for (const std::string_view word : list_items(list)) {
    if (word == "all") {
      rules = RuleSet::all();
    } else if (const std::optional<Rule> rule = rule_named(word)) {
      rules.add(*rule);
    } else {
      options.refuse(std::string(option).append(": ").append(unknown_rule_message(word)));
    }
  }
}

}  // namespace

void set_scale(OptionsSoFar& options, std::string_view text) {
  options.scale = whole_number(options, "scale", text, 0, kMaxScale);
}

void set_ibase(OptionsSoFar& options, std::string_view text) {
  options.machine.initial.ibase = whole_number(options, "ibase", text, 2, kMaxIbase);
}

void set_obase(OptionsSoFar& options, std::string_view text) {
  options.machine.initial.obase = whole_number(options, "obase", text, 0, kMaxObase);
}

void set_rounding(OptionsSoFar& options, std::string_view text) {
  options.machine.rounded_places = whole_number(options, "--round", text, 0, kMaxScale - kRoundingGuard);
}

void set_format(OptionsSoFar& options, std::string_view text) {
  const builtins::Format format(text);
  if (!format.error().empty()) return options.refuse("--format: " + format.error());
  if (format.argument_count() != 1) {
    return options.refuse("--format needs one conversion and no *, as in '%.2f', not " + quoted(text));
  }
  options.machine.format = text;
}

void settle_scale(OptionsSoFar& options) {
  Configuration& machine = options.machine;
  std::optional<std::size_t> places = machine.rounded_places;
  if (machine.format) {
    if (places || machine.trims_zeros) options.refuse("--format cannot be combined with --round or --trim");
    const builtins::Conversion conversion = builtins::Format(*machine.format).first_conversion();
    if (conversion.letter == 'f' || conversion.letter == 'e') places = conversion.places();
  }
  const std::size_t usual = machine.math_library ? kLibraryScale : 0;
  machine.initial.scale =
      options.scale.value_or(places ? std::min<std::size_t>(*places + kRoundingGuard, kMaxScale) : usual);
  machine.scale_is_for_printing = places && !options.scale && !machine.math_library;
  options.scale_was_chosen = options.scale || machine.initial.scale != 0;
}

std::vector<std::string_view> list_items(std::string_view list) {
  std::vector<std::string_view> items;
  for (std::size_t start = 0, end = 0; end != list.npos; start = end + 1) {
    end = list.find(',', start);
    items.push_back(without_blanks(list.substr(start, end - start)));
  }
  return items;
}

void set_dialects(OptionsSoFar& options, std::string_view list) {
  options.dialects = kNoDialect;
  options.warning_wins = true;
  for (const std::string_view word : list_items(list)) {
    const std::optional<Dialect> dialect = dialect_named(word);
    if (!dialect) return options.refuse("--std must be posix, gnu, bsd or busybox, not " + quoted(word));
    options.dialects->add(*dialect);
  }
}

void enable_rules(OptionsSoFar& options, std::string_view list) {
  add_rules(options, "--enable", options.machine.rules.enabled, list);
}

void allow_rules(OptionsSoFar& options, std::string_view list) {
  add_rules(options, "--allow", options.machine.rules.allowed, list);
}

void set_seed(OptionsSoFar& options, std::string_view text) {
  assign(options, "seed", text);
}

void set_variable(OptionsSoFar& options, std::string_view assignment) {
  const std::size_t sign = assignment.find('=');
  if (sign == assignment.npos) return options.refuse("--set takes NAME=NUMBER, not " + quoted(assignment));
  const std::string_view name = assignment.substr(0, sign);
  const std::string_view text = assignment.substr(sign + 1);
  if (name == "scale") return set_scale(options, text);
  if (name == "ibase") return set_ibase(options, text);
  if (name == "obase") return set_obase(options, text);
  if (!is_name(name)) {
    return options.refuse("--set cannot assign " + quoted(name) +
                          ": a name is a lower-case letter, then such letters, digits and _");
  }
  if (name != "last" && is_keyword(name) && !options.machine.standard.freed_words.has(name)) {
    return options.refuse("--set cannot assign " + quoted(name) + ", which is a keyword");
  }
  assign(options, name, text);
}

}  // namespace bc::cli
