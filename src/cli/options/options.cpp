// getopt_long would do, but it cannot prefer an older option for a shortened name.
#include "cli/options/options.h"

#include <algorithm>
#include <cstdlib>
#include <string_view>

#include "cli/options/option_table.h"
#include "cli/options/option_values.h"
#include "syntax/extensions.h"

namespace bc::cli {
namespace {

using Words = std::span<char*>;

// Words are separated by spaces. One that starts with a quote runs to the matching quote.
std::vector<std::string> split_words(std::string_view text) {
  std::vector<std::string> words;
  for (std::size_t at = 0; (at = text.find_first_not_of(' ', at)) != std::string_view::npos;) {
    const bool is_quoted = (text[at] == '"' || text[at] == '\'') && text.find(text[at], at + 1) != text.npos;
    const char closer = is_quoted ? text[at++] : ' ';
    const std::size_t end = std::min(text.find(closer, at), text.size());
    words.emplace_back(text.substr(at, end - at));
    at = end + 1;
  }
  return words;
}

bool is_set_to_zero(const char* variable) {
  const char* const text = std::getenv(variable);
  if (text == nullptr) return false;
  char* end = nullptr;
  return std::strtol(text, &end, 10) == 0 && end != text;
}

class OptionParser {
 public:
  explicit OptionParser(std::vector<WrittenOption>* written = nullptr) : written_(written) {}

  // Returns whether there was an -e or an -f.
  bool take(Words words) {
    std::vector<SourceName>& sources = options_.sources;
    const std::size_t earlier_sources = sources.size();
    std::vector<SourceName> operands;
    bool takes_options = true;
    for (words_ = words; !words_.empty();) {
      const std::string_view word = next_word();
      if (!takes_options || word.size() < 2 || word[0] != '-') {
        operands.push_back(file_named(word, false));
        if (is_posixly_correct_) takes_options = false;
      } else if (word == "--") {
        takes_options = false;
      } else if (word[1] == '-') {
        take_name(word);
      } else {
        take_letters(word.substr(1));
      }
    }
    const bool has_scripts = sources.size() > earlier_sources;
    // A last `-f -` asks for standard input in its usual turn, after the operands.
    const bool ends_in_input = has_scripts && sources.back().kind == SourceName::Kind::StandardInput;
    for (SourceName& operand : operands) sources.insert(sources.end() - ends_in_input, std::move(operand));
    return has_scripts;
  }

  Options finish(bool has_scripts, bool names_a_source) {
    Configuration& machine = options_.machine;
    settle_scale(options_);
    machine.clamps_digits =
        options_.clamps_digits ? *options_.clamps_digits : !is_set_to_zero("BC_DIGIT_CLAMP");
    choose_standard(machine.standard);
    // A strict check still reports every finding.
    if (machine.is_strict && options_.action != Options::Action::Check) options_.fail_fast = true;
    if (machine.is_posix() && machine.initial.ibase > syntax::kLargestPosixIbase) {
      options_.refuse(std::string(syntax::kLargeIbaseRefusal));
    }
    if (const char* text = std::getenv("BC_LINE_LENGTH"); text != nullptr && machine.line_length != 0) {
      // As in GNU bc, text that is no number means 0.
      const long length = std::strtol(text, nullptr, 10);
      if (length == 0 || length >= 3) machine.line_length = length;
    }
    const bool goes_on = !has_scripts || is_set_to_zero("BC_EXPR_EXIT");
    if (options_.action == Options::Action::Check ? !names_a_source : goes_on) {
      options_.sources.push_back(file_named("-", false));
    }
    return std::move(options_);
  }

  std::size_t source_count() const { return options_.sources.size(); }

 private:
  std::string_view next_word() {
    const char* const word = words_.front();
    words_ = words_.subspan(1);
    return word;
  }

