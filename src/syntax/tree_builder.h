// What the grammar's actions call to build a Block.
#pragma once

#include <algorithm>
#include <cstdint>

#include "syntax/ast.h"

namespace bc::syntax {

// What the parser keeps for a token or a phrase. For a phrase, `index` is its node. For a token it is
// a name, the length of a number or string, or an operator's Kind.
struct alignas(8) Piece {
  Offset offset;
  std::uint32_t index;
};

class TreeBuilder {
 public:
  static constexpr Piece kNothing{0, kNoNode};
  // Added to the length of a number that may hold more than decimal digits and a point.
  static constexpr std::uint32_t kUnusualNumber = std::uint32_t{1} << 31;

  void start() {
    nodes().resize(1);
    block_.statements = block_.definition = block_.header = kNoNode;
    block_.starts_definition = block_.is_void = block_.quits = block_.runs_before_quit = false;
    block_.claimed_name.reset();
    block_.depth = 0;
  }
  void release() { nodes() = std::vector<Node>(); }
  // Room made for a long line saves copying its nodes as they multiply. Few lines have a node for
  // every four bytes, and pages that stay unused cost nothing.
  void expect_line(std::size_t bytes) {
    constexpr std::size_t kMostExpected = std::size_t{1} << 22;
    nodes().reserve(std::min(bytes / 4, kMostExpected));
  }
  Block& block() { return block_; }

  // A node whose `left` is the token's name or length.
  Piece leaf(Kind kind, Piece token) { return add({kind, 0, 1, token.offset, token.index, kNoNode}); }
  Piece number(Piece token) {
    const std::uint8_t flags = token.index >= kUnusualNumber ? Node::kUnusualDigits : 0;
    return add({Kind::Number, flags, 1, token.offset, token.index & ~kUnusualNumber, kNoNode});
  }
  Piece local(Kind kind, Piece name) { return flag(leaf(kind, name), Node::kLocal); }
  // Whether the latest thing read is a parameter or an auto.
  bool is_declaring() const {
    const Node& latest = block_.tree.nodes_.back();
    if (latest.kind == Kind::Auto) return true;
    return block_.tree[latest.kind == Kind::List ? latest.right : block_.tree.size() - 1].has(Node::kLocal);
  }
  Piece remark(Kind kind, Offset offset) { return leaf(kind, {offset, 0}); }

  // An element, a call or a signature.
  Piece named(Kind kind, Piece name, Piece inner) {
    const std::uint8_t flags = kind == Kind::Call ? std::uint8_t{Node::kHasEffects} : effects(inner);
    return add({kind, flags, deeper(inner), name.offset, name.index, inner.index});
  }

  Piece node(Kind kind, Piece token, Piece left, Piece right = kNothing) {
    const auto flags = static_cast<std::uint8_t>(effects(left) | effects(right));
    return add({kind, flags, std::max(deeper(left), deeper(right)), token.offset, left.index, right.index});
  }

  // A link of a left-leaning chain, which walks follow without recursion.
  [[gnu::always_inline]] Piece link(Kind kind, Piece token, Piece left, Piece right = kNothing) {
    const auto flags = static_cast<std::uint8_t>(effects(left) | effects(right));
    return add({kind, flags, std::max(at(left).depth, deeper(right)), token.offset, left.index, right.index});
  }
  [[gnu::always_inline]] Piece binary(Piece left, Piece op, Piece right) {
    return link(static_cast<Kind>(op.index), op, left, right);
  }

  // As in GNU bc, !a=1, -a=1 and a=1&&b=2 are as silent as the assignments in them.
  Piece prefix(Kind kind, Piece op, Piece operand) {
    return flag(node(kind, op, operand), at(operand).flags & Node::kSilent);
  }
  Piece logical(Piece left, Piece op, Piece right) {
    return flag(binary(left, op, right), at(left).flags & at(right).flags & Node::kSilent);
  }

  Piece assignment(Piece place, Piece op, Piece value) {
    const Piece made = static_cast<Kind>(op.index) == Kind::Assign
                           ? node(Kind::Assign, op, place, value)
                           : node(Kind::Update, op, binary(place, op, value));
    return flag(made, Node::kHasEffects | Node::kSilent);
  }
  Piece step(Kind kind, Piece op, Piece place) { return flag(node(kind, op, place), Node::kHasEffects); }

  Piece parenthesized(Piece inner) {
    Node& node = at(inner);
    node.flags = (node.flags | Node::kParenthesized) & ~Node::kSilent;
    node.depth = deeper(inner);
    return inner;
  }

  Piece flag(Piece piece, unsigned flags) {
    at(piece).flags |= flags;
    return piece;
  }

  void mark_void(Piece keyword) {
    remark(Kind::Void, keyword.offset);
    block_.is_void = true;
  }
  void start_definition(Piece keyword) {
    block_.starts_definition = true;
    block_.definition_start = keyword.offset;
  }
  Piece header(Piece signature, Piece brace) {
    const Piece made = node(Kind::Header, brace, signature);
    block_.header = made.index;
    return made;
  }
  void finish(Piece statements, Piece definition = kNothing) {
    block_.statements = statements.index;
    block_.definition = definition.index;
    block_.depth = std::max(at(statements).depth, at(definition).depth);
  }

 private:
  std::vector<Node>& nodes() { return block_.tree.nodes_; }
  Node& at(Piece piece) { return nodes()[piece.index]; }
  [[gnu::always_inline, gnu::flatten]] Piece add(const Node& node) {
    // Field by field: copying a Node that was just built would wait for its narrow stores.
    Node& added = nodes().emplace_back();
    added.kind = node.kind;
    added.flags = node.flags;
    added.depth = node.depth;
    added.offset = node.offset;
    added.left = node.left;
    added.right = node.right;
    return {node.offset, static_cast<NodeId>(nodes().size() - 1)};
  }
  std::uint8_t effects(Piece piece) { return at(piece).flags & Node::kHasEffects; }
  std::uint16_t deeper(Piece piece) { return std::min(at(piece).depth + 1U, kMaxNesting + 1); }

  Block block_;
};

}  // namespace bc::syntax
