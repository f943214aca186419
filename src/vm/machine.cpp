// Starting a block, and what happens when something goes wrong.
#include "vm/machine.h"

#include <algorithm>
#include <new>

#include "diagnostics/diagnostic.h"
#include "diagnostics/runtime_error.h"
#include "number/interrupt.h"
#include "vm/call_trace.h"
#include "vm/interpreter/fast_paths.h"

namespace bc::vm {

Machine::Machine(ir::Program& program, ir::Tuning tuning, Sink& out, Host& host)
    : program_(program),
      configuration_(program.configuration()),
      tuning_(tuning),
      host_(host),
      printer_(out, configuration_),
      storage_(program),
      settings_(configuration_.initial),
      library_({program, configuration_, settings_, printer_, host, storage_}) {
  const Registers r = storage_.registers();
  for (std::uint32_t value = 0; value < ir::kDigits; ++value) {
    set_constant(&r[ir::digit_register(value)], Value(value));
  }
  set_scale(settings_.scale);
  library_.start();
}

Machine::Outcome Machine::run(ir::Plain& block) {
  storage_.grow();
  generation_ = program_.generation();
  set_ibase(settings_.ibase);
  stack_.bottom().running = &block;
  Outcome outcome = Outcome::Failed;
  try {
    outcome = dispatch();
  } catch (const ExitRequest& request) {
    exit_status_ = request.status;
    outcome = Outcome::Halted;
  } catch (const AssertionFailure& failure) {
    has_failed_assertion_ = true;
    fail(RuntimeProblem::Kind::Error, failure.what());
  } catch (const RuntimeError& error) {
    fail(RuntimeProblem::Kind::Error, error.what());
  } catch (const std::bad_alloc&) {
    fail(RuntimeProblem::Kind::Error, "Out of memory");
  } catch (const std::length_error&) {
    fail(RuntimeProblem::Kind::Error, "Out of memory");
  } catch (const Interrupted&) {
    interrupt_requested = false;
    // Half a number must not run into the next result.
    printer_.finish_line();
    fail(RuntimeProblem::Kind::Interrupt, "interrupted execution");
  } catch (...) {
    unwind();
    throw;
  }
  if (!block.calls.empty() || !block.chains.empty()) unwind();
  if (&running() != &block) release_large_temporaries(running());

  // A long number must not linger in a temporary. Only the first few are cleared, or one wide expression
  // would slow all the lines after it.
  constexpr std::size_t kMostCleared = 16;
  const Registers r = storage_.registers();
  for (const ir::Register each :
       std::span(block.temporaries).first(std::min(block.temporaries.size(), kMostCleared))) {
    if (r[each].is_long()) r[each].set_word(0);
  }
  return outcome;
}

void Machine::unwind() noexcept {
  while (stack_.in_call()) {
    clean_up_call();
    stack_.pop(storage_.registers());
  }
  stack_.shrink();
}

// Unwinds first: that frees the memory that a report may need.
void Machine::fail(RuntimeProblem::Kind kind, std::string_view message) {
  // The optimiser may have removed a change of scale that the program made before it failed. Make it now.
  set_scale(static_cast<std::size_t>(storage_.registers()[failed_->scale].word()));
  const CallTrace trace(stack_, *failed_, program_.names(), CallTrace::Extent::All);
  unwind();
  forget_open_ifs();
  host_.report({kind, message, trace.places()});
}

void Machine::warn(const Instruction& at, std::string_view message) {
  if (configuration_.is_strict) throw RuntimeError(std::string(message));
  const CallTrace trace(stack_, at, program_.names(), CallTrace::Extent::Innermost);
  host_.report({RuntimeProblem::Kind::Warning, message, trace.places()});
}

std::string Machine::spelling(ir::NameId name) const {
  return abridge(program_.names()[name]);
}

const Value& Machine::variable(ir::NameId name) {
  storage_.grow();
  return storage_.registers()[program_.find_variable(name)];
}

std::size_t Machine::array_length(ir::NameId name) {
  storage_.grow();
  const ir::Register array = program_.find_array(name);
  return array == ir::kZero ? 0 : storage_.registers().array(array).length();
}

void Machine::assign(ir::Register variable, Value value) {
  storage_.grow();
  storage_.registers()[variable] = std::move(value);
  if (variable == ir::kSeed) storage_.registers()[ir::kSeedIsSet].set_word(1);
}

}  // namespace bc::vm
