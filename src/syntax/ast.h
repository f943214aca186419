// The syntax tree of one execution block.
//
// Nodes live in one array and refer to each other by index. Lists and chains of operators lean to the
// left and may be millions deep, so nothing recurses into a left operand: see Tree::flatten.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "text/growing_array.h"
#include "text/source_text.h"

namespace bc::syntax {

using NameId = std::uint32_t;
using NodeId = std::uint32_t;
inline constexpr NodeId kNoNode = 0;

// Deeper programs are refused, which bounds the recursion of whatever walks the tree.
inline constexpr unsigned kMaxNesting = 50'000;

// The comments give `left` and `right`.
enum class Kind : std::uint8_t {
  None,

  // Operators that chain: left operand, right operand.
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Power,
  Places,
  ShiftLeft,
  ShiftRight,
  Truncate,  // operand
  // Left operand, length of the text. From its offset the text is nothing but terms such as `+ 12` and
  // `+ -3.5`: signs, then decimal digits with at most one point, and spaces or tabs between them.
  Terms,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Equal,
  NotEqual,
  And,
  Or,

  // Operators before their operand: operand.
  Negate,
  UnaryPlus,
  Not,
  Sqrt,
  Length,
  ScaleOf,

  // Places.
  Variable,  // name
  Element,   // name, subscript
  Scale,
  Ibase,
  Obase,
  History,
  Last,

  Assign,         // place, value
  Update,         // an operator node whose left operand is the place, as for +=
  PreIncrement,   // place
  PreDecrement,   // place
  PostIncrement,  // place
  PostDecrement,  // place

  Number,  // length of the text
  // Length of the text, with its quotes. Without kParenthesized, a whole statement prints it as written.
  String,
  Call,  // name, arguments
  Read,
  Random,
  ArrayLength,     // name
  Array,           // name: an argument, parameter or auto
  ArrayReference,  // name: a parameter
  List,            // the earlier items, the last one

  // Statements; an expression or a string is one too.
  Sequence,  // the earlier statements, the last one; either may be missing
  Compound,  // statements
  If,        // condition, statement or Else
  Else,      // statement if true, statement if false
  // Statement, depth. An else at top level whose if was in an earlier block; the depth counts that if among
  // the open ones, from 1 for the outermost. The open ifs lie along the right side of the last statement:
  // an If without Else is open, and the way goes on into its body, or into the body of an Else or a
  // LateElse. Braces and loops end it. A block without statements leaves them open.
  LateElse,
  While,       // condition, statement
  For,         // ForClauses, statement
  ForClauses,  // first clause, ForTest
  ForTest,     // condition, last clause
  EmptyBody,
  Break,
  Continue,
  Return,  // value or none
  Print,   // items
  Stream,  // items
  Halt,
  Quit,
  Limits,
  Warranty,
  Auto,  // locals

  Definition,  // Header, statements; its offset is the closing brace
  Header,      // Signature; its offset is the opening brace
  Signature,   // name, parameters
};

inline bool is_chaining(Kind kind) {
  return kind >= Kind::Add && kind <= Kind::Or;
}
inline bool is_comparison(Kind kind) {
  return kind >= Kind::Less && kind <= Kind::NotEqual;
}

struct Node {
  enum Flag : std::uint8_t {
    // Evaluating it may change a variable, so operands to its left must be copied first.
    kHasEffects = 1,
    // As a statement it prints nothing.
    kSilent = 2,
    kParenthesized = 4,
    // The whole condition of an if, while or for.
    kCondition = 8,
    // A Sequence joined by a newline rather than a semicolon, or an Else that follows either.
    kAfterNewline = 16,
    // A number that may hold letters, a prefix such as 0x, or continuations with blanks after them.
    kUnusualDigits = 32,
    // A parameter or an auto.
    kLocal = 64,
    // A whole statement, or a whole item of print or stream.
    kWhole = 128,
  };

  Kind kind;
  std::uint8_t flags;
  // How deep a walk from here recurses; it stops counting just past kMaxNesting.
  std::uint16_t depth;
  Offset offset;
  std::uint32_t left;
  std::uint32_t right;

  bool has(Flag flag) const { return (flags & flag) != 0; }
};

class Tree {
 public:
  const Node& operator[](NodeId id) const { return nodes_[id]; }
  std::size_t size() const { return nodes_.size(); }
  auto begin() const { return nodes_.begin(); }
  auto end() const { return nodes_.end(); }

  // The items of a chain of List or Sequence nodes, in order, without the missing ones.
  std::vector<NodeId> flatten(NodeId chain, Kind link) const {
    std::vector<NodeId> items;
    for (; nodes_[chain].kind == link; chain = nodes_[chain].left) {
      if (nodes_[chain].right != kNoNode) items.push_back(nodes_[chain].right);
    }
    if (chain != kNoNode) items.push_back(chain);
    std::ranges::reverse(items);
    return items;
  }

 private:
  friend class TreeBuilder;
  GrowingArray<Node> nodes_;
};

// What the parser hands on: some statements, then perhaps a definition.
struct Block {
  Tree tree;
  NodeId statements = kNoNode;
  NodeId definition = kNoNode;
  // Set as soon as they are read, so also when the rest of the definition is broken.
  NodeId header = kNoNode;
  Offset definition_start = 0;
  bool starts_definition = false;
  bool is_void = false;
  // The name after `define`, even if the rest of the header is broken.
  std::optional<NameId> claimed_name;

  unsigned depth = 0;
  bool quits = false;
  // With `quits`: `statements` holds the whole statements before the quit on its line, and they run.
  bool runs_before_quit = false;
};

}  // namespace bc::syntax
