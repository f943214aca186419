// Starting a block, calls to built-in functions, and what happens when something goes wrong.
#include "vm/machine.h"

#include <algorithm>
#include <new>

#include "number/error.h"
#include "number/interrupt.h"
#include "number/value/literal.h"
#include "syntax/diagnostic.h"

namespace bc::vm {

Machine::Outcome Machine::run(ir::Chunk& block) {
  storage_.grow();
  chunk_ = &block;
  current_ = block.code.data();
  Outcome outcome = Outcome::Failed;
  try {
    load_constants(settings_.ibase);
    outcome = dispatch();
  } catch (const MathError& error) {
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
  }
  storage_.trim();
  return outcome;
}

// Unwinds first: that frees the memory that a report may need.
void Machine::fail(RuntimeProblem::Kind kind, std::string_view message) {
  const RuntimeProblem found = problem(kind, message);
  if (configuration_.global_stacks && storage_.in_call()) settings_ = saved_settings_.front();
  while (storage_.in_call()) storage_.leave();
  storage_.trim();
  forget_open_ifs();
  host_.report(found);
}

RuntimeProblem Machine::problem(RuntimeProblem::Kind kind, std::string_view message) const {
  const syntax::Offset offset = chunk_->offsets[current_ - chunk_->code.data()];
  std::string_view function = "(main)";
  if (storage_.in_call()) function = program_.names()[storage_.frame().callee->name];
  return {kind, function, chunk_->text->locate(offset), message};
}

void Machine::load_constants(unsigned base) {
  const Registers r = storage_.registers();
  chunk_->constants_base = 0;
  for (const ir::Constant& constant : chunk_->constants) {
    parse_literal(r[constant.target], chunk_->text->slice(constant.offset, constant.length), base,
                  LiteralOrigin::Program, digit_rule());
  }
  chunk_->constants_base = base;
}

void Machine::save_settings() {
  saved_settings_.resize(storage_.depth());
  saved_settings_.push_back(settings_);
}

std::string Machine::spelling(ir::NameId name) const {
  return syntax::abridge(program_.names()[name]);
}

// GNU bc binds a call to its library when it reads it, and start-up files rely on that.
bool Machine::keeps_library_function(const ir::CallSite& site) const {
  const std::string_view name = program_.names()[site.function];
  if (!site.precedes_definition || !configuration_.math_library) return false;
  if (name.size() != 1 || std::string_view("scalej").find(name) == std::string_view::npos) return false;
  return !configuration_.is_posix() || !program_.was_defined(site.function);
}

bool Machine::link(ir::CallSite& site) const {
  ir::Function* const callee = program_.function(site.function);
  if (callee == nullptr || keeps_library_function(site)) return false;
  if (site.shape != callee->shape) {
    throw MathError(argument_mismatch(spelling(site.function), callee->shape, site.shape));
  }
  site.generation = program_.generation();
  site.callee = callee;
  site.saved_values = callee->scalars.size() + site.live_temporaries;
  return true;
}

void Machine::call_builtin(const ir::CallSite& site, Value& result) {
  if (program_.is_users_function(site.function) && !keeps_library_function(site)) {
    throw MathError("Function " + spelling(site.function) + " not defined. Its definition had an error");
  }
  const Library::Found found = library_.find(site);
  if (!found.warning.empty()) warn(found.warning);
  returned_nothing_ = found.builtin.is_void();
  std::array<const Value*, Library::kMostArguments> arguments{};
  for (std::size_t i = 0; i < site.scalars.size(); ++i) arguments[i] = &storage_.registers()[site.scalars[i]];
  library_.call(found.builtin, {arguments.data(), site.scalars.size()},
                site.arrays.empty() ? nullptr : &storage_.array(site.arrays[0]), result);
}

void Machine::assign(ir::Register variable, Value value) {
  storage_.grow();
  storage_.registers()[variable] = std::move(value);
}

}  // namespace bc::vm
