// What the lowering of statements and that of expressions both work with.
#pragma once

#include <vector>

#include "diagnostics/diagnostic.h"
#include "ir/lowering/emitter.h"
#include "ir/packed_chain.h"
#include "ir/program.h"
#include "ir/watch.h"
#include "syntax/ast.h"

namespace bc::ir {

struct LoweringContext {
  LoweringContext(Program& program, const syntax::Block& block, const SourceText& text)
      : program(program), block(block), tree(block.tree), text(text), out(program) {}

  Program& program;
  const syntax::Block& block;
  const syntax::Tree& tree;
  const SourceText& text;
  Emitter out;
  // Null for none.
  Watcher* watcher = nullptr;
  Diagnostics* problems = nullptr;
  // The block's packed chains, by CompiledChain::index. Each is moved to the chunk that runs it.
  std::vector<std::shared_ptr<PackedChain>> chains;

  bool is_in_function = false;
  bool is_in_chain = false;
  // The chain is known to run in base ten.
  bool is_base_ten = false;
  // By name, the function's own variables.
  std::vector<bool> locals;

  bool is_local(NameId name) const { return name < locals.size() && locals[name]; }
  void run_chain(const syntax::Node& node, Register result, Register start) {
    auto& own = out.chunk().chains;
    own.push_back(std::move(chains[node.as<syntax::CompiledChain>()->index]));
    out.emit(node.offset, Op::RunChain, result, start, own.size() - 1);
  }
};

}  // namespace bc::ir