  void take_letters(std::string_view letters) {
    const std::span<const OptionRule> rules = option_rules();
    while (!letters.empty()) {
      const std::string_view written = letters.substr(0, 1);
      const char letter = letters[0];
      letters.remove_prefix(1);
      const auto rule = std::ranges::find_if(
          rules, [letter](const OptionRule& each) { return each.letters.find(letter) != each.letters.npos; });
      if (rule == rules.end()) {
        const bool is_sum = letter == '.' || letter == '(' || (letter >= '0' && letter <= '9');
        return options_.refuse(std::string("invalid option -- '") + letter + "'" +
                               (is_sum ? "; to calculate, put -e before the expression" : ""));
      }
      if (rule->value.empty()) {
        apply(*rule, written, {});
      } else {
        return letters.empty() ? take_value(*rule, written) : apply(*rule, written, letters);
      }
    }
  }

  void take_name(std::string_view word) {
    const std::string_view written = word.substr(0, word.find('='));
    const OptionRule* const rule = find_rule(written);
    if (rule == nullptr) return;
    const bool has_value = written.size() < word.size();
    if (!rule->value.empty()) {
      return has_value ? apply(*rule, written, word.substr(written.size() + 1)) : take_value(*rule, written);
    }
    if (has_value) options_.refuse("option '--" + std::string(rule->name) + "' takes no value");
    apply(*rule, written, {});
  }

  void take_value(const OptionRule& rule, std::string_view written) {
    if (!words_.empty()) return apply(rule, written, next_word());
    options_.refuse((written.starts_with('-') ? "option '" : "option '-") + std::string(written) +
                    "' needs a value");
  }

  void apply(const OptionRule& rule, std::string_view written, std::string_view value) {
    if (written_ != nullptr) written_->push_back({rule.name, written, value});
    rule.apply(options_, value);
  }

  const OptionRule* find_rule(std::string_view written) {
    const std::string_view start = written.substr(2);
    std::vector<const OptionRule*> fitting;
    for (const OptionRule& rule : option_rules()) {
      if (rule.name == start) return &rule;
      if (!start.empty() && rule.name.starts_with(start)) fitting.push_back(&rule);
    }
    if (fitting.empty()) {
      options_.refuse("unrecognized option '" + std::string(written) + "'");
      return nullptr;
    }
    const OptionRule* const oldest = std::ranges::min(fitting, {}, &OptionRule::age);
    if (std::ranges::count(fitting, oldest->age, &OptionRule::age) == 1) return oldest;
    std::string why = "option '" + std::string(written) + "' is ambiguous; it could be";
    for (const OptionRule* rule : fitting) why.append(" --").append(rule->name);
    options_.refuse(why);
    return nullptr;
  }

  // As in GNU bc, -s and POSIXLY_CORRECT win over -w. With --std, -w asks for warnings instead.
  void choose_standard(Standard& standard) const {
    const bool refuses =
        (options_.dialects || is_posixly_correct_) && !(options_.warns && options_.warning_wins);
    if (!refuses && !options_.warns) return;
    standard.dialects = options_.dialects.value_or(kPosixOnly);
    standard.policy = refuses ? ExtensionPolicy::Refuse : ExtensionPolicy::Warn;
  }

  OptionsSoFar options_;
  std::vector<WrittenOption>* written_;
  Words words_;
  const bool is_posixly_correct_ = std::getenv("POSIXLY_CORRECT") != nullptr;
};

}  // namespace

Options parse_options(std::span<char*> arguments) {
  OptionParser parser;
  if (const char* text = std::getenv("BC_ENV_ARGS")) {
    std::vector<std::string> words = split_words(text);
    std::vector<char*> pointers(words.size());
    std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
    parser.take(pointers);
  }
  const std::size_t from_environment = parser.source_count();
  const bool has_scripts = arguments.size() > 1 && parser.take(arguments.subspan(1));
  return parser.finish(has_scripts, parser.source_count() > from_environment);
}

Options parse_arguments(std::span<char*> arguments, std::vector<WrittenOption>& written) {
  OptionParser parser(&written);
  const bool has_scripts = parser.take(arguments);
  return parser.finish(has_scripts, parser.source_count() != 0);
}

}  // namespace bc::cli
