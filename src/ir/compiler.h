// From one block's tree after another to plain code.
#pragma once

#include <memory>
#include <span>

#include "ir/lowering/statements.h"
#include "syntax/tree_builder.h"

namespace bc::ir {

class Compiler final : public syntax::ChainCompiler {
 public:
  // The block and the text are those of whichever block is being read.
  Compiler(Program& program, const syntax::Block& block, const SourceText& text);
  Compiler(const Compiler&) = delete;
  Compiler& operator=(const Compiler&) = delete;
  ~Compiler() override;

  // Null for none.
  void set_watcher(Watcher* watcher) { context_.watcher = watcher; }

  // Before a block is read, with the ibase that it will start in. Drops the code of the last one.
  void start_block(unsigned base) noexcept;
  // Drops that code, and gives back its memory.
  void release() noexcept;
  std::optional<std::uint32_t> compile(const syntax::Block& block, syntax::NodeId start,
                                       bool may_repeat) override;
  // The block must be well formed. A use of a void function's value is added to `problems`, and the code must
  // then not run.
  void lower(Diagnostics& problems);

  // These refer to the block's text, so they last only as long as that.
  Plain& statements() { return statements_; }
  std::span<const Notice> notices() const { return lowering_.notices; }
  // Null if the block has none. The caller may take it.
  std::unique_ptr<Function>& definition() { return definition_; }

 private:
  void look_for_change_of_base(syntax::NodeId start);
  void lower_definition();
  void finish(Offset origin, Op last);

  LoweringContext context_;
  StatementLowering lowering_;
  Plain statements_;
  std::unique_ptr<Function> definition_;
  // Whether the block starts in base ten, and no node before `examined_` can change that.
  bool stays_in_base_ten_ = false;
  syntax::NodeId examined_ = syntax::kNoNode;
};

}  // namespace bc::ir
