#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <new>
#include <optional>

#include "cli/checking/check_loop.h"
#include "cli/fatal_error.h"
#include "cli/inputs.h"
#include "cli/options/option_table.h"
#include "cli/output.h"
#include "cli/read_run_loop.h"
#include "cli/terminal_input.h"
#include "cli/texts.h"
#include "platform/descriptors.h"
#include "terminal/device.h"
#include "terminal/interrupts.h"

namespace bc::cli {
namespace {

using terminal::Peer;

// Exits without running destructors: freeing every number would only take time.
[[noreturn]] void leave(StandardOutput& out, int status) {
  out.flush();
  std::_Exit(status);
}

bool runs_standard_input(const Options& options) {
  return std::ranges::count(options.sources, SourceName::Kind::StandardInput, &SourceName::kind) != 0;
}

[[noreturn]] void run(const Options& options, StandardOutput& out) {
  if (!options.mistake.empty()) {
    throw FatalError{"bc: " + options.mistake +
                     "\nusage: bc [options] [file ...]; bc --help lists the options"};
  }
  if (options.action == Options::Action::Help || options.action == Options::Action::Version) {
    out.write(options.action == Options::Action::Help ? usage() : std::string(kVersion));
    leave(out, 0);
  }
  const bool is_at_terminal = options.is_at_terminal && options.action == Options::Action::Run;
  // With -e alone there is no input line to return to, so Ctrl-C should end bc, and a shell loop around it.
  const bool is_interruptible = options.interactive || (is_at_terminal && runs_standard_input(options));
  if (is_interruptible) terminal::catch_interrupts();

  const bool checks = options.action == Options::Action::Check;
  const Peer error_peer = terminal::peer_at(STDERR_FILENO);
  const bool errors_are_seen = error_peer == Peer::Person;
  StandardError errors(out, error_peer != Peer::NoTerminal);
  Reporter reporter(errors, {checks, errors_are_seen, errors_are_seen && terminal::colour_is_welcome()});

  std::unique_ptr<ByteSource> source;
  TerminalInput* terminal_input = nullptr;
  if (is_at_terminal) {
    source.reset(terminal_input = new TerminalInput(out));
  } else {
    source = std::make_unique<DescriptorSource>(STDIN_FILENO, kStandardInputName, out, is_interruptible);
  }
  std::optional<TextReader> standard_input(std::in_place, kStandardInputName, std::move(source));
  // With no prompt, nobody could tell that their lines were going into a file's unclosed block.
  InputQueue inputs(options.sources, *standard_input, out,
                    {.joins_files = !checks,
                     .joins_standard_input = !checks && !is_at_terminal,
                     .is_interruptible = is_interruptible});
  if (checks) leave(out, check_inputs(options, inputs, reporter));

  ReadRunLoop loop(options, inputs, *standard_input, out, reporter);
  if (terminal_input != nullptr) terminal_input->attach(options, loop, reporter);

  const int status = loop.run();
  out.flush();
  // leave() runs no destructors, so the terminal's settings are restored here.
  if (terminal_input != nullptr) {
    standard_input.reset();
  } else if (const std::size_t unused = standard_input->unused_bytes()) {
    // Gives back what was read ahead, for the next command that reads the same file. On a pipe this fails
    // harmlessly.
    lseek(STDIN_FILENO, -static_cast<off_t>(unused), SEEK_CUR);
  }
  leave(out, status);
}

void complain(std::string_view message) {
  platform::write_fully(STDERR_FILENO, message);
  platform::write_fully(STDERR_FILENO, "\n");
}

void look_for_terminal(Options& options) {
  const Peer peer = terminal::peer_at(STDIN_FILENO);
  options.is_at_terminal = peer != Peer::NoTerminal && isatty(STDOUT_FILENO) != 0;
  if (peer == Peer::Program && !options.hints) options.hints = false;
}

}  // namespace
}  // namespace bc::cli

int main(int argc, char** argv) {
  using namespace bc::cli;
  static StandardOutput out;
  int failure_status = 1;
  try {
    try {
      Options options = parse_options({argv, static_cast<std::size_t>(argc)});
      look_for_terminal(options);
      failure_status = options.failure_status();
      out.set_failure_status(failure_status);
      run(options, out);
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
  return failure_status;
}
