// Which built-in function a call reaches, and the words for a call that is wrong. A run and --check both ask
// here.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "builtins/builtins.h"

namespace bc::builtins {

// What the text of a call shows.
struct WrittenCall {
  std::string_view name;
  // A letter for each argument: `a` for an array, and `n` for a value.
  std::string_view shape;
  bool uses_value;
};

struct ResolvedCall {
  // Null if there is an error.
  const Builtin* builtin = nullptr;
  // No function has the name, as against one that was called wrongly.
  bool is_undefined = false;
  std::string error{};
  // Under -w, that a dialect lacks the function.
  std::string warning{};
};

// For a name that the user has not defined. The user's functions may be offered as near names.
ResolvedCall resolve_call(const WrittenCall& call, const Configuration& configuration,
                          std::span<const std::string_view> users_functions = {});
// The error in a call to a user's function of that shape, or nothing.
std::string users_call_error(const WrittenCall& call, std::string_view wanted, bool is_void);

// The message for a call whose arguments have the wrong count or kind.
std::string argument_mismatch(const std::string& name, std::string_view wanted, std::string_view given);

}  // namespace bc::builtins
