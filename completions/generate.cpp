// Prints a shell's completion from the table of options. Usage: generate bash|zsh
//
// The results are kept beside this file, so that a cross build has nothing to run. A test compares them.
#include <cstdio>
#include <string>

#include "cli/options/option_table.h"

namespace {

using bc::cli::option_rules;
using bc::cli::OptionRule;

constexpr std::string_view kNotice = "# Written by completions/generate.cpp, from bc's table of options.\n";

// Each way to write the option, with a suffix for a letter and one for the name.
std::string spellings(const OptionRule& rule, std::string_view between, std::string_view after_letter = {},
                      std::string_view after_name = {}) {
  std::string text;
  for (const char letter : rule.letters) text.append({'-', letter}).append(after_letter).append(between);
  return text.append("--").append(rule.name).append(after_name);
}

std::string bash() {
  std::string names;
  std::string values;
  for (const OptionRule& rule : option_rules()) {
    names.append("\n    --").append(rule.name).append(rule.value.empty() ? "" : "=");
    if (rule.value.empty()) continue;
    values.append("    ").append(spellings(rule, " | ")).append(") ");
    if (rule.value == OptionRule::kFile) values += "compopt -o default 2>/dev/null ";
    if (!rule.suggestions.empty()) {
      values.append("mapfile -t COMPREPLY < <(compgen -W '")
          .append(rule.suggestions)
          .append("' -- \"$word\") ");
    }
    values += ";;\n";
  }
  return "# shellcheck shell=bash\n" + std::string(kNotice) + R"sh(
_bc() {
  local word=$2 option=$3
  local options=')sh" +
         names + R"sh('
  COMPREPLY=()
  # Bash makes a word of the = in --file=name.
  [ "$option" = = ] && option=${COMP_WORDS[COMP_CWORD - 2]}
  [ "$word" = = ] && word=

  case $option in
)sh" + values +
         R"sh(    *)
      if [[ $word == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$options" -- "$word")
        if [[ ${COMPREPLY[0]-} == *= ]]; then compopt -o nospace 2>/dev/null; fi
      else
        # With no reply, this has bash complete a file name.
        compopt -o default 2>/dev/null
      fi
      ;;
  esac
}

complete -F _bc bc
)sh";
}

std::string zsh() {
  std::string text = "#compdef bc\n" + std::string(kNotice) + "\n_arguments -s -S \\\n";
  for (const OptionRule& rule : option_rules()) {
    const bool has_value = !rule.value.empty();
    // An option with a value is offered again, and any other only once.
    text += has_value ? "  '*'" : "  '(" + spellings(rule, " ") + ")'";
    const std::string forms = has_value ? spellings(rule, ",", "+", "=") : spellings(rule, ",");
    text.append(rule.letters.empty() ? forms : "{" + forms + "}")
        .append("'[")
        .append(rule.meaning)
        .append("]");
    if (has_value) {
      const std::string offered = rule.suggestions.empty() ? " " : "(" + std::string(rule.suggestions) + ")";
      text.append(":")
          .append(rule.value)
          .append(":")
          .append(rule.value == OptionRule::kFile ? "_files" : offered);
    }
    text += "' \\\n";
  }
  return text + "  '*:file:_files'\n";
}

}  // namespace

int main(int argc, char** argv) {
  const std::string_view shell = argc == 2 ? argv[1] : "";
  if (shell != "bash" && shell != "zsh") {
    std::fputs("usage: generate bash|zsh\n", stderr);
    return 1;
  }
  return std::fputs((shell == "bash" ? bash() : zsh()).c_str(), stdout) < 0 ? 1 : 0;
}
