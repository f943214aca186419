// The syntax tree of one execution block.
//
// Nodes live in one array and refer to each other by index. They are numbered in the order that they end in
// the text, so a subtree is a run of numbers that ends with its root. A tree may be millions deep, so nothing
// recurses on it: see walk.h.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <variant>

#include "text/growing_array.h"
#include "text/source_text.h"

namespace bc::syntax {

using NameId = std::uint32_t;
using NodeId = std::uint32_t;
// Stands for a part that is left out. Node 0 of every tree is a Nothing, so this is safe to look up.
inline constexpr NodeId kNoNode = 0;

// Deeper programs are refused. The left operands of a chain such as 1+2+3 do not count.
inline constexpr unsigned kMaxNesting = 50'000;

enum class Arithmetic : std::uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Power,
  Places,
  ShiftLeft,
  ShiftRight
};
enum class Relation : std::uint8_t { Less, LessEqual, Greater, GreaterEqual, Equal, NotEqual };
enum class Connective : std::uint8_t { And, Or };
enum class UnaryOperator : std::uint8_t { Negate, Plus, Not, Truncate, Sqrt, Length, Scale };
enum class SettingName : std::uint8_t { Scale, Ibase, Obase, History };
enum class LocalKind : std::uint8_t { Variable, Array, ArrayReference };

// Each kind of node gives its children in the order of the text.
using NoChildren = std::array<NodeId, 0>;
#define BC_LEAF()               \
  NoChildren children() const { \
    return {};                  \
  }
#define BC_CHILDREN(...)            \
  auto children() const {           \
    return std::array{__VA_ARGS__}; \
  }

// clang-format off
struct Nothing       { BC_LEAF() };

// A plain number has only decimal digits and a point. A string's length counts its quotes.
struct Number        { std::uint32_t length; bool is_plain; BC_LEAF() };
struct String        { std::uint32_t length; BC_LEAF() };

// The places, which can be assigned.
struct Variable      { NameId name; BC_LEAF() };
struct Element       { NameId name; NodeId subscript; BC_CHILDREN(subscript) };
struct Setting       { SettingName which; BC_LEAF() };
struct Last          { BC_LEAF() };

// The offset of each of these is that of its operator.
struct Unary         { UnaryOperator op; NodeId operand; BC_CHILDREN(operand) };
struct Binary        { Arithmetic op; NodeId left, right; BC_CHILDREN(left, right) };
struct Comparison    { Relation op; NodeId left, right; BC_CHILDREN(left, right) };
struct Logical       { Connective op; NodeId left, right; BC_CHILDREN(left, right) };
struct Assign        { NodeId place, value; BC_CHILDREN(place, value) };
struct Update        { Arithmetic op; NodeId place, value; BC_CHILDREN(place, value) };
struct Step          { Arithmetic op; bool is_postfix; NodeId place; BC_CHILDREN(place) };

struct Call          { NameId name; NodeId arguments; BC_CHILDREN(arguments) };
struct ArrayArgument { NameId name; BC_LEAF() };
struct ArrayLength   { NameId name; BC_LEAF() };
struct Read          { BC_LEAF() };
struct Random        { BC_LEAF() };

// Arguments, parameters or autos. A list of one is just that item.
struct List          { NodeId earlier, last; BC_CHILDREN(earlier, last) };
// Statements, of which either may be left out.
struct Sequence      { NodeId earlier, last; bool is_after_newline; BC_CHILDREN(earlier, last) };
// In a run, a very long chain is compiled as it is read, and only its start stays: see ChainCompiler.
struct CompiledChain { NodeId start; std::uint32_t index; BC_CHILDREN(start) };

struct ExpressionStatement { NodeId value; BC_CHILDREN(value) };
// `print a, b` is a Sequence of two, and likewise for stream.
struct Print         { NodeId value; BC_CHILDREN(value) };
struct Stream        { NodeId value; BC_CHILDREN(value) };
struct Compound      { NodeId body; BC_CHILDREN(body) };
struct If            { NodeId condition, then, otherwise; BC_CHILDREN(condition, then, otherwise) };
// An else at top level whose if was in an earlier block. `depth` counts that if among those still open, from
// 1 for the outermost.
struct LateElse      { NodeId body; std::uint32_t depth; BC_CHILDREN(body) };
struct While         { NodeId condition, body; BC_CHILDREN(condition, body) };
struct For           { NodeId start, condition, step, body; BC_CHILDREN(start, condition, step, body) };
struct EmptyBody     { BC_LEAF() };
struct Break         { BC_LEAF() };
struct Continue      { BC_LEAF() };
struct Return        { NodeId value; BC_CHILDREN(value) };
struct Halt          { BC_LEAF() };
struct Quit          { BC_LEAF() };
struct Limits        { BC_LEAF() };
struct Warranty      { BC_LEAF() };
struct Auto          { NodeId locals; BC_CHILDREN(locals) };

// A parameter or an auto.
struct Local         { NameId name; LocalKind kind; BC_LEAF() };
// The offset of a header is that of its name, and that of a definition is its closing brace.
struct Header        { NameId name; NodeId parameters; BC_CHILDREN(parameters) };
struct Definition    { NodeId header, body; BC_CHILDREN(header, body) };
// clang-format on

#undef BC_CHILDREN
#undef BC_LEAF

// The one list of kinds. A visit() that leaves one out does not compile.
using Form = std::variant<Nothing, Number, String, Variable, Element, Setting, Last, Unary, Binary,
                          Comparison, Logical, Assign, Update, Step, Call, ArrayArgument, ArrayLength, Read,
                          Random, List, Sequence, CompiledChain, ExpressionStatement, Print, Stream, Compound,
                          If, LateElse, While, For, EmptyBody, Break, Continue, Return, Halt, Quit, Limits,
                          Warranty, Auto, Local, Header, Definition>;

struct Node {
  enum Flag : std::uint8_t {
    // It holds an assignment, a step or a call.
    kHasEffects = 1,
    // As a statement it prints nothing.
    kSilent = 2,
    kParenthesized = 4,
    // It is the place that its parent assigns, updates or steps.
    kAssigned = 8,
    // Its value is 0 or 1, at scale 0.
    kTruthValue = 16,
    // All that matters of it is whether it is zero.
    kTested = 32,
    // It is the left operand of && or ||, and so decides whether the right one runs.
    kDecides = 64,
  };

  Form form;
  Offset offset;
  // kNoNode for a root, and for what a syntax error left loose.
  NodeId parent;
  // The first node of its subtree.
  NodeId first;
  // How many levels it nests; the count stops just past kMaxNesting.
  std::uint16_t depth;
  std::uint8_t flags;

  bool has(Flag flag) const { return (flags & flag) != 0; }
  template <typename... Kinds>
  bool is() const {
    return (std::holds_alternative<Kinds>(form) || ...);
  }
  // Null for another kind.
  template <typename Kind>
  const Kind* as() const {
    return std::get_if<Kind>(&form);
  }
};

class Tree {
 public:
  const Node& operator[](NodeId id) const { return nodes_[id]; }
  NodeId id_of(const Node& node) const { return static_cast<NodeId>(&node - nodes_.data()); }
  std::size_t size() const { return nodes_.size(); }
  auto begin() const { return nodes_.begin(); }
  auto end() const { return nodes_.end(); }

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
  Offset opening_brace = 0;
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
