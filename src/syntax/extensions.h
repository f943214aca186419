// Finds what a program uses and its dialect lacks. constructs.h says which dialects have what.
#pragma once

#include <span>
#include <string_view>

#include "diagnostics/diagnostic.h"
#include "dialect/dialect.h"
#include "syntax/names.h"
#include "syntax/tree_builder.h"

namespace bc::syntax {

// Adds a problem for each in the block, dead code included.
void find_extensions(const TreeBuilder& built, const SourceText& text, const Names& names, Standard standard,
                     Diagnostics& problems);

// The same for some of a tree's nodes alone.
void find_extensions(const Tree& tree, std::span<const Node> nodes, const SourceText& text,
                     const Names& names, Standard standard, Diagnostics& problems);

// POSIX's limit on ibase is tested at run time. These are the limit and its messages.
inline constexpr unsigned kLargestPosixIbase = 16;
inline constexpr std::string_view kLargeIbaseRefusal = "ibase too large: POSIX allows 2 to 16";
inline constexpr std::string_view kLargeIbaseWarning = "ibase larger than 16 is non-standard";

}  // namespace bc::syntax
