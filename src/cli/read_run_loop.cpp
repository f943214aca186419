#include "cli/read_run_loop.h"

#include <algorithm>
#include <new>

#include "cli/fatal_error.h"
#include "cli/texts.h"
#include "ir/listing.h"
#include "number/interrupt.h"

namespace bc::cli {

using Action = Options::Action;

ReadRunLoop::ReadRunLoop(const Options& options, syntax::Inputs& inputs, syntax::TextReader& data,
                         vm::Sink& out, Reporter& reporter)
    : options_(options),
      inputs_(inputs),
      data_(data),
      out_(out),
      reporter_(reporter),
      reader_(inputs, program_.names(), options.machine.standard, options.action != Action::Check),
      machine_(program_, options.machine, out, *this) {
  for (const StartingValue& variable : options.variables) assign(variable.name, variable.value);
}

void ReadRunLoop::assign(std::string_view name, const Value& value) {
  if (name == "last") return machine_.assign(ir::Program::kLast, value);
  const syntax::NameId id = program_.names().intern(name);
  program_.note_assignment(id);
  machine_.assign(program_.variable(id), value);
}

int ReadRunLoop::run() {
  for (bool goes_on = true; goes_on && !(options_.fail_fast && reporter_.has_reported_error());) {
    try {
      goes_on = take_block();
    } catch (const std::bad_alloc&) {
      problems_ = syntax::Diagnostics();
      lowered_ = ir::LoweredBlock();
      reader_.abandon();
      reporter_.report_error("Out of memory: this part of the program is too large to read, and is skipped");
    } catch (const FatalError& unreadable) {
      // --check writes no output, so this is about a file, and the others can still be checked.
      if (options_.action != Action::Check) throw;
      reporter_.report_error(unreadable.message);
      reader_.abandon();
      inputs_.advance(false);
    } catch (const Interrupted&) {
      interrupt_requested = false;
      reader_.abandon();
    }
  }
  return status();
}

int ReadRunLoop::status() {
  if (options_.is_test() && options_.action == Action::Run && !reporter_.has_reported_error()) {
    if (const std::optional<bool> truth = std::nullopt) return *truth ? 0 : 1;
    reporter_.report_error("--test found no value to test");
  }
  const bool errors_count = options_.fail_fast || options_.is_test() || options_.action == Action::Check ||
                            options_.machine.standard.policy == syntax::ExtensionPolicy::Refuse;
  return errors_count && reporter_.has_reported_error() ? options_.failure_status() : 0;
}

bool ReadRunLoop::report_problems_so_far() {
  syntax::Diagnostics problems;
  reader_.take_problems_so_far(problems);
  reporter_.report(problems, reader_.text());
  return std::ranges::any_of(problems, &syntax::Diagnostic::is_error);
}

bool ReadRunLoop::take_block() {
  problems_.clear();
  is_running_block_ = false;
  ++block_count_;
  if (!reader_.read(problems_)) return false;
  const syntax::Block& block = reader_.block();
  if (reader_.is_well_formed()) ir::lower(block, reader_.text(), program_, lowered_, problems_);
  if (!problems_.empty()) {
    std::ranges::stable_sort(problems_, {}, &syntax::Diagnostic::offset);
    const auto first_error = std::ranges::find_if(problems_, &syntax::Diagnostic::is_error);
    const bool has_error = first_error != problems_.end();
    reporter_.report({problems_.begin(), has_error && options_.fail_fast ? first_error + 1 : problems_.end()},
                     reader_.text());
    if (has_error) {
      forget_broken_definition(block, first_error->offset);
      return true;
    }
  }

  if (options_.action == Action::List && !block.quits) list_block();
  if (options_.action == Action::Run) {
    for (const syntax::Kind notice : lowered_.notices)
      out_.write(notice == syntax::Kind::Limits ? kLimits : kWarranty);
    is_running_block_ = true;
    if (block.quits || machine_.run(lowered_.statements) == vm::Machine::Outcome::Halted) return false;
  }
  if (lowered_.definition) {
    const ir::NameId name = lowered_.definition->name;
    program_.define(name, std::move(lowered_.definition));
  }
  return true;
}

// As in GNU bc, a mistake in a function's body leaves the function undefined, so that a call cannot
// silently reach an older version. A mistake before the body changes nothing.
void ReadRunLoop::forget_broken_definition(const syntax::Block& block, syntax::Offset mistake) {
  if (block.header == syntax::kNoNode) return;
  const syntax::Node& header = block.tree[block.header];
  if (mistake >= header.offset) program_.define(block.tree[header.left].left, nullptr);
}

void ReadRunLoop::list_block() {
  out_.write(ir::list_block(lowered_.statements, program_));
  if (lowered_.definition) out_.write(ir::list_function(*lowered_.definition, program_));
}

}  // namespace bc::cli
