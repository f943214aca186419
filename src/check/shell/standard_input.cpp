#include "check/shell/standard_input.h"

#include <algorithm>
#include <span>

namespace bc::check::shell {
namespace {

using Words = std::span<const Word>;

// For the escape at `position`, as echo and printf read it. Returns the position after it.
std::size_t append_escape(MappedText& output, const MappedText& text, std::size_t position) {
  const char letter = text.bytes()[position + 1];
  const Offset origin = text.origin(position);
  if (letter == 'n' || letter == 't' || letter == '\\') {
    output.append(letter == 'n' ? '\n' : letter == 't' ? '\t' : '\\', origin);
  } else if (letter == '\n') {
    output.append(text, position, 2);
  } else {
    // Shells agree on few of the others, and bc has no use for those outside a string.
    output.append(kExpansion, origin);
  }
  return std::min(position + 2, text.size());
}

void append_unescaped(MappedText& output, const MappedText& text) {
  for (std::size_t position = 0; position < text.size();) {
    const std::size_t escape = std::min(text.bytes().find('\\', position), text.size());
    output.append(text, position, escape - position);
    position = escape == text.size() ? escape : append_escape(output, text, escape);
  }
}

bool is_echo_option(std::string_view word) {
  return word.size() > 1 && word[0] == '-' && word.find_first_not_of("neE", 1) == word.npos;
}

// Without -e, dash and zsh read escapes and bash does not. They are read here: in a script that works, a
// backslash is either meant as an escape, or lies in a string of bc's, where the choice changes no finding.
InputText echo_output(Words arguments) {
  std::string options;
  for (; !arguments.empty() && is_echo_option(arguments[0].view()); arguments = arguments.subspan(1)) {
    options += arguments[0].view();
  }
  InputText output;
  for (const Word& word : arguments) {
    if (output.text.size() != 0) output.text.push_back(' ');
    append_unescaped(output.text, word.text);
    if (word.view().find('\\') != std::string::npos && options.find('e') == options.npos)
      output.depends_on_shell = true;
  }
  if (options.find('n') == options.npos) output.text.push_back('\n');
  return output;
}

// For the conversion at `position`, which takes the first of the arguments. Returns the position after it, or
// npos if it is not understood.
std::size_t append_conversion(MappedText& output, const MappedText& format, std::size_t position,
                              Words& arguments) {
  const std::string_view text = format.bytes();
  const std::size_t end = text.find_first_not_of("0123456789.+- ", position + 1);
  if (end == text.npos) return text.npos;
  const char letter = text[end];
  const bool is_bare = end == position + 1;
  if (letter == '%' && is_bare) {
    output.append(format, end, 1);
    return end + 1;
  }
  if (arguments.empty() || std::string_view("sbdiufFeEgGoxX").find(letter) == text.npos) return text.npos;
  const Word& argument = arguments[0];
  arguments = arguments.subspan(1);
  const bool is_decimal =
      !argument.view().starts_with('0') && argument.view().find_first_not_of("0123456789") == text.npos;
  if (is_bare && letter == 'b') {
    append_unescaped(output, argument.text);
  } else if (is_bare && (letter == 's' || (letter == 'd' && is_decimal && argument.text.size() != 0))) {
    output.append(argument.text);
  } else {
    output.append(kExpansion, argument.view().empty() ? argument.start : argument.text.origin(0));
  }
  return end + 1;
}

MappedText printf_output(Words arguments) {
  // The format is used again while arguments are left, which would make long ones take quadratic time.
  constexpr std::size_t kMostRepeatedPerArgument = 200;
  if (!arguments.empty() && arguments[0].view() == "--") arguments = arguments.subspan(1);
  if (arguments.empty() || arguments[0].view().starts_with('-')) return {};
  const MappedText& format = arguments[0].text;
  arguments = arguments.subspan(1);
  MappedText output;
  while (true) {
    const std::size_t arguments_before = arguments.size();
    for (std::size_t position = 0; position < format.size();) {
      const std::size_t special = std::min(format.bytes().find_first_of("%\\", position), format.size());
      output.append(format, position, special - position);
      if (special == format.size()) break;
      position = format.bytes()[special] == '%' ? append_conversion(output, format, special, arguments)
                                                : append_escape(output, format, special);
      if (position == std::string::npos) return {};
    }
    if (arguments.empty()) return output;
    if (format.size() > kMostRepeatedPerArgument * (arguments_before - arguments.size())) return {};
  }
}

MappedText document_of(const Command& command, const Script& script) {
  return command.document ? script.documents[*command.document] : MappedText();
}

}  // namespace

InputText standard_input_of(const Invocation& invocation, const Script& script) {
  if (invocation.command.redirects_input) return {document_of(invocation.command, script)};
  const Command& feeder = invocation.feeder;
  if (feeder.words.empty() || feeder.redirects_output) return {};
  const std::string_view name = feeder.words[0].view();
  const Words arguments = Words(feeder.words).subspan(1);
  if (script.defined_commands.contains(name)) return {};
  if (name == "echo") return echo_output(arguments);
  if (name == "printf") return {printf_output(arguments)};
  const bool copies_input =
      name == "cat" && (arguments.empty() || (arguments.size() == 1 && arguments[0].view() == "-"));
  return {copies_input ? document_of(feeder, script) : MappedText()};
}

}  // namespace bc::check::shell
