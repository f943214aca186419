#include "cli/workspace.h"

#include <sys/stat.h>

#include <algorithm>

#include "cli/fatal_error.h"
#include "cli/inputs.h"
#include "vm/io/printer.h"

namespace bc::cli {
namespace {

struct StringSink final : vm::Sink {
  void write(std::string_view bytes) override { text += bytes; }

  std::string text;
};

terminal::UserFunction describe(SourceText& source) {
  const std::string_view text = view(source.bytes());
  const Location start = source.locate(source.end() - text.size());
  return {text, start.file == kStandardInputName ? "" : start.file, start.line};
}

// A file may wrap the library's c() and then define a c() of its own. When it is read again its own c()
// exists already, but the wrapper must still reach the library's.
void keep_library_calls(const ir::Function& old, ir::Function& fresh) {
  for (ir::CallSite& call : fresh.calls) {
    const auto old_call = std::ranges::find(old.calls, call.function, &ir::CallSite::function);
    if (old_call != old.calls.end() && old_call->precedes_definition) call.precedes_definition = true;
  }
}

}  // namespace

terminal::UserName LoopWorkspace::name(std::size_t index) const {
  const ir::Program& program = loop_.program();
  ir::Function* const function = program.function(index);
  return {.spelling = program.names()[index],
          .is_variable = program.is_assigned(index),
          .is_array = program.is_filled_array(index),
          .hides_builtin = program.is_users_function(index),
          .function = function != nullptr ? std::optional(describe(function->text)) : std::nullopt};
}

terminal::UserName LoopWorkspace::find(std::string_view spelling) const {
  const auto index = loop_.program().names().find(spelling);
  return index ? name(*index) : terminal::UserName{};
}

std::string LoopWorkspace::value_of(std::size_t index) {
  const Value& value = loop_.machine().variable(index);
  if (value.is_string()) return '"' + std::string(value.text()) + '"';
  Configuration unwrapped;
  unwrapped.line_length = 0;
  StringSink digits;
  vm::Printer(digits, unwrapped).item(value, 10);
  return std::move(digits.text);
}

std::optional<std::size_t> LoopWorkspace::reload() {
  const std::span<const SourceName> sources = options_.sources;
  std::optional<std::size_t> count;
  for (std::size_t index = 0; index < sources.size(); ++index) {
    if (sources[index].kind != SourceName::Kind::File) continue;
    count = count.value_or(0) + reload(sources[index], sources.subspan(index + 1));
  }
  return count;
}

std::size_t LoopWorkspace::reload(const SourceName& file, std::span<const SourceName> later_sources) {
  // A pipe would wait for a writer that has gone, and /dev/stdin would take the user's next lines.
  if (struct stat status{}; stat(file.text.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
    reporter_.report_error("File " + file.text + " is not a regular file, so it cannot be read again");
    return 0;
  }
  const auto accepts = [&](ir::Function& fresh) {
    ir::Function* const old = loop_.program().function(fresh.name);
    if (old == nullptr) return true;
    keep_library_calls(*old, fresh);
    // A later file's version stays, even if that file cannot be read this time.
    return std::ranges::count(later_sources, describe(old->text).file, &SourceName::text) == 0;
  };
  TextReader no_input(kStandardInputName, std::make_unique<StringSource>(""));
  InputQueue inputs({&file, 1}, no_input, out_, {});
  try {
    return loop_.load_definitions(inputs, accepts);
  } catch (const FatalError& unreadable) {
    reporter_.report_error(unreadable.message);
    return 0;
  }
}

}  // namespace bc::cli
