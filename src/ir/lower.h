// From a block's tree to instructions.
#pragma once

#include <memory>
#include <vector>

#include "diagnostics/diagnostic.h"
#include "ir/program.h"
#include "syntax/ast.h"

namespace bc::ir {

struct LoweredBlock {
  // Refers to the block's text, so it lasts only as long as that.
  Chunk statements;
  std::unique_ptr<Function> definition;
  // Each `limits` and `warranty`: they act when read, even in code that never runs.
  std::vector<syntax::Kind> notices;
  // Working space, kept here so that a short line allocates nothing.
  std::vector<syntax::NodeId> pending_operators;
};

// Whether code outside functions shows its operands to the host: see vm::Observation.
enum class Watching : bool { No, Yes };

// Replaces what `lowered` held. The block must be well formed. A use of a void function's value is added to
// `problems`, and the code must then not run.
void lower(const syntax::Block& block, const SourceText& text, Program& program, LoweredBlock& lowered,
           Diagnostics& problems, Watching watching = Watching::No);

// The length of `1.5E-3` or `1E3` at the start of the text, or 0 if it has another form.
std::size_t capital_exponent_length(std::string_view text);

}  // namespace bc::ir
