#include <unistd.h>

#include <cstdlib>
#include <new>

#include "cli/fatal_error.h"
#include "cli/inputs.h"
#include "cli/options.h"
#include "cli/output.h"
#include "cli/read_run_loop.h"
#include "cli/texts.h"

namespace bc::cli {
namespace {

// Freeing every number first would only delay the shell.
[[noreturn]] void leave(StandardOutput& out, int status) {
  out.flush();
  std::exit(status);
}

[[noreturn]] void run(const Options& options, StandardOutput& out) {
  if (options.action == Options::Action::Help || options.action == Options::Action::Version) {
    out.write(options.action == Options::Action::Help ? kUsage : kVersion);
    leave(out, 0);
  }
  const bool checks = options.action == Options::Action::Check;
  StandardError errors(out);
  Reporter reporter(errors, {checks, isatty(STDERR_FILENO) != 0, false});
  syntax::TextReader standard_input(
      kStandardInputName, std::make_unique<DescriptorSource>(STDIN_FILENO, kStandardInputName, out));
  InputQueue inputs(options.sources, standard_input, out, !checks);
  ReadRunLoop loop(options, inputs, standard_input, out, reporter);
  leave(out, loop.run());
}

void complain(std::string_view message) {
  std::string_view newline = "\n";
  write_fully(STDERR_FILENO, message);
  write_fully(STDERR_FILENO, newline);
}

}  // namespace
}  // namespace bc::cli

int main(int argc, char** argv) {
  using namespace bc::cli;
  static StandardOutput out;
  try {
    try {
      run(parse_options({argv, static_cast<std::size_t>(argc)}), out);
    } catch (const std::bad_alloc&) {
      out.flush();
      complain("bc: Out of memory");
    } catch (const FatalError& error) {
      out.flush();
      complain(error.message);
    }
  } catch (const FatalError& write_error) {
    complain(write_error.message);
  }
  return 1;
}
