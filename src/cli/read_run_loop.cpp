#include "cli/read_run_loop.h"

#include <algorithm>
#include <new>

#include "cli/texts.h"
#include "ir/listing.h"
#include "number/interrupt.h"

namespace bc::cli {

using Action = Options::Action;

ReadRunLoop::ReadRunLoop(const Options& options, syntax::Inputs& inputs, TextReader& data, vm::Sink& out,
                         Reporter& reporter)
    : options_(options),
      data_(data),
      out_(out),
      reporter_(reporter),
      program_(options.machine),
      reader_(inputs, program_.names(), options.machine.standard, true),
      watcher_(program_, options.scale_was_chosen),
      compiler_(program_, reader_.block(), reader_.text()),
      machine_(program_, options.tuning, out, *this),
      has_hints_(options.action == Action::Run && options.hints.value_or(options.is_at_terminal)) {
  if (options.is_at_terminal) reader_.set_typed_input(data);
  // A program that drives bc through pipes may wait for a reply to each line, so a mistake is reported before
  // the block ends.
  reader_.set_before_waiting([this] {
    if (report_problems_so_far() && options_.fail_fast) throw Interrupted{};
  });
  if (options.action == Action::Run) compiler_.set_watcher(&watcher_);
  // Compiling a chain early drops its nodes. Hints need them, and whether a block gets hints is known only
  // once it has been read.
  if (options.action == Action::Run && !has_hints_) reader_.compile_long_chains_with(compiler_);
  for (const StartingValue& variable : options.variables) assign(variable.name, variable.value);
}

ReadRunLoop::~ReadRunLoop() = default;

void ReadRunLoop::assign(std::string_view name, const Value& value) {
  if (name == "last" && !options_.machine.standard.freed_words.has(name))
    return machine_.assign(ir::kLast, value);
  const syntax::NameId id = program_.names().intern(name);
  program_.note_assignment(id);
  watcher_.assign(id);
  machine_.assign(program_.variable(id), value);
}

int ReadRunLoop::run() {
  const auto must_stop = [this] { return options_.fail_fast && reporter_.has_reported_error(); };
  for (bool goes_on = true; goes_on && !must_stop();) {
    try {
      goes_on = take_block();
    } catch (const std::bad_alloc&) {
      abandon_block(false);
      reporter_.report_error(kBlockTooLarge);
    } catch (const Interrupted&) {
      interrupt_requested = false;
      abandon_block(true);
    }
  }
  return status();
}

// Needs no memory, and gives back what the block held.
void ReadRunLoop::abandon_block(bool was_interrupted) {
  problems_ = Diagnostics();
  compiler_.release();
  reader_.abandon(was_interrupted);
  machine_.forget_open_ifs();
}

std::size_t ReadRunLoop::load_definitions(syntax::Inputs& inputs,
                                          const std::function<bool(ir::Function&)>& accepts) {
  syntax::BlockReader reader(inputs, program_.names(), options_.machine.standard, true);
  ir::Compiler compiler(program_, reader.block(), reader.text());
  compiler.set_watcher(&watcher_);
  watcher_.give_hints(false);
  std::size_t count = 0;
  for (Diagnostics problems; reader.read(problems);
       problems.clear(), compiler.start_block(machine_.ibase())) {
    const bool defines = reader.block().starts_definition && reader.is_well_formed();
    if (defines) compiler.lower(problems);
    // A mistake outside any definition may be a definition that is misspelt.
    const bool has_error = std::ranges::any_of(problems, &Diagnostic::is_error);
    if (defines || has_error) reporter_.report(problems, reader.text());
    if (!defines || has_error || !compiler.definition() || !accepts(*compiler.definition())) continue;
    const ir::NameId name = compiler.definition()->name;
    program_.define(name, std::move(compiler.definition()));
    ++count;
  }
  return count;
}

int ReadRunLoop::status() {
  if (const std::optional<int> requested = machine_.exit_status()) return *requested;
  if (options_.is_test() && options_.action == Action::Run && !reporter_.has_reported_error()) {
    if (const std::optional<bool> truth = machine_.printer().last_truth()) return *truth ? 0 : 1;
    reporter_.report_error("--test found no value to test");
  }
  const bool errors_count = options_.fail_fast || options_.is_test() || machine_.has_failed_assertion() ||
                            options_.machine.standard.policy == ExtensionPolicy::Refuse;
  return errors_count && reporter_.has_reported_error() ? options_.failure_status() : 0;
}

bool ReadRunLoop::report_problems_so_far() {
  Diagnostics problems;
  reader_.take_problems_so_far(problems);
  return report_in_order(problems) != nullptr;
}

bool ReadRunLoop::take_block() {
  problems_.clear();
  is_running_block_ = false;
  ++block_count_;
  compiler_.start_block(machine_.ibase());
  watcher_.start_block();
  if (!reader_.read(problems_)) return false;
  if (has_hints_) watcher_.give_hints(gives_hints());
  if (reader_.is_well_formed()) {
    if (watcher_.wants_every_node) watcher_.inspect(reader_.block(), reader_.text(), problems_);
    compiler_.lower(problems_);
  }
  if (!problems_.empty()) std::ranges::stable_sort(problems_, {}, &Diagnostic::offset);
  if (!problems_.empty() && !report_problems()) return true;

  if (options_.action == Action::List) {
    list_block();
  } else if (!run_block()) {
    return false;
  }
  if (compiler_.definition()) {
    const ir::NameId name = compiler_.definition()->name;
    program_.define(name, std::move(compiler_.definition()));
    if (options_.action == Action::List) list(*program_.function(name), true);
  }
  return true;
}

// Unless hints were asked for, they are for what a person typed, and a file runs unwatched.
bool ReadRunLoop::gives_hints() const {
  const std::string_view file = reader_.text().locate(0).file;
  return options_.hints || file == data_.name() || file == kExpressionName;
}

const Diagnostic* ReadRunLoop::report_in_order(Diagnostics& problems) {
  std::erase_if(problems, [this](const Diagnostic& problem) {
    return problem.is_allowed_by(options_.machine.rules.allowed);
  });
  for (Diagnostic& problem : problems) {
    if (options_.machine.is_strict && !problem.is_error()) problem.kind = Diagnostic::Kind::Error;
  }
  const auto first_error = std::ranges::find_if(problems, &Diagnostic::is_error);
  const bool has_error = first_error != problems.end();
  reporter_.report({problems.begin(), has_error && options_.fail_fast ? first_error + 1 : problems.end()},
                   reader_.text());
  return has_error ? &*first_error : nullptr;
}

bool ReadRunLoop::report_problems() {
  const Diagnostic* const first_error = report_in_order(problems_);
  if (first_error == nullptr) return true;
  machine_.forget_open_ifs();
  forget_broken_definition(first_error->offset);
  return false;
}

// As in GNU bc, a mistake in a function's body leaves the function undefined, so that a call cannot
// silently reach an older version. After a mistake before the body, the older version stays.
void ReadRunLoop::forget_broken_definition(Offset mistake) {
  const syntax::Block& block = reader_.block();
  if (block.header != syntax::kNoNode && mistake >= block.opening_brace) {
    program_.define(*block.claimed_name, nullptr);
  } else if (block.claimed_name) {
    program_.claim(*block.claimed_name);
  }
}

bool ReadRunLoop::run_block() {
  const syntax::Block& block = reader_.block();
  for (const ir::Notice notice : compiler_.notices()) {
    out_.write(notice == ir::Notice::Limits ? kLimits : kWarranty);
  }
  if (block.quits && !block.runs_before_quit) return false;
  is_running_block_ = true;
  const vm::Machine::Outcome outcome = machine_.run(compiler_.statements());
  if (has_hints_) {
    for (const auto& hint : watcher_.take_hints(outcome == vm::Machine::Outcome::Failed))
      reporter_.hint(hint.text);
  }
  return !block.quits && outcome != vm::Machine::Outcome::Halted;
}

void ReadRunLoop::list_block() {
  if (reader_.block().quits && !reader_.block().runs_before_quit) return;
  ir::Plain& statements = compiler_.statements();
  if (statements.code.size() > 1) {
    list(statements, std::ranges::count(statements.code, ir::Op::Loop, &ir::Instruction::op) != 0);
  }
}

// Code that may repeat is shown as it would be once hot, with the functions that are defined so far.
void ReadRunLoop::list(ir::Plain& code, bool may_repeat) {
  const std::unique_ptr<ir::Optimised> version =
      may_repeat ? optimise(code, 0, options_.machine.initial.ibase, program_, {.hot_at = 0}) : nullptr;
  out_.write(listing(version ? static_cast<const ir::Chunk&>(*version) : code, program_));
}

}  // namespace bc::cli
