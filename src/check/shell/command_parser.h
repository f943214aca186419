// Gathers words and operators into simple commands, and keeps those that run bc. Of the compound commands it
// knows just enough to tell where a simple one starts. Each $( ) has a parser of its own.
#pragma once

#include "check/shell/script.h"

namespace bc::check::shell {

class CommandParser {
 public:
  explicit CommandParser(Script& script) : script_(&script) {}

  void add_word(Word word);
  void redirect_input(std::optional<std::size_t> document);
  void redirect_output() { command_.redirects_output = true; }

  void pipe();
  void end_line();
  void end_pipeline();
  void end_case_item();
  void open_parenthesis();
  // Returns false if it closes neither a subshell nor a pattern.
  bool close_parenthesis();
  // For the () after a function's name.
  void define_function();

  bool is_at_command_start() const { return expected_ == Expected::Command && command_.words.empty(); }
  bool is_in_pattern() const {
    return expected_ == Expected::PatternOrEsac || expected_ == Expected::Pattern;
  }
  // Whether it would be a reserved word if it came next.
  bool is_reserved(const Word& word) const;

 private:
  enum class Expected { Command, FunctionName, CaseWord, CaseIn, PatternOrEsac, Pattern };

  void end_command();

  Script* script_;
  Command command_;
  Command feeder_;
  Expected expected_ = Expected::Command;
  std::size_t open_subshells_ = 0;
};

}  // namespace bc::check::shell
