// Every option, declared once. The parser, --help and the shell completions all come from this table.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "cli/options/options.h"

namespace bc::cli {

// The options read so far, with the choices that later ones or the environment still bear on.
struct OptionsSoFar : Options {
  std::optional<std::size_t> scale;
  std::optional<DialectSet> dialects;
  std::optional<bool> clamps_digits;
  // Whether -w turns refusals into warnings. It does after --std, but not after -s.
  bool warning_wins = false;
  bool warns = false;

  void refuse(std::string why) {
    if (mistake.empty()) mistake = std::move(why);
  }
};

struct OptionRule {
  // A shortened name goes to the oldest option that it fits, so adding an option never breaks an abbreviation
  // that used to work.
  enum class Age { Gnu, FirstRelease, SecondRelease, ThirdRelease };
  static constexpr std::string_view kFile = "FILE";

  std::string_view letters;
  std::string_view name;
  // What --help calls its value; empty if it takes none.
  std::string_view value;
  std::string_view meaning;
  Age age;
  void (*apply)(OptionsSoFar& options, std::string_view value);
  // Values for a shell to offer, between spaces.
  std::string_view suggestions = {};
};

std::span<const OptionRule> option_rules();

// The text of --help.
std::string usage();

SourceName file_named(std::string_view path, bool is_script);

}  // namespace bc::cli
