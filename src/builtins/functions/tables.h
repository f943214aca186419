// The built-in functions are declared in one table for each topic.
#pragma once

#include <span>

#include "builtins/builtins.h"

namespace bc::builtins {

// The kinds of row. Every bc has the kStandard functions under -l. Of the other bcs, only BSD's has the kBsd
// ones.
inline constexpr Builtin::Kind kStandard{kEveryDialect, Builtin::Needs::Library};
inline constexpr Builtin::Kind kBsd{kBsdOnly, Builtin::Needs::Nothing};
inline constexpr Builtin::Kind kBsdLibrary{kBsdOnly, Builtin::Needs::Library};
inline constexpr Builtin::Kind kBsdLibraryVoid{kBsdOnly, Builtin::Needs::Library, true};
// Always there in this bc, though BSD bc has them only under -l.
inline constexpr Builtin::Kind kPromoted{kBsdOnly, Builtin::Needs::LibraryInBsd};
inline constexpr Builtin::Kind kPromotedVoid{kBsdOnly, Builtin::Needs::LibraryInBsd, true};
// In no other bc.
inline constexpr Builtin::Kind kOwnVoid{kNoDialect, Builtin::Needs::Nothing, true};
inline constexpr Builtin::Kind kOwn{kNoDialect, Builtin::Needs::Nothing};
inline constexpr Builtin::Kind kOwnLibrary{kNoDialect, Builtin::Needs::Library};

std::span<const Builtin> real_functions();
std::span<const Builtin> rounding_functions();
std::span<const Builtin> integer_functions();
std::span<const Builtin> bit_functions();
std::span<const Builtin> random_functions();
std::span<const Builtin> printing_functions();
std::span<const Builtin> other_functions();

}  // namespace bc::builtins
