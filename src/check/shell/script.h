// What is kept of a shell script: the commands that may be bc, and what bears on them.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "check/shell/mapped_text.h"

namespace bc::check::shell {

// With its quotes removed.
struct Word {
  MappedText text;
  Offset start = 0;
  bool is_quoted = false;

  std::string_view view() const { return text.bytes(); }
};

// A simple command.
struct Command {
  // Without the redirections.
  std::vector<Word> words;
  // The here-document or here-string on its standard input, as an index of Script::documents.
  std::optional<std::size_t> document;
  bool redirects_input = false;
  bool redirects_output = false;
};

// A command that runs bc.
struct Invocation {
  // Its first word is the name.
  Command command;
  // The command before it in a pipeline. It has no words if there is none, or it is not a simple one.
  Command feeder;
};

struct Extent {
  Offset start;
  Offset end;

  std::string_view in(std::string_view text) const { return text.substr(start, end - start); }
};

struct Script {
  std::string_view text;
  std::vector<Invocation> invocations;
  // The texts of here-documents and here-strings. One that the script does not finish is empty.
  std::vector<MappedText> documents;
  // Without the #.
  std::vector<Extent> comments;
  // Where each expansion stands in the script, in order.
  std::vector<Extent> expansions;
  // The names of functions and aliases.
  std::set<std::string, std::less<>> defined_commands;
  // It sets BC_ENV_ARGS.
  bool sets_bc_arguments = false;

  // The text that a kExpansion with this origin stands for.
  std::string_view expansion_at(Offset origin) const;
};

// Takes time and memory in proportion to the text, and runs nothing. It stops at a null byte.
Script read_script(std::string_view text);

bool is_script_name(std::string_view path);
// Whether it is a #! line that names a shell.
bool is_script_heading(std::string_view line);

}  // namespace bc::check::shell
