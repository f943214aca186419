// Whether a call is right, and the words for one that is not. A run and --check both ask here.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "builtins/builtins.h"

namespace bc::vm {

struct Call {
  std::string_view name;
  // As in ir::CallSite.
  std::string_view shape;
  bool uses_value;
};

struct Resolution {
  // Null if there is an error.
  const Builtin* builtin = nullptr;
  // No function has the name, as against one that was called wrongly.
  bool is_undefined = false;
  std::string error{};
  // Under -w, that the dialect lacks the function.
  std::string warning{};
};

// For a name that the user has not defined. The user's functions may be offered as near names.
Resolution resolve_call(const Call& call, const Configuration& configuration,
                        std::span<const std::string_view> users_functions = {});
// The error in a call to a user's function of that shape, or nothing.
std::string users_call_error(const Call& call, std::string_view wanted, bool is_void);

// The message for a call whose arguments have the wrong count or kind.
std::string argument_mismatch(const std::string& name, std::string_view wanted, std::string_view given);

}  // namespace bc::vm
