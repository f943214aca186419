// What the grammar's actions call to build a Block.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

#include "dialect/constructs.h"
#include "syntax/ast.h"
#include "syntax/tokens/token.h"
#include "syntax/walk.h"

namespace bc::syntax {

// What the parser keeps for a token or a phrase. For a phrase, `index` is its node. For a token it is
// a name, the length of a number or string, or which operator it is.
struct alignas(8) SemanticValue {
  Offset offset;
  std::uint32_t index;
};

// A construct that leaves no node of its own, such as a comment or a line break.
struct ConstructUse {
  Construct construct;
  Offset offset;
};

// Takes over the links of a very long chain of operators or statements, a piece at a time, so that the tree
// stays small however long a line is.
class ChainCompiler {
 public:
  virtual ~ChainCompiler() = default;
  // The piece is the nodes after `start` up to the tree's last, which go on from the value or the statements
  // of `start`. If that is a CompiledChain, the piece extends it. Returns the chain's index, or nothing to
  // leave the nodes in the tree. `may_repeat` says that the chain is in a loop or a function.
  virtual std::optional<std::uint32_t> compile(const Block& block, NodeId start, bool may_repeat) = 0;
};

class TreeBuilder {
 public:
  using Phrase = SemanticValue;
  using Token = SemanticValue;

  static constexpr Phrase kNothing{0, kNoNode};
  // The `index` of the token =. For += and the like, `index` is the Arithmetic.
  static constexpr std::uint32_t kPlainAssignment = 255;

  explicit TreeBuilder(Standard standard) : standard_(standard) { nodes().push_back({}); }

  // Null for none.
  void set_chain_compiler(ChainCompiler* compiler) { compiler_ = compiler; }
  void start() {
    nodes().truncate(1);
    uses_.clear();
    latest_pinned_ = kNoNode;
    open_loops_ = 0;
    has_late_else_ = false;
    block_.statements = block_.definition = block_.header = kNoNode;
    block_.starts_definition = block_.is_void = block_.quits = block_.runs_before_quit = false;
    block_.claimed_name.reset();
    block_.depth = 0;
  }
  void release() {
    nodes().release();
    uses_ = std::vector<ConstructUse>();
  }
  Block& block() { return block_; }
  const Block& block() const { return block_; }
  // Only those that the dialect lacks.
  const std::vector<ConstructUse>& uses() const { return uses_; }
  void note(Construct construct, Offset offset) {
    if (standard_.objects_to(dialects_of(construct))) uses_.push_back({construct, offset});
  }

  template <typename Kind>
  [[gnu::always_inline]] Phrase add(Token token, const Kind& form, unsigned flags = 0);

  Phrase number(Token token) {
    return add(token, Number{token.index & ~kUnusualNumber, token.index < kUnusualNumber});
  }
  Phrase parenthesized(Phrase inner) {
    Node& node = at(inner.index);
    node.flags = (node.flags | Node::kParenthesized) & ~Node::kSilent;
    node.depth = std::min(node.depth + 1U, kMaxNesting + 1);
    return inner;
  }
  // For a condition.
  Phrase tested(Phrase expression);

  Phrase prefix(UnaryOperator op, Token token, Phrase operand);
  [[gnu::always_inline]] Phrase binary(Phrase left, Token op, Phrase right) {
    return shortened(add(op, Binary{static_cast<Arithmetic>(op.index), left.index, right.index}));
  }
  Phrase comparison(Phrase left, Token op, Phrase right) {
    return shortened(
        add(op, Comparison{static_cast<Relation>(op.index), left.index, right.index}, Node::kTruthValue));
  }
  Phrase logical(Connective connective, Phrase left, Token op, Phrase right);
  Phrase assignment(Phrase place, Token op, Phrase value) {
    constexpr unsigned kFlags = Node::kHasEffects | Node::kSilent;
    at(place.index).flags |= Node::kAssigned;
    if (op.index == kPlainAssignment) return add(op, Assign{place.index, value.index}, kFlags);
    return add(op, Update{static_cast<Arithmetic>(op.index), place.index, value.index}, kFlags);
  }
  Phrase step(Token op, Step form) {
    at(form.place).flags |= Node::kAssigned;
    return add(op, form, Node::kHasEffects);
  }

