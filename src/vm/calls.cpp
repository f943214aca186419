// Finding what a call reaches, and the calls that are more than a few bindings.
#include <algorithm>
#include <span>

#include "number/error.h"
#include "vm/machine.h"

namespace bc::vm {
namespace {

// Whether an argument is a variable that an earlier parameter hides, as in f(y, x) for f(x, y).
bool reads_hidden_variable(const std::vector<ir::Register>& arguments,
                           const std::vector<ir::Register>& parameters) {
  // Beyond this the search is not worth its quadratic time.
  constexpr std::size_t kMostSearched = 32;
  if (arguments.size() > kMostSearched) return true;
  for (std::size_t i = 1; i < arguments.size(); ++i) {
    const auto bound = parameters.begin() + static_cast<std::ptrdiff_t>(i);
    if (std::find(parameters.begin(), bound, arguments[i]) != bound) return true;
  }
  return false;
}

// A reference that has its argument's name, as in most recursions, needs no binding.
bool is_same_array(const ir::Function::LocalArray& parameter, ir::NameId argument) {
  return parameter.by_reference && parameter.name == argument;
}

}  // namespace

bool Machine::call(const Instruction& instruction) {
  current_ = &instruction;
  ir::CallSite& site = site_of(instruction);
  if (site.link.generation != generation_) link(site);
  if (site.link.callee != nullptr) {
    if (configuration_.global_stacks) {
      saved_settings_.resize(storage_.depth());
      saved_settings_.push_back(settings_);
    }
    storage_.enter(site, settings_.ibase);
    return true;
  }
  const Registers r = storage_.registers();
  arguments_.resize(site.scalars.size());
  for (std::size_t i = 0; i < site.scalars.size(); ++i) arguments_[i] = &r[site.scalars[i]];
  library_.call(*static_cast<const builtins::Builtin*>(site.link.builtin), arguments_,
                site.arrays.empty() ? nullptr : &storage_.array(site.arrays[0]), r[instruction.a]);
  return false;
}

void Machine::link(ir::CallSite& site) {
  const bool is_users = program_.is_users_function(site.function) && !keeps_library_function(site);
  if (!is_users) {
    const Library::Found found = library_.find(site);
    if (!found.warning.empty()) warn(found.warning);
    site.link.callee = nullptr;
    site.link.builtin = &found.builtin;
    site.link.is_void = found.builtin.is_void();
  } else if (ir::Function* const callee = program_.function(site.function)) {
    link_function(site, *callee);
  } else {
    throw RuntimeError("Function " + spelling(site.function) + " not defined. Its definition had an error");
  }
  site.link.generation = generation_;
}

void Machine::link_function(ir::CallSite& site, ir::Function& callee) {
  if (site.shape != callee.shape) {
    throw RuntimeError(builtins::argument_mismatch(spelling(site.function), callee.shape, site.shape));
  }
  ir::Link& link = site.link;
  link.caller = &chunk();
  const std::size_t temporaries = link.caller->pool == callee.pool ? site.live_temporaries : 0;
  link.bindings.clear();
  link.bindings.reserve(callee.scalars.size() + temporaries);
  for (std::size_t i = 0; i < callee.scalars.size(); ++i) {
    link.bindings.push_back(
        {callee.scalars[i], i < site.scalars.size() ? site.scalars[i] : ir::Program::kZero});
  }
  if (std::ranges::count(callee.scalars, ir::Program::kSeed) != 0) {
    link.bindings.push_back({ir::Program::kSeedIsSet, ir::Program::digit(1)});
  }
  for (std::size_t i = 0; i < temporaries; ++i) {
    link.bindings.push_back({program_.temporaries(callee.pool)[i], ir::Program::kZero});
  }
  link.saved = callee.pool == ir::Pool::Leaf ? 0 : link.bindings.size();
  link.call = current_;
  link.result = current_->a;
  const std::span saved(link.bindings.data(), link.saved);
  link.result_depth = saved.end() - std::ranges::find(saved, link.result, &ir::Binding::target);
  link.entry = callee.code.data();
  link.callee = &callee;
  link.is_void = callee.is_void;
  link.hides_arrays = !std::ranges::equal(callee.arrays, site.arrays, is_same_array);
  link.hides_more = configuration_.global_stacks || link.hides_arrays;
  if (!link.hides_more && !reads_hidden_variable(site.scalars, callee.scalars))
    link.plain_generation = generation_;
}

// GNU bc binds a call to its library when it reads it, and start-up files rely on that.
bool Machine::keeps_library_function(const ir::CallSite& site) const {
  const std::string_view name = program_.names()[site.function];
  if (!site.precedes_definition || !configuration_.math_library) return false;
  if (name.size() != 1 || std::string_view("scalej").find(name) == std::string_view::npos) return false;
  return !configuration_.is_posix() || !program_.was_defined(site.function);
}

// Just before the call's frame is left.
void Machine::restore_arrays_and_settings(const ir::Link& link) noexcept {
  if (link.hides_arrays) storage_.unbind_arrays(*link.callee);
  if (!configuration_.global_stacks) return;
  settings_ = saved_settings_[storage_.depth() - 1];
  storage_.block_frame().base = settings_.ibase;
}

}  // namespace bc::vm
