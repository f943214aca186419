#include "cli/options/option_table.h"

#include <algorithm>

#include "cli/options/option_values.h"

namespace bc::cli {
namespace {

using Action = Options::Action;
using Text = std::string_view;
using enum OptionRule::Age;

template <Action kAction>
void choose(OptionsSoFar& options, Text /*value*/) {
  options.action = std::max(options.action, kAction);
}

template <auto kField, bool kValue = true>
void set(OptionsSoFar& options, Text /*value*/) {
  options.*kField = kValue;
}

template <auto kField, auto kValue = true>
void configure(OptionsSoFar& options, Text /*value*/) {
  options.machine.*kField = kValue;
}

void add_expression(OptionsSoFar& options, Text text) {
  options.sources.push_back({SourceName::Kind::Expression, std::string(text), true});
}

void add_file(OptionsSoFar& options, Text path) {
  options.sources.push_back(file_named(path, true));
}

void set_posix(OptionsSoFar& options, Text /*value*/) {
  options.dialects = kPosixOnly;
  options.warning_wins = false;
}

void free_word(OptionsSoFar& options, Text word) {
  options.machine.standard.freed_words.add(word);
}

// clang-format off
constexpr OptionRule kRules[] = {
    {"l", "mathlib", "", "load the math library, and set scale to 20", Gnu,
     configure<&Configuration::math_library>},
    {"e", "expression", "EXPR", "run EXPR, and do not read standard input afterwards", FirstRelease,
     add_expression},
    {"f", "file", OptionRule::kFile, "run FILE, and do not read standard input afterwards", FirstRelease,
     add_file},
    {"", "set", "NAME=NUMBER", "start with this number in a variable", SecondRelease, set_variable},
    {"S", "scale", "N", "start with this scale", FirstRelease, set_scale},
    {"I", "ibase", "N", "start with this input base", FirstRelease, set_ibase, "2 8 10 16"},
    {"O", "obase", "N", "start with this output base; 0 is scientific", FirstRelease, set_obase,
     "0 1 2 8 10 16"},
    {"E", "seed", "NUMBER", "start with this seed for rand and irand", SecondRelease, set_seed},
    {"", "round", "N", "print numbers rounded to N places", SecondRelease, set_rounding},
    {"", "trim", "", "print no zeros at the end of a fraction", SecondRelease,
     configure<&Configuration::trims_zeros>},
    {"", "format", "FORMAT", "print each result by this printf format", ThirdRelease, set_format},
    {"z", "leading-zeroes", "", "print 0.5, not .5", FirstRelease, configure<&Configuration::leading_zero>},
    {"L", "no-line-length", "", "do not wrap long lines", FirstRelease,
     configure<&Configuration::line_length, 0>},
    {"", "test", "", "print no values; the last one decides the status", SecondRelease,
     configure<&Configuration::prints_values, false>},
    {"g", "global-stacks", "", "restore scale, ibase and obase after each call", FirstRelease,
     configure<&Configuration::global_stacks>},
    {"C", "no-digit-clamp", "", "take a digit too large for ibase at face value", SecondRelease,
     set<&OptionsSoFar::clamps_digits, false>},
    {"", "digit-clamp", "", "take it as the largest digit, as by default", SecondRelease,
     set<&OptionsSoFar::clamps_digits>},
    {"s", "standard", "", "refuse everything that is not POSIX", Gnu, set_posix},
    {"", "std", "DIALECTS", "refuse what posix, gnu, bsd or busybox lacks", SecondRelease, set_dialects,
     "posix gnu bsd busybox"},
    {"w", "warn", "", "warn of what POSIX or the dialect lacks, and go on", Gnu, set<&OptionsSoFar::warns>},
    {"", "check", "", "report every problem, and run nothing", FirstRelease, choose<Action::Check>},
    {"", "enable", "RULES", "also check these rules, or all", ThirdRelease, enable_rules, "missing-auto unused all"},
    {"", "allow", "RULES", "give no warning of these rules", ThirdRelease, allow_rules},
    {"", "fail-fast", "", "stop at the first error, with status 1", FirstRelease, set<&OptionsSoFar::fail_fast>},
    {"", "strict", "", "also fail on a warning or a doubtful number", ThirdRelease,
     configure<&Configuration::is_strict>},
    {"", "hints", "", "explain surprising results, as at a terminal", SecondRelease, set<&OptionsSoFar::hints>},
    {"", "no-hints", "", "do not explain them", SecondRelease, set<&OptionsSoFar::hints, false>},
    {"c", "compile", "", "list the compiled code, and run nothing", Gnu, choose<Action::List>},
    {"i", "interactive", "", "let Ctrl-C stop a calculation rather than bc", Gnu, set<&OptionsSoFar::interactive>},
    {"q", "quiet", "", "show no banner at a terminal", Gnu, set<&OptionsSoFar::quiet>},
    {"P", "no-prompt", "", "show no marker for an unfinished block", FirstRelease,
     set<&OptionsSoFar::shows_prompt, false>},
    {"R", "no-read-prompt", "", "show no marker while read() waits", FirstRelease,
     set<&OptionsSoFar::shows_read_prompt, false>},
    {"r", "redefine", "WORD", "make an ordinary name of a keyword such as last", FirstRelease, free_word},
    {"h", "help", "", "list the options", Gnu, choose<Action::Help>},
    {"vV", "version", "", "show the version", Gnu, choose<Action::Version>},
};
// clang-format on

}  // namespace

std::span<const OptionRule> option_rules() {
  return kRules;
}

std::string usage() {
  constexpr std::size_t kMeaningColumn = 25;
  std::string text =
      "usage: bc [options] [file ...]\n"
      "An arbitrary-precision calculator. It runs each file, then standard input.\n\n";
  for (const OptionRule& rule : kRules) {
    std::string line = rule.letters.empty() ? "      " : "  ";
    for (const char letter : rule.letters) line += {'-', letter, ',', ' '};
    line.append("--").append(rule.name).append(rule.value.empty() ? "" : "=").append(rule.value);
    line.resize(std::max(line.size() + 1, kMeaningColumn), ' ');
    text.append(line).append(rule.meaning).append("\n");
  }
  return text + "\nA file named - is standard input. The manual is: man bc\n";
}

SourceName file_named(std::string_view path, bool is_script) {
  return {path == "-" ? SourceName::Kind::StandardInput : SourceName::Kind::File, std::string(path),
          is_script};
}

}  // namespace bc::cli
