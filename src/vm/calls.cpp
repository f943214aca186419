// Finding what a call reaches, and the calls and returns that the interpreter's loop does not make itself.
#include <algorithm>
#include <span>

#include "diagnostics/runtime_error.h"
#include "ir/passes/effects.h"
#include "vm/machine.h"

namespace bc::vm {
namespace {

// Whether the arguments can be put in the parameters one by one, as those of f(y, x) cannot for f(x, y).
bool can_bind_in_order(const std::vector<ir::Register>& arguments,
                       const std::vector<ir::Register>& parameters) {
  // Beyond this the search is not worth its quadratic time.
  constexpr std::size_t kMostSearched = 32;
  if (arguments.size() > kMostSearched) return false;
  for (std::size_t i = 1; i < arguments.size(); ++i) {
    for (std::size_t earlier = 0; earlier < i; ++earlier) {
      if (parameters[earlier] == arguments[i] && arguments[earlier] != arguments[i]) return false;
    }
  }
  return true;
}

}  // namespace

const ir::Instruction* Machine::call(const Instruction& instruction) {
  ir::CallSite& site = site_of(instruction);
  if (site.generation != generation_) link(instruction, site);
  if (site.callee != nullptr) return enter(instruction, site);
  call_builtin(instruction, site);
  return &instruction + 1;
}

void Machine::link(const Instruction& instruction, ir::CallSite& site) {
  site.callee = program_.callee(site);
  if (site.callee == nullptr && program_.calls_users_function(site)) {
    const ir::Function* const misused = program_.function(site.function);
    const std::string name = spelling(site.function);
    throw RuntimeError(misused != nullptr ? builtins::argument_mismatch(name, misused->shape, site.shape)
                                          : "Function " + name + " not defined. Its definition had an error");
  }
  if (site.callee == nullptr) {
    const Library::Found found = library_.find(site);
    if (!found.warning.empty()) warn(instruction, found.warning);
    site.builtin = &found.builtin;
  } else if (const ir::Chunk& caller = running(); caller.optimised == nullptr) {
    // Saving a few needlessly costs less than finding out whether the callee can lead back to the caller.
    constexpr std::uint32_t kFew = 8;
    const bool must_save =
        caller.function != nullptr &&
        (site.pending <= kFew || effects_of(*site.callee, program_).may_call(*caller.function));
    site.saved = std::span(caller.temporaries)
                     .first(must_save ? std::min<std::size_t>(site.pending, caller.temporaries.size()) : 0);
  }
  site.generation = generation_;
}

void Machine::call_builtin(const Instruction& instruction, const ir::CallSite& site) {
  const Registers r = storage_.registers();
  Array* array = nullptr;
  argument_addresses_.clear();
  for (std::size_t i = 0; i < site.arguments.size(); ++i) {
    if (site.shape[i] == 'a') {
      array = &r.array(site.arguments[i]);
    } else {
      argument_addresses_.push_back(&r[site.arguments[i]]);
    }
  }
  library_.call(*static_cast<const builtins::Builtin*>(site.builtin), argument_addresses_, array,
                r[instruction.a]);
}

// If this throws, nothing has changed.
const ir::Instruction* Machine::enter(const Instruction& instruction, ir::CallSite& site) {
  const std::uint32_t depth = stack_.top().depth + site.levels;
  if (depth > CallStack::kMaxDepth) {
    throw RuntimeError("Too many nested calls: the limit is " + std::to_string(CallStack::kMaxDepth));
  }
  ir::Function& function = *site.callee;
  ir::Optimised* const version = hot_version(function, 0, settings_.ibase);
  ir::Chunk& callee = version != nullptr ? static_cast<ir::Chunk&>(*version) : function;
  const std::size_t saved_size = (site.saved.size() + callee.hidden.size()) * sizeof(Value);
  stack_.make_room(saved_size);
  argument_values_.resize(site.arguments.size());
  if (configuration_.global_stacks) saved_settings_.push_back(settings_);

  const Registers r = storage_.registers();
  for (std::size_t i = 0; i < site.arguments.size(); ++i) argument_values_[i] = r[site.arguments[i]];
  stack_.push(r, instruction, site, callee, settings_.ibase);
  for (std::size_t i = 0; i < site.arguments.size(); ++i)
    r[callee.parameters[i]] = std::move(argument_values_[i]);

  if (!configuration_.global_stacks && can_bind_in_order(site.arguments, callee.parameters)) {
    site.key = key_;
    site.target = &callee;
    site.saved_size = saved_size;
  }
  return callee.entry;
}

// Just before the call's frame is left.
void Machine::clean_up_call() noexcept {
  const CallStack::Frame& frame = stack_.top();
  storage_.drop_local_arrays(frame.depth);
  release_large_temporaries(*frame.running);
  if (!configuration_.global_stacks) return;
  settings_ = saved_settings_.back();
  saved_settings_.pop_back();
  set_scale(settings_.scale);
  set_ibase(settings_.ibase);
}

// A smaller number stays, since the next result there will use its memory again.
void Machine::release_large_temporaries(const ir::Chunk& code) noexcept {
  constexpr std::size_t kMostLimbsKept = 256;
  const Registers r = storage_.registers();
  for (const ir::Register each : code.temporaries) {
    if (r[each].is_long() && (r[each].is_string() || r[each].long_limbs().size() > kMostLimbsKept))
      r[each].set_word(0);
  }
}

bool Machine::is_local(ir::NameId variable) const {
  const ir::Register own = program_.find_variable(variable);
  for (const CallStack::Frame* frame = &stack_.top(); frame->call != nullptr;
       frame = &CallStack::caller_of(*frame)) {
    if (std::ranges::count(frame->entered->function->hidden, own) != 0) return true;
  }
  return false;
}

}  // namespace bc::vm
