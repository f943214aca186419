#include "vm/library.h"

#include <algorithm>

#include "number/error.h"
#include "platform/entropy.h"

namespace bc::vm {

void Library::start() {
  if (!context_.configuration.is_bsd()) return;
  generator_.seed_from_system(context_.storage.registers()[ir::Program::kSeed]);
}

Library::Found Library::find(const ir::CallSite& site) {
  if (site.function >= known_.size()) known_.resize(site.function + 1);
  const Builtin*& known = known_[site.function];
  if (known != nullptr && known->shape() == site.shape && (site.is_statement || !known->is_void())) {
    return {*known, {}};
  }
  const Call call{context_.program.names()[site.function], site.shape, !site.is_statement};
  Resolution verdict = resolve_call(call, context_.configuration, users_functions());
  if (verdict.builtin == nullptr) throw RuntimeError(verdict.error);
  known = verdict.builtin;
  return {*known, std::move(verdict.warning)};
}

std::vector<std::string_view> Library::users_functions() const {
  // Only so many names are searched, so that a program full of errors still takes linear time.
  constexpr std::size_t kMostNames = 2000;
  const syntax::Names& names = context_.program.names();
  std::vector<std::string_view> functions;
  for (ir::NameId name = 0; name < std::min(names.size(), kMostNames); ++name) {
    if (context_.program.function(name) != nullptr) functions.emplace_back(names[name]);
  }
  return functions;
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
