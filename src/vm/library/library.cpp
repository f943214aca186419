#include "vm/library/library.h"

#include <sys/time.h>
#include <unistd.h>

#include <algorithm>

#include "number/error.h"
#include "syntax/diagnostic.h"
#include "syntax/extensions.h"
#include "vm/io/read_number.h"

namespace bc::vm {

std::string argument_mismatch(const std::string& name, std::string_view wanted, std::string_view given) {
  if (given.size() != wanted.size()) {
    return "Parameter number mismatch: " + name + " takes " + std::to_string(wanted.size()) +
           ", and was given " + std::to_string(given.size());
  }
  const std::size_t wrong = std::ranges::mismatch(wanted, given).in1 - wanted.begin();
  return "Parameter type mismatch: argument " + std::to_string(wrong + 1) + " of " + name + " must be " +
         (wanted[wrong] == 'a' ? "an array, written as name[]" : "a number, not an array");
}

Library::Found Library::find(const ir::CallSite& site) {
  const Configuration& configuration = context_.configuration;
  const std::string name = syntax::abridge(context_.program.names()[site.function]);
  if (site.function >= known_.size()) known_.resize(site.function + 1);
  const Builtin*& known = known_[site.function];
  std::string warning;
  if (known == nullptr) {
    const std::span<const Builtin> all = builtins();
    const auto found = std::ranges::find(all, name, &Builtin::name);
    if (found == all.end() || !found->is_available(configuration)) {
      std::string message = "Function " + name + " not defined.";
      if (found == all.end()) throw MathError(message);
      Configuration with_library = configuration;
      with_library.math_library = true;
      if (configuration.math_library) {
        message += " The " + syntax::library_function_rule(found->name);
      } else if (found->is_available(with_library)) {
        message += " It is in the math library: run bc -l";
      }
      throw MathError(message);
    }
    // The parser has warned of the longer names already.
    if (configuration.standard.policy == syntax::ExtensionPolicy::Warn &&
        found->tier != Builtin::Tier::Standard && found->name.size() == 1) {
      warning = syntax::library_function_rule(found->name);
    }
    known = &*found;
  }
  if (site.shape != known->shape()) throw MathError(argument_mismatch(name, known->shape(), site.shape));
  if (known->is_void() && !site.is_statement) {
    throw MathError("Function " + name + " is void, so it has no value to use");
  }
  return {*known, warning};
}

void Library::call(const Builtin& builtin, std::span<const Value* const> arguments, Array* array,
                   Value& result) {
  BuiltinCall call(context_.settings, context_.configuration, context_.printer, array);
  for (const Value* argument : arguments) call.add_argument(*argument);
  result.set(builtin.evaluate(call));
}

std::string Library::read(Value& result) {
  result = read_number(context_.host.data(), context_.settings.ibase);
  return {};
}

// From 0 to 2^31 - 1, as GNU bc's are: the top bits of Knuth's 64-bit linear congruential generator.
std::int64_t Library::random() {
  constexpr std::uint64_t kMultiplier = 6364136223846793005;
  constexpr std::uint64_t kIncrement = 1442695040888963407;
  if (random_state_ == 0) {
    timeval now{};
    gettimeofday(&now, nullptr);
    random_state_ = ((now.tv_sec * kMultiplier + now.tv_usec) * kMultiplier + getpid()) * kMultiplier;
  }
  random_state_ = random_state_ * kMultiplier + kIncrement;
  return static_cast<std::int64_t>(random_state_ >> 33);
}

}  // namespace bc::vm
