// What the grammar's actions call to build a Block.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "dialect/constructs.h"
#include "syntax/ast.h"

namespace bc::syntax {

// What the parser keeps for a token or a phrase. For a phrase, `index` is its node. For a token it is
// a name, the length of a number or string, or an operator's Kind.
struct alignas(8) SemanticValue {
  Offset offset;
  std::uint32_t index;
};

// A construct that leaves no node of its own, such as a comment or a line break.
struct Remark {
  Construct construct;
  Offset offset;
};

class TreeBuilder {
 public:
  static constexpr SemanticValue kNothing{0, kNoNode};
  // Added to the length of a number that may hold more than decimal digits and a point.
  static constexpr std::uint32_t kUnusualNumber = std::uint32_t{1} << 31;

  explicit TreeBuilder(Standard standard) : standard_(standard) { nodes().push_back({}); }

  void start() {
    nodes().truncate(1);
    remarks_.clear();
    latest_sum_ = kNoNode;
    has_late_else_ = false;
    block_.statements = block_.definition = block_.header = kNoNode;
    block_.starts_definition = block_.is_void = block_.quits = block_.runs_before_quit = false;
    block_.claimed_name.reset();
    block_.depth = 0;
  }
  void release() {
    nodes().release();
    remarks_ = std::vector<Remark>();
  }
  Block& block() { return block_; }
  const Block& block() const { return block_; }
  // Only those that the dialect lacks.
  const std::vector<Remark>& remarks() const { return remarks_; }

  // A node whose `left` is the token's name or length.
  SemanticValue leaf(Kind kind, SemanticValue token) {
    return add({kind, 0, 1, token.offset, token.index, kNoNode});
  }
  SemanticValue number(SemanticValue token) {
    const std::uint8_t flags = token.index >= kUnusualNumber ? Node::kUnusualDigits : 0;
    return add({Kind::Number, flags, 1, token.offset, token.index & ~kUnusualNumber, kNoNode});
  }
  SemanticValue local(Kind kind, SemanticValue name) { return flag(leaf(kind, name), Node::kLocal); }
  // Whether the latest thing read is a parameter or an auto.
  bool is_declaring() const {
    const Node& latest = block_.tree.nodes_[block_.tree.size() - 1];
    if (latest.kind == Kind::Auto) return true;
    return block_.tree[latest.kind == Kind::List ? latest.right : block_.tree.size() - 1].has(Node::kLocal);
  }
  SemanticValue reference(Construct spelling, SemanticValue name) {
    remark(spelling, name.offset);
    return local(Kind::ArrayReference, name);
  }
  void remark(Construct construct, Offset offset) {
    if (standard_.objects_to(dialects_of(construct))) remarks_.push_back({construct, offset});
  }

  // An element, a call or a signature.
  SemanticValue named(Kind kind, SemanticValue name, SemanticValue inner) {
    const std::uint8_t flags = kind == Kind::Call ? std::uint8_t{Node::kHasEffects} : effects(inner);
    return add({kind, flags, deeper(inner), name.offset, name.index, inner.index});
  }

  SemanticValue node(Kind kind, SemanticValue token, SemanticValue left, SemanticValue right = kNothing) {
    const auto flags = static_cast<std::uint8_t>(effects(left) | effects(right));
    return add({kind, flags, std::max(deeper(left), deeper(right)), token.offset, left.index, right.index});
  }

  // A link of a left-leaning chain, which walks follow without recursion.
  [[gnu::always_inline]] SemanticValue link(Kind kind, SemanticValue token, SemanticValue left,
                                            SemanticValue right = kNothing) {
    const auto flags = static_cast<std::uint8_t>(effects(left) | effects(right));
    return add({kind, flags, std::max(at(left).depth, deeper(right)), token.offset, left.index, right.index});
  }
  [[gnu::always_inline]] SemanticValue binary(SemanticValue left, SemanticValue op, SemanticValue right) {
    return link(static_cast<Kind>(op.index), op, left, right);
  }

