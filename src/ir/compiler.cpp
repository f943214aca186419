#include "ir/compiler.h"

#include <algorithm>

namespace bc::ir {

using namespace syntax;

Compiler::Compiler(Program& program, const Block& block, const SourceText& text)
    : context_(program, block, text), lowering_(context_) {
  statements_.source = &text;
}

Compiler::~Compiler() {
  release();
}

void Compiler::start_block(unsigned base) noexcept {
  stays_in_base_ten_ = base == 10;
  examined_ = kNoNode;
  Program& program = context_.program;
  lowering_.notices.clear();
  statements_.texts.clear();
  statements_.calls.clear();
  statements_.watches.clear();
  if (statements_.heat != 0 || !statements_.versions.empty()) program.drop_versions(statements_);
  if (!definition_ && context_.chains.empty()) [[likely]] {
    return;
  }
  if (definition_) program.recycle(*definition_);
  definition_.reset();
  for (auto* chains : {&context_.chains, &statements_.chains}) {
    for (const auto& chain : *chains) {
      if (chain) program.recycle(*chain);
    }
    chains->clear();
  }
}

void Compiler::release() noexcept {
  start_block(0);
  context_.program.recycle(statements_);
  statements_ = Plain();
  statements_.source = &context_.text;
}

std::optional<std::uint32_t> Compiler::compile(const Block& block, NodeId start, bool may_repeat) {
  const std::span piece(&block.tree[start] + 1, block.tree.end());
  // A chain cannot run from within itself, as one with a call in a function might.
  if (block.starts_definition && std::ranges::any_of(piece, &Node::is<Call>)) return std::nullopt;

  const auto* extended = block.tree[start].as<CompiledChain>();
  const auto index =
      static_cast<std::uint32_t>(extended != nullptr ? extended->index : context_.chains.size());
  if (extended == nullptr) context_.chains.push_back(std::make_shared<PackedChain>());
  PackedChain& chain = *context_.chains[index];
  Diagnostics problems;
  context_.problems = &problems;
  context_.is_in_function = block.starts_definition;
  context_.is_in_chain = true;
  look_for_change_of_base(start);
  context_.is_base_ten = stays_in_base_ten_ && !may_repeat;
  context_.out.start(chain);
  context_.out.temporary(0);
  lowering_.lower_piece(start);
  // The nodes then stay, and the problem is found again with the rest of the block.
  if (!problems.empty()) return std::nullopt;
  context_.out.emit(piece.back().offset, Op::NextPiece);
  chain.pack();
  return index;
}

void Compiler::look_for_change_of_base(NodeId start) {
  const Tree& tree = context_.tree;
  const Node* const end = (tree.end() - 1)->has(Node::kHasEffects) ? tree.end() : &tree[start] + 1;
  const auto may_change_base = [](const Node& node) {
    return node.is<Call>() || (node.is<Setting>() && node.as<Setting>()->which == SettingName::Ibase);
  };
  stays_in_base_ten_ =
      stays_in_base_ten_ && std::none_of(&tree[std::min(examined_, start)], end, may_change_base);
  examined_ = start;
}

void Compiler::lower(Diagnostics& problems) {
  const Block& block = context_.block;
  context_.problems = &problems;
  context_.is_in_function = context_.is_in_chain = false;
  context_.out.start(statements_);
  lowering_.lower(block.statements, StatementLowering::kTopLevel);
  finish(block.tree[block.statements].offset, Op::End);
  if (block.definition != kNoNode) lower_definition();
}

void Compiler::lower_definition() {
  const Block& block = context_.block;
  const Node& definition = block.tree[block.definition];
  const Header& header = *block.tree[block.header].as<Header>();
  definition_ = std::make_unique<Function>();
  Function& function = *definition_;
  function.function = &function;
  function.name = header.name;
  function.is_void = block.is_void;
  function.text = context_.text.excerpt(block.definition_start, definition.offset);
  function.source = &function.text;

  context_.is_in_function = true;
  context_.out.start(function);
  const auto forget_locals = [&] {
    for (const Local& local : function.locals) {
      if (local.name < context_.locals.size()) context_.locals[local.name] = false;
    }
  };
  try {
    context_.out.emit(block.definition_start, Op::Enter);
    lowering_.declare(header.parameters, true);
    lowering_.lower(definition.as<Definition>()->body, StatementLowering::kClosed);
  } catch (...) {
    forget_locals();
    throw;
  }
  forget_locals();
  finish(definition.offset, Op::Return);
  context_.out.weigh(0);
}

void Compiler::finish(Offset origin, Op last) {
  Chunk& chunk = context_.out.chunk();
  context_.out.emit(origin, last, kZero);
  chunk.entry = chunk.code.data();
  if (!chunk.calls.empty()) attach_sites(chunk.code, chunk.calls);
}

}  // namespace bc::ir
