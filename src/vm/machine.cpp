// Starting a block, its constants, and what happens when something goes wrong.
#include "vm/machine.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <new>

#include "diagnostics/diagnostic.h"
#include "number/error.h"
#include "number/interrupt.h"
#include "number/value/literal.h"
#include "vm/fast_paths.h"

namespace bc::vm {
namespace {

// Half as many moves as Value::swap makes.
void swap_bytes(Value& a, Value& b) {
  std::array<std::byte, sizeof(Value)> held;
  void* const first = &a;
  void* const second = &b;
  std::memcpy(held.data(), first, held.size());
  std::memcpy(first, second, held.size());
  std::memcpy(second, held.data(), held.size());
}

}  // namespace

Machine::Machine(const ir::Program& program, const Configuration& configuration, Sink& out, Host& host)
    : program_(program),
      configuration_(configuration),
      host_(host),
      printer_(out, configuration),
      storage_(program),
      settings_(configuration.initial),
      library_({program, configuration_, settings_, printer_, host, storage_}) {
  const Registers r = storage_.registers();
  for (std::uint32_t value = 0; value < ir::Program::kDigits; ++value) {
    const ir::Register digit = ir::Program::digit(value);
    r[digit].set_word(value);
    r[digit + ir::Constant::kToReciprocal] = reciprocal_of(r[digit]);
  }
  library_.start();
}

Machine::Outcome Machine::run(ir::Chunk& block) {
  storage_.grow();
  block_ = &block;
  generation_ = program_.generation();
  storage_.block_frame().base = settings_.ibase;
  current_ = block.code.data();
  Outcome outcome = Outcome::Failed;
  try {
    if (!block.constants.empty()) load_constants(block, settings_.ibase);
    outcome = dispatch();
  } catch (const ExitRequest& request) {
    requested_status_ = request.status;
    outcome = Outcome::Halted;
  } catch (const AssertionFailure& failure) {
    requested_status_ = 1;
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
  unwind();
  return outcome;
}

void Machine::unwind() noexcept {
  while (storage_.in_call()) {
    const ir::Link& link = *storage_.frame().link;
    restore_arrays_and_settings(link);
    storage_.leave(storage_.registers(), link);
  }
  storage_.trim(!block_->calls.empty());
}

// Unwinds first: that frees the memory that a report may need.
void Machine::fail(RuntimeProblem::Kind kind, std::string_view message) {
  const RuntimeProblem found = problem(kind, message);
  unwind();
  forget_open_ifs();
  host_.report(found);
}

RuntimeProblem Machine::problem(RuntimeProblem::Kind kind, std::string_view message) const {
  const ir::Chunk& code = chunk();
  std::string_view function = "(main)";
  if (storage_.in_call()) function = program_.names()[storage_.frame().link->callee->name];
  return {kind, function, code.text->locate(code.offsets[current_ - code.code.data()]), message};
}

// Code that goes to and fro between two bases reads its numbers once in each.
void Machine::load_constants(ir::Chunk& chunk, unsigned base) {
  using ir::Constant;
  const Registers r = storage_.registers();
  for (const Constant& constant : chunk.constants) {
    Value* const present = &r[constant.target];
    Value* const former = &r[constant.target + Constant::kToFormer];
    // The value, and its reciprocal.
    swap_bytes(present[0], former[0]);
    swap_bytes(present[1], former[1]);
  }
  std::swap(chunk.constants_base, chunk.former_base);
  if (chunk.constants_base == base) return;

  chunk.constants_base = 0;
  for (const Constant& constant : chunk.constants) {
    Value& value = r[constant.target];
    parse_literal(value, chunk.text->slice(constant.offset, constant.length), base, LiteralOrigin::Program,
                  digit_rule());
    if (constant.is_negated) negate(value, value);
    r[constant.target + Constant::kToReciprocal] = reciprocal_of(value);
  }
  chunk.constants_base = base;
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
  return storage_.array_or_unused(name).length();
}

void Machine::assign(ir::Register variable, Value value) {
  storage_.grow();
  storage_.registers()[variable] = std::move(value);
  if (variable == ir::Program::kSeed) storage_.registers()[ir::Program::kSeedIsSet].set_word(1);
}

}  // namespace bc::vm