  Phrase sequence(Phrase earlier, Token separator, Phrase last, bool is_after_newline = false);
  Phrase late_else(Token keyword, Phrase body) {
    has_late_else_ = true;
    return add(keyword, LateElse{body.index, 0});
  }
  bool has_late_else() const { return has_late_else_; }
  void attach_late_else(NodeId id, std::uint32_t depth) { std::get<LateElse>(at(id).form).depth = depth; }
  // A loop that does not parse is never left, which spares the rest of its block a false complaint.
  void enter_loop() { ++open_loops_; }
  void leave_loop() { --open_loops_; }
  bool is_in_loop() const { return open_loops_ != 0; }

  Phrase reference(Construct spelling, Token name) {
    note(spelling, name.offset);
    return add(name, Local{name.index, LocalKind::ArrayReference});
  }
  // Whether the latest thing read is a parameter or an auto.
  bool is_declaring() const;
  void claim_name(Token name) { block_.claimed_name = name.index; }
  void mark_void(Token keyword) {
    note(Construct::Void, keyword.offset);
    block_.is_void = true;
  }
  void start_definition(Token keyword) {
    block_.starts_definition = true;
    block_.definition_start = keyword.offset;
  }
  Phrase open_body(Phrase header, Token brace) {
    block_.header = header.index;
    block_.opening_brace = brace.offset;
    return header;
  }
  void finish(Phrase statements, Phrase definition = kNothing) {
    block_.statements = statements.index;
    block_.definition = definition.index;
    block_.depth = std::max(at(statements.index).depth, at(definition.index).depth);
  }

 private:
  // A piece's nodes and code stay in the second-level cache.
  static constexpr NodeId kPieceNodes = 2048;

  GrowingArray<Node>& nodes() { return block_.tree.nodes_; }
  Node& at(NodeId id) { return nodes()[id]; }

  // The latest link of a chain, or what stands for the chain once it is compiled.
  [[gnu::always_inline]] Phrase shortened(Phrase link) {
    if (link.index < kPieceNodes) [[likely]] {
      return link;
    }
    return link.index - std::max(at(link.index).first, latest_pinned_) < kPieceNodes ? link : compiled(link);
  }
  Phrase compiled(Phrase link);

  Standard standard_;
  Block block_;
  std::vector<ConstructUse> uses_;
  ChainCompiler* compiler_ = nullptr;
  // The latest node that has to stay in the tree.
  NodeId latest_pinned_ = kNoNode;
  std::size_t open_loops_ = 0;
  bool has_late_else_ = false;
};

template <typename Kind>
inline TreeBuilder::Phrase TreeBuilder::add(Token token, const Kind& form, unsigned flags) {
  constexpr bool kIsLink = OneOf<Kind, Binary, Comparison, Logical, List, Sequence, CompiledChain>;
  // A node that only wraps another adds no level of nesting.
  constexpr bool kIsWrapper = OneOf<Kind, ExpressionStatement>;
  const auto id = static_cast<NodeId>(nodes().size());
  Node& node = nodes().add();
  NodeId first = id;
  unsigned depth = 1;
  unsigned level = kIsLink || kIsWrapper ? 0 : 1;
  for (const NodeId each : form.children()) {
    if (each != kNoNode) {
      Node& child = at(each);
      child.parent = id;
      first = std::min(first, child.first);
      depth = std::max(depth, child.depth + level);
      flags |= child.flags & Node::kHasEffects;
    }
    level = 1;
  }
  std::construct_at(&node.form, form);
  node.offset = token.offset;
  node.parent = kNoNode;
  node.first = first;
  node.depth = std::min(depth, kMaxNesting + 1);
  node.flags = flags;
  // These depend on what stands around them, so they must stay in the tree, out of any compiled piece.
  if constexpr (OneOf<Kind, CompiledChain, LateElse, While, For, Break, Continue, Return, Limits, Warranty,
                      Auto, Header>) {
    latest_pinned_ = id;
  }
  return {token.offset, id};
}

}  // namespace bc::syntax
