// The state of lowering one chunk. Its parts are in lower_statement.cpp, lower_expression.cpp and
// lower_effects.cpp.
#pragma once

#include <string>
#include <unordered_set>
#include <vector>

#include "diagnostics/diagnostic.h"
#include "ir/program.h"
#include "syntax/ast.h"

namespace bc::ir {

class Lowering {
 public:
  struct Context {
    const syntax::Tree& tree;
    const SourceText& text;
    Program& program;
    Diagnostics& problems;
    std::vector<syntax::Kind>& notices;
    std::vector<syntax::NodeId>& pending_operators;
  };

  // `function` is the chunk again if it is one, and null for a block.
  Lowering(const Context& context, Chunk& chunk, Function* function)
      : tree_(context.tree),
        text_(context.text),
        program_(context.program),
        problems_(context.problems),
        notices_(context.notices),
        pending_operators_(context.pending_operators),
        chunk_(chunk),
        function_(function) {}

  void lower_block(syntax::NodeId statements, bool watches);
  void lower_definition(const syntax::Node& definition);

 private:
  using Kind = syntax::Kind;
  using Node = syntax::Node;
  using NodeId = syntax::NodeId;

  // As a destination: the value may go in any register. Nothing is ever written to kZero.
  static constexpr Register kAnywhere = Program::kZero;

  // Jumps to a place not yet known are chained through their own targets until it is.
  struct Label {
    static constexpr std::uint32_t kNone = ~std::uint32_t{0};
    std::uint32_t position = kNone;
    std::uint32_t last_jump = kNone;
  };
  struct Loop {
    Label next;
    Label exit;
  };
  // Where an assignment goes, with any subscript already evaluated.
  struct Place {
    const Node& node;
    Register subscript;
  };

  void finish();

  // For a statement that no else on a later line can follow.
  static constexpr std::uint32_t kClosed = 0;

  // `depth` is what an if would have here among the open ones.
  void statement(NodeId id, std::uint32_t depth = kClosed);
  void expression_statement(NodeId id);
  void if_statement(const Node& node, std::uint32_t depth);
  void late_else(const Node& node);
  void loop(const Node& node, NodeId condition, NodeId step);
  void print(const Node& node);
  void print_text(const Node& node, std::string text);
  std::string_view between_quotes(const Node& string) const {
    return text_.slice(string.offset + 1, string.left - 2);
  }
  std::uint32_t add_string(std::string text);
  void declare(NodeId locals, bool are_parameters);
  void branch(NodeId condition, bool when, Label& target);

  // Returns the register that holds the value: `wanted`, unless another already does.
  Register value(NodeId id, Register wanted = kAnywhere);
  void value_into(NodeId id, Register target);
  Register variable(const Node& node);
  Register register_of(NameId name) {
    if (function_ == nullptr) return program_.variable(name);
    const auto local = function_->locals.find(name);
    return local != function_->locals.end() ? local->second : program_.variable(name);
  }
  void note_assignments();
  Register checked_number(NodeId id, Register wanted);
  Register chain(NodeId id, Register wanted);
  Register binary(const Node& node, Register left, std::uint32_t mark, Register wanted);
  Register short_circuit(const Node& node, Register left, std::uint32_t mark);
  Register unary(Op op, const Node& node, Register wanted);
  // Code that runs once gains nothing from keeping its numbers in registers.
  bool may_repeat() const { return function_ != nullptr || loop_ != nullptr; }
  Register number(const Node& node, Register wanted) {
    watch(node);
    if (node.left == 1 && text_.slice(node.offset, 1) != ".") return lone_digit(node);
    if (program_.doubts_digits()) emit(node, Op::WarnOfLargeDigit, 0, node.offset, node.left);
    return may_repeat() || node.has(Node::kUnusualDigits) ? kept_number(node, wanted) : literal(node, wanted);
  }
  Register lone_digit(const Node& node) const {
    const char digit = text_.slice(node.offset, 1)[0];
    return Program::digit(digit <= '9' ? digit - '0' : digit - 'A' + 10);
  }
  Register constant(const Node& node, bool is_negated);
  Register negation(const Node& node, Register wanted);
  Register kept_number(const Node& node, Register wanted);
  Register literal(const Node& node, Register wanted) {
    const Register result = destination(live_, wanted);
    emit(node, Op::Literal, result, node.offset, node.left);
    return result;
  }
  // An operand is read before the effects of what comes later, so it may need a copy.
  Register preserve(Register operand, const Node& later) {
    const bool is_safe = !later.has(Node::kHasEffects) || is_hidden_from(operand, later);
    return is_safe ? operand : copy_if_changeable(operand, later);
  }
  Register copy_if_changeable(Register operand, const Node& later);
  bool is_hidden_from(Register operand, const Node& later) const;

  void discard(NodeId id);
  Place place(NodeId id, const Node& later);
  Register own_register(const Place& place);
  Register assigned(const Node& node, Register variable);
  Register load(const Place& place, Register wanted);
  void store(const Place& place, Register value);
  Register assign(const Node& node);
  Register update(const Node& node);
  bool change_element(const Node& node);
  Register step(const Node& node, bool keeps_old_value);
  Register call(const Node& node, Register wanted, bool is_statement);
  bool is_known_void(NameId name) const;

  void emit(const Node& origin, Op op, std::uint32_t a = 0, std::uint32_t b = 0, std::uint32_t c = 0) {
    chunk_.code.emplace_back() = {op, a, b, c};
    chunk_.offsets.push_back(origin.offset);
  }
  // Just before the next instruction.
  void watch(const Node& node, Register left = Program::kZero, Register right = Program::kZero) {
    if (!watches_) return;
    const auto position = static_cast<std::uint32_t>(chunk_.code.size());
    chunk_.watches.push_back({position, static_cast<NodeId>(&node - &tree_[0]), left, right, Op::End});
  }
  void move(const Node& origin, Register to, Register from) {
    if (to != from) emit(origin, Op::Move, to, from);
  }
  void jump(const Node& origin, Label& target, Op op = Op::Jump, Register a = 0, Register b = 0);
  void bind(Label& label);

  // Temporaries are taken and freed in stack order.
  Register push_temporary() { return program_.temporary(chunk_.pool, live_++); }
  // Frees the temporaries from `mark` up, and chooses where the next result goes.
  Register destination(std::uint32_t mark, Register wanted) {
    live_ = mark;
    return wanted != kAnywhere ? wanted : push_temporary();
  }

  const syntax::Tree& tree_;
  const SourceText& text_;
  Program& program_;
  Diagnostics& problems_;
  std::vector<Kind>& notices_;
  std::vector<NodeId>& pending_operators_;
  Chunk& chunk_;
  Function* function_;
  Loop* loop_ = nullptr;
  std::uint32_t live_ = 0;
  bool has_loop_ = false;
  bool watches_ = false;
  bool knows_assignments_ = false;
  // In the current statement.
  std::unordered_set<NameId> doubted_names_;
};

}  // namespace bc::ir
