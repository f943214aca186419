#include "ir/lower.h"

#include "ir/lowering.h"
#include "platform/stack.h"

namespace bc::ir {
namespace {

// Lowering recurses once for each level of nesting, and a level takes under 1 KB even when instrumented.
constexpr std::size_t kStackPerLevel = 2048;

}  // namespace

void lower(const syntax::Block& block, const SourceText& text, Program& program, LoweredBlock& lowered,
           Diagnostics& problems, Watching watching) {
  program.recycle(lowered.statements);
  if (lowered.definition) program.recycle(*lowered.definition);
  lowered.definition.reset();
  lowered.notices.clear();
  lowered.pending_operators.clear();

  auto work = [&] {
    const Lowering::Context context{
        block.tree, text, program, problems, lowered.notices, lowered.pending_operators};
    lowered.statements.text = &text;
    // A node makes about one instruction, and room made now saves copying millions of them later.
    lowered.statements.code.reserve(block.tree.size());
    lowered.statements.offsets.reserve(block.tree.size());
    Lowering(context, lowered.statements, nullptr).lower_block(block.statements, watching == Watching::Yes);
    if (block.definition == syntax::kNoNode) return;

    lowered.definition = std::make_unique<Function>();
    Function& function = *lowered.definition;
    function.is_void = block.is_void;
    function.source = text.excerpt(block.definition_start, block.tree[block.definition].offset);
    function.text = &function.source;
    Lowering(context, function, &function).lower_definition(block.tree[block.definition]);
  };
  platform::run_with_stack(kStackPerLevel * block.depth, work);
}

}  // namespace bc::ir
