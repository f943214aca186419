#include "cli/checking/check_loop.h"

#include <new>

#include "check/program/checker.h"
#include "cli/checking/shell_scripts.h"
#include "cli/fatal_error.h"
#include "cli/inputs.h"
#include "cli/texts.h"
#include "number/interrupt.h"

namespace bc::cli {
namespace {

// Some findings come only at the end, so the rest wait to be sorted with them. This bounds their memory.
constexpr std::size_t kMostHeld = 10'000;

// Returns false at the end of the inputs.
bool take_block(check::Checker& checker, syntax::Inputs& inputs, Reporter& reporter) {
  try {
    return checker.take_block();
  } catch (const std::bad_alloc&) {
    checker.abandon_block(false);
    reporter.report_error(kBlockTooLarge);
  } catch (const FatalError& unreadable) {
    // Nothing is written to standard output, so this is about a file, and the others can still be checked.
    checker.abandon_block(true);
    reporter.report_error(unreadable.message);
    inputs.advance(false);
  } catch (const Interrupted&) {
    interrupt_requested = false;
    checker.abandon_block(true);
  }
  return true;
}

}  // namespace

int check_inputs(const Options& options, syntax::Inputs& all_inputs, Reporter& reporter) {
  ShellScriptFilter inputs(all_inputs, options, reporter);
  check::Surroundings surroundings;
  for (const StartingValue& variable : options.variables)
    surroundings.assigned_names.push_back(variable.name);
  check::Checker checker(inputs, options.machine, surroundings);
  check::Findings& findings = checker.findings();

  const auto must_stop = [&] { return options.fail_fast && reporter.has_reported_error(); };
  while (!must_stop() && take_block(checker, inputs, reporter)) {
    const bool is_typed = options.is_at_terminal && checker.file() == kStandardInputName;
    if (options.fail_fast || is_typed || findings.size() >= kMostHeld)
      findings.release(reporter, options.fail_fast);
  }
  if (!must_stop()) {
    checker.finish();
    findings.release(reporter, options.fail_fast);
  }
  const bool fails =
      reporter.has_reported_error() || (options.machine.is_strict && reporter.has_reported_warning());
  return fails ? options.failure_status() : 0;
}

}  // namespace bc::cli
