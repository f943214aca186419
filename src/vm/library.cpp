#include "vm/library.h"

#include "diagnostics/diagnostic.h"
#include "diagnostics/runtime_error.h"
#include "platform/entropy.h"

namespace bc::vm {

Library::Library(const Context& context)
    : Environment(context.configuration, context.settings),
      program_(context.program),
      printer_(context.printer),
      host_(context.host),
      storage_(context.storage),
      reader_(context.configuration, context.printer) {}

void Library::start() {
  if (configuration.is_bsd()) generator.seed_from_system(seed());
}

Library::Found Library::find(const ir::CallSite& site) {
  if (site.function >= known_.size()) known_.resize(site.function + 1);
  const builtins::Builtin*& known = known_[site.function];
  if (known != nullptr && known->accepts(site.shape) && (site.is_statement || !known->is_void())) {
    return {*known, {}};
  }
  const builtins::WrittenCall call{program_.names()[site.function], site.shape, !site.is_statement};
  const bool is_built_in = !builtins::builtins_named(call.name).empty();
  builtins::ResolvedCall resolved = builtins::resolve_call(
      call, configuration, is_built_in ? std::vector<std::string_view>() : users_functions());
  if (const std::string_view file = resolved.builtin ? "" : host_.later_file_defining(call.name);
      !file.empty()) {
    resolved.error = "Function " + abridge(call.name) +
                     " not defined. -e and -f run before other files, so put -f " + std::string(file) +
                     " first";
  }
  if (resolved.builtin == nullptr) throw RuntimeError(resolved.error);
  known = resolved.builtin;
  return {*known, std::move(resolved.warning)};
}

// The candidates for "did you mean". Empty if the search budget does not cover a pass over the names.
std::vector<std::string_view> Library::users_functions() {
  const syntax::Names& names = program_.names();
  search_budget_ += kSearchBudgetPerError;
  if (names.size() > search_budget_) return {};
  search_budget_ -= names.size();
  std::vector<std::string_view> functions;
  for (ir::NameId name = 0; name < names.size(); ++name) {
    if (program_.function(name) != nullptr) functions.emplace_back(names[name]);
  }
  return functions;
}

Value Library::load_element(std::size_t index) {
  Value element;
  array_->load(index, element);
  return element;
}

Value& Library::seed() {
  return storage_.registers()[ir::kSeed];
}

bool Library::seed_was_assigned() const {
  return !storage_.registers()[ir::kSeedIsSet].is_zero();
}

// From 0 to 2^31 - 1, as GNU bc's are: the top bits of Knuth's 64-bit linear congruential generator.
std::int64_t Library::random() {
  constexpr std::uint64_t kMultiplier = 6364136223846793005;
  constexpr std::uint64_t kIncrement = 1442695040888963407;
  if (random_state_ == 0) random_state_ = platform::random_seed();
  random_state_ = random_state_ * kMultiplier + kIncrement;
  return static_cast<std::int64_t>(random_state_ >> 33);
}

}  // namespace bc::vm
