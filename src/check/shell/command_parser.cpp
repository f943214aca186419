#include "check/shell/command_parser.h"

#include <algorithm>
#include <utility>

#include "text/encoding.h"

namespace bc::check::shell {
namespace {

// The words of a `for` or a `select` need no care: they pass for the arguments of a command of that name.
constexpr std::string_view kReservedWords[] = {"!",    "{",    "}",     "case", "do",       "done",
                                               "elif", "else", "esac",  "fi",   "function", "if",
                                               "then", "time", "until", "while"};

// Each runs the command that its arguments name.
constexpr std::string_view kWrappers[] = {"builtin", "busybox", "command", "env", "exec",
                                          "nice",    "nohup",   "sudo",    "time"};

bool is_assignment(std::string_view word) {
  const std::string_view rest(std::ranges::find_if_not(word, is_word_character), word.end());
  return rest.size() < word.size() && (rest.starts_with('=') || rest.starts_with("+="));
}

// Only a folder named bin is taken off: ./bc may be any program.
std::string_view program_name(std::string_view word) {
  constexpr std::string_view kFolder = "bin/";
  const std::size_t folder = word.rfind(kFolder);
  return folder == word.npos ? word : word.substr(folder + kFolder.size());
}

// Drops assignments and wrappers, leaving the program's name, without its folder, and its arguments. A
// wrapper's option other than -i, -p or -- is left as the name, so `command -v bc` is no call of bc.
void drop_prefixes(std::vector<Word>& words) {
  const auto is_prefix = [](std::string_view word) {
    return is_assignment(word) || word == "-i" || word == "-p" || word == "--" ||
           std::ranges::count(kWrappers, program_name(word)) != 0;
  };
  words.erase(words.begin(), std::ranges::find_if_not(words, is_prefix, &Word::view));
  if (words.empty()) return;
  MappedText name;
  name.append(words[0].text, words[0].text.size() - program_name(words[0].view()).size());
  words[0].text = std::move(name);
}

}  // namespace

bool CommandParser::is_reserved(const Word& word) const {
  return is_at_command_start() && !word.is_quoted && std::ranges::count(kReservedWords, word.view()) != 0;
}

void CommandParser::add_word(Word word) {
  switch (expected_) {
    case Expected::Command:
      if (word.view().starts_with("BC_ENV_ARGS=")) script_->sets_bc_arguments = true;
      if (!is_reserved(word)) return command_.words.push_back(std::move(word));
      if (word.view() == "case") expected_ = Expected::CaseWord;
      if (word.view() == "function") expected_ = Expected::FunctionName;
      break;
    case Expected::FunctionName:
      script_->defined_commands.emplace(word.view());
      expected_ = Expected::Command;
      break;
    case Expected::CaseWord: expected_ = Expected::CaseIn; break;
    case Expected::CaseIn: expected_ = Expected::PatternOrEsac; break;
    case Expected::PatternOrEsac:
      expected_ = word.view() == "esac" && !word.is_quoted ? Expected::Command : Expected::Pattern;
      break;
    case Expected::Pattern: break;
  }
}

void CommandParser::redirect_input(std::optional<std::size_t> document) {
  command_.redirects_input = true;
  command_.document = document;
}

void CommandParser::end_command() {
  std::vector<Word>& words = command_.words;
  drop_prefixes(words);
  if (words.empty()) return;
  if (words[0].view() == "alias") {
    for (const Word& word : words)
      script_->defined_commands.emplace(word.view().substr(0, word.view().find('=')));
  } else if (words[0].view() == "bc") {
    script_->invocations.push_back({std::exchange(command_, {}), std::move(feeder_)});
  }
}

void CommandParser::pipe() {
  end_command();
  feeder_ = std::exchange(command_, {});
}

// A pipeline goes on in the line after its |.
void CommandParser::end_line() {
  if (!command_.words.empty()) end_pipeline();
  command_ = {};
}

void CommandParser::end_pipeline() {
  end_command();
  command_ = {};
  feeder_ = {};
}

void CommandParser::end_case_item() {
  end_pipeline();
  expected_ = Expected::PatternOrEsac;
}

void CommandParser::open_parenthesis() {
  if (is_in_pattern()) {
    expected_ = Expected::Pattern;
  } else {
    ++open_subshells_;
  }
}

bool CommandParser::close_parenthesis() {
  end_pipeline();
  if (is_in_pattern()) {
    expected_ = Expected::Command;
  } else if (open_subshells_ != 0) {
    --open_subshells_;
  } else {
    return false;
  }
  return true;
}

void CommandParser::define_function() {
  for (const Word& name : command_.words) script_->defined_commands.emplace(name.view());
  command_ = {};
}

}  // namespace bc::check::shell
