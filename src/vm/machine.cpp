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
    parse_literal(r[constant.target], chunk_->text->slice(constant.offset, constant.length), base);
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

bool Machine::link(ir::CallSite& site) const {
  ir::Function* const callee = program_.function(site.function);
  if (callee == nullptr) return false;
  if (site.shape != callee->shape) refuse_arguments(site, callee->shape);
  site.generation = program_.generation();
  site.callee = callee;
  site.saved_values = callee->scalars.size() + site.live_temporaries;
  return true;
}

void Machine::refuse_arguments(const ir::CallSite& site, std::string_view shape) const {
  const std::string name = spelling(site.function);
  if (site.shape.size() != shape.size()) {
    throw MathError("Parameter number mismatch: " + name + " takes " + std::to_string(shape.size()) +
                    ", and was given " + std::to_string(site.shape.size()));
  }
  const std::size_t wrong = std::ranges::mismatch(shape, site.shape).in1 - shape.begin();
  throw MathError("Parameter type mismatch: argument " + std::to_string(wrong + 1) + " of " + name +
                  " must be " +
                  (shape[wrong] == 'a' ? "an array, written as name[]" : "a number, not an array"));
}

const Machine::KnownBuiltin& Machine::find_builtin(ir::NameId name) {
  if (program_.is_users_function(name)) {
    throw MathError("Function " + spelling(name) + " not defined. Its definition had an error");
  }
  if (name >= builtins_.size()) builtins_.resize(name + 1);
  KnownBuiltin& known = builtins_[name];
  if (known.builtin != nullptr) return known;

  const std::span<const Builtin> all = builtins();
  const auto found = std::ranges::find(all, program_.names()[name], &Builtin::name);
  if (found == all.end() || !found->is_available(configuration_)) {
    std::string message = "Function " + spelling(name) + " not defined.";
    if (found == all.end()) throw MathError(message);
    Configuration with_library = configuration_;
    with_library.math_library = true;
    if (configuration_.math_library) {
      message += " The " + syntax::library_function_rule(found->name);
    } else if (found->is_available(with_library)) {
      message += " It is in the math library: run bc -l";
    }
    throw MathError(message);
  }
  // The parser has warned of the longer names already.
  if (configuration_.policy == syntax::ExtensionPolicy::Warn && found->tier != Builtin::Tier::Standard &&
      found->name.size() == 1) {
    warn(syntax::library_function_rule(found->name));
  }
  return known = {&*found, found->shape()};
}

void Machine::call_builtin(const ir::CallSite& site, Value& result) {
  const auto& [builtin, shape] = find_builtin(site.function);
  if (site.shape != shape) refuse_arguments(site, shape);
  returned_nothing_ = builtin->group == Builtin::Group::Printing;
  if (returned_nothing_ && !site.is_statement) {
    throw MathError("Function " + spelling(site.function) + " is void, so it has no value to use");
  }
  BuiltinCall call(settings_, configuration_, printer_,
                   site.arrays.empty() ? nullptr : &storage_.array(site.arrays[0]));
  for (const ir::Register argument : site.scalars) call.add_argument(storage_.registers()[argument]);
  result.set(builtin->evaluate(call));
}

}  // namespace bc::vm
