// The POSIX rules: everything that this bc accepts and POSIX.1-2024 does not.
#pragma once

#include <string>
#include <string_view>

#include "syntax/ast.h"
#include "syntax/diagnostic.h"
#include "syntax/dialect.h"
#include "syntax/names.h"

namespace bc::syntax {

// Adds a problem for each extension in the tree, dead code included.
void find_extensions(const Tree& tree, const SourceText& text, const Names& names, ExtensionPolicy policy,
                     Diagnostics& problems);

// The two rules that only a running program can break.
inline constexpr unsigned kLargestPosixIbase = 16;
inline constexpr std::string_view kLargeIbaseRefusal = "ibase too large: POSIX allows 2 to 16";
inline constexpr std::string_view kLargeIbaseWarning = "ibase larger than 16 is non-standard";
std::string library_function_rule(std::string_view name);

}  // namespace bc::syntax