  SemanticValue sum(SemanticValue left, SemanticValue op, SemanticValue right, const SourceText& text) {
    sum_length_ = left.index == latest_sum_ ? sum_length_ + 1 : 0;
    const SemanticValue made =
        sum_length_ < kLongSum ? binary(left, op, right) : fold_term(left, op, right, text);
    latest_sum_ = made.index;
    return made;
  }

  // As in GNU bc, !a=1, -a=1 and a=1&&b=2 are as silent as the assignments in them. POSIX prints -a=1.
  SemanticValue prefix(Kind kind, SemanticValue op, SemanticValue operand) {
    const SemanticValue made = node(kind, op, operand);
    return standard_.enforces(Dialect::Posix) ? made : flag(made, at(operand).flags & Node::kSilent);
  }
  SemanticValue logical(SemanticValue left, SemanticValue op, SemanticValue right) {
    return flag(binary(left, op, right), at(left).flags & at(right).flags & Node::kSilent);
  }

  SemanticValue assignment(SemanticValue place, SemanticValue op, SemanticValue value) {
    const SemanticValue made = static_cast<Kind>(op.index) == Kind::Assign
                                   ? node(Kind::Assign, op, place, value)
                                   : node(Kind::Update, op, binary(place, op, value));
    return flag(made, Node::kHasEffects | Node::kSilent);
  }
  SemanticValue step(Kind kind, SemanticValue op, SemanticValue place) {
    return flag(node(kind, op, place), Node::kHasEffects);
  }

  SemanticValue parenthesized(SemanticValue inner) {
    Node& node = at(inner);
    node.flags = (node.flags | Node::kParenthesized) & ~Node::kSilent;
    node.depth = deeper(inner);
    return inner;
  }

  SemanticValue flag(SemanticValue piece, unsigned flags) {
    at(piece).flags |= flags;
    return piece;
  }

  SemanticValue late_else(SemanticValue keyword, SemanticValue body) {
    has_late_else_ = true;
    return node(Kind::LateElse, keyword, body);
  }
  bool has_late_else() const { return has_late_else_; }
  void attach_late_else(NodeId id, std::uint32_t depth) { nodes()[id].right = depth; }

  void claim_name(SemanticValue name) { block_.claimed_name = name.index; }
  void mark_void(SemanticValue keyword) {
    remark(Construct::Void, keyword.offset);
    block_.is_void = true;
  }
  void start_definition(SemanticValue keyword) {
    block_.starts_definition = true;
    block_.definition_start = keyword.offset;
  }
  SemanticValue header(SemanticValue signature, SemanticValue brace) {
    const SemanticValue made = node(Kind::Header, brace, signature);
    block_.header = made.index;
    return made;
  }
  void finish(SemanticValue statements, SemanticValue definition = kNothing) {
    block_.statements = statements.index;
    block_.definition = definition.index;
    block_.depth = std::max(at(statements).depth, at(definition).depth);
  }

 private:
  // From this many terms on, plain numbers take no nodes. A shorter sum keeps them: in a loop they are
  // converted only once, and the checker sees each.
  static constexpr std::size_t kLongSum = 64;

  SemanticValue fold_term(SemanticValue left, SemanticValue op, SemanticValue right, const SourceText& text);
  GrowingArray<Node>& nodes() { return block_.tree.nodes_; }
  Node& at(SemanticValue piece) { return nodes()[piece.index]; }
  [[gnu::always_inline, gnu::flatten]] SemanticValue add(const Node& node) {
    // Field by field: copying a Node that was just built would wait for its narrow stores.
    Node& added = nodes().add();
    added.kind = node.kind;
    added.flags = node.flags;
    added.depth = node.depth;
    added.offset = node.offset;
    added.left = node.left;
    added.right = node.right;
    return {node.offset, static_cast<NodeId>(nodes().size() - 1)};
  }
  std::uint8_t effects(SemanticValue piece) { return at(piece).flags & Node::kHasEffects; }
  std::uint16_t deeper(SemanticValue piece) { return std::min(at(piece).depth + 1U, kMaxNesting + 1); }

  Standard standard_;
  Block block_;
  std::vector<Remark> remarks_;
  NodeId latest_sum_ = kNoNode;
  std::size_t sum_length_ = 0;
  bool has_late_else_ = false;
};

}  // namespace bc::syntax
