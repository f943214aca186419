#include "syntax/extensions.h"

#include <algorithm>
#include <optional>

#include "text/encoding.h"

namespace bc::syntax {
namespace {

// The operand before the operator, if there is one.
NodeId left_operand(const Node& node) {
  return visit(
      node, [](const OneOf<Binary, Comparison, Logical> auto& form) { return form.left; },
      [](const Unary& unary) { return unary.op == UnaryOperator::Truncate ? unary.operand : kNoNode; },
      [](const auto&) { return kNoNode; });
}

bool is_unary(const Node& node, UnaryOperator op) {
  return node.is<Unary>() && node.as<Unary>()->op == op;
}

class ExtensionFinder {
 public:
  ExtensionFinder(const Tree& tree, const SourceText& text, const Names& names, Standard standard,
                  Diagnostics& problems)
      : tree_(tree), text_(text), names_(names), standard_(standard), problems_(problems) {}

  void check(const Node& node);
  void use(Construct construct, Offset offset, std::string_view name = {});
  void check_function_layout(const Block& block);

 private:
  void use_failing_when_run(Construct construct, Offset offset);
  void check_name(const Node& node, NameId id);
  void check_number(const Node& node);
  void check_arithmetic(const Node& node, Arithmetic op, NodeId right);
  void check_assignment(const Node& node);
  bool starts_with_not(NodeId expression) const;
  bool is_fraction(NodeId expression) const;
  bool ends_in_bare_return(NodeId statement) const;

  const Tree& tree_;
  const SourceText& text_;
  const Names& names_;
  Standard standard_;
  Diagnostics& problems_;
  // Whether a part of the block may never run, once that has been asked.
  std::optional<bool> is_conditional_;
};

void ExtensionFinder::use(Construct construct, Offset offset, std::string_view name) {
  if (!standard_.objects_to(dialects_of(construct))) return;
  const bool is_refused = standard_.policy == ExtensionPolicy::Refuse;
  problems_.push_back({is_refused ? Diagnostic::Kind::RefusedExtension : Diagnostic::Kind::ToleratedExtension,
                       offset, objection_to(construct, standard_.lacking(dialects_of(construct)), name),
                       construct == Construct::ReturnAndLineFeed || construct == Construct::OtherReturn,
                       false, Rule::Dialect});
}

// BusyBox bc parses these, and fails only if it comes to run them. Where it may not, a warning is enough.
void ExtensionFinder::use_failing_when_run(Construct construct, Offset offset) {
  Standard standard = standard_;
  if (standard.lacking(dialects_of(construct)) == kBusyboxOnly) {
    if (!is_conditional_)
      is_conditional_ = std::ranges::any_of(tree_, &Node::is<If, LateElse, While, For, Header>);
    if (*is_conditional_) standard.policy = ExtensionPolicy::Warn;
  }
  ExtensionFinder(tree_, text_, names_, standard, problems_).use(construct, offset);
}

// There is no catch-all, so a new kind of node does not compile until it has a place here.
void ExtensionFinder::check(const Node& node) {
  const Node& parent = tree_[node.parent];
  const bool is_bare = !node.has(Node::kParenthesized);
  const auto is_if = [&](bool condition, Construct construct) {
    if (condition) use(construct, node.offset);
  };
  const auto is = [&](Construct construct) { use(construct, node.offset); };
  visit(
      node,
      // The parser has noted print, stream, else and empty bodies.
      [](const OneOf<Nothing, EmptyBody, Step, List, Sequence, CompiledChain, ExpressionStatement, Print,
                     Stream, Compound, While, Break, Quit, Auto, Definition> auto&) {},
      [&](const OneOf<Variable, Element, Call, ArrayArgument, Local, Header> auto& named) {
        check_name(node, named.name);
      },
      [&](const ArrayLength& length) {
        is(Construct::ArrayLength);
        check_name(node, length.name);
      },
      [&](const Number&) { check_number(node); },
      [&](const String&) {
        if (is_bare && left_operand(parent) == tree_.id_of(node)) return is(Construct::OperatorAfterString);
        is_if(!is_bare || !parent.is<ExpressionStatement, Print, Stream>(), Construct::StringValue);
      },
      [&](const Setting& setting) { is_if(setting.which == SettingName::History, Construct::History); },
      [&](const Unary& unary) {
        is_if(unary.op == UnaryOperator::Not, Construct::Not);
        is_if(unary.op == UnaryOperator::Truncate, Construct::Truncate);
        is_if(unary.op == UnaryOperator::Negate && starts_with_not(unary.operand), Construct::NegatedNot);
        // The second half of ++3 has been noted already.
        is_if(unary.op == UnaryOperator::Plus && (node.offset == 0 || text_.from(node.offset - 1)[0] != '+'),
              Construct::UnaryPlus);
      },
      [&](const Binary& binary) { check_arithmetic(node, binary.op, binary.right); },
      [&](const Assign&) { check_assignment(node); },
      [&](const Update& update) {
        check_arithmetic(node, update.op, update.value);
        check_assignment(node);
      },
      [&](const If& choice) {
        is_if(choice.otherwise != kNoNode && ends_in_bare_return(choice.then), Construct::ReturnBeforeElse);
      },
      [&](const Comparison&) {
        is_if(!is_bare || condition_of(parent) != tree_.id_of(node), Construct::FreeComparison);
      },
      [&](const Logical& logical) { is(logical.op == Connective::And ? Construct::And : Construct::Or); },
      [&](const For& loop) {
        is_if(loop.start == kNoNode || loop.condition == kNoNode || loop.step == kNoNode,
              Construct::ShortFor);
      },
      [&](const Return& result) {
        is_if(result.value != kNoNode && !tree_[result.value].has(Node::kParenthesized),
              Construct::BareReturnValue);
      },
      [&](const Last&) { is(Construct::Last); }, [&](const Read&) { is(Construct::Read); },
      [&](const Random&) { is(Construct::Random); }, [&](const LateElse&) { is(Construct::DetachedElse); },
      [&](const Continue&) { is(Construct::Continue); }, [&](const Halt&) { is(Construct::Halt); },
      [&](const Limits&) { is(Construct::Limits); }, [&](const Warranty&) { is(Construct::Warranty); });
}

void ExtensionFinder::check_name(const Node& node, NameId id) {
  const std::string& name = names_[id];
  if (name.size() == 1) return;
  use(Construct::LongName, node.offset, name);
  if (is_reserved_by_gnu(name)) use(Construct::WordReservedByGnu, node.offset, name);
  if (!is_reserved_by_bsd(name) || standard_.freed_words.has(name)) return;
  // In BSD bc, seed is a setting, stream is a statement, and the other reserved words are functions.
  const bool has_bsd_meaning = name == "seed" ? node.is<Variable>() : name != "stream" && node.is<Call>();
  if (!has_bsd_meaning) use(Construct::WordReservedByBsd, node.offset, name);
}

void ExtensionFinder::check_number(const Node& node) {
  if (node.as<Number>()->is_plain) return;
  const std::string_view digits = text_.slice(node.offset, node.as<Number>()->length);
  const auto holds = [&](std::string_view any) { return digits.find_first_of(any) != digits.npos; };
  if (holds("xob")) return use(Construct::BasePrefix, node.offset);
  if (holds("GHIJKLMNOPQRSTUVWXYZ")) use(Construct::DigitAboveF, node.offset);
  if (holds("e")) use(Construct::Exponent, node.offset);
  if (holds("\r")) use(Construct::OtherReturn, node.offset);
  if (digits[0] == '.' && !is_digit(digits[1])) use(Construct::NoDigitAfterPoint, node.offset);
  const std::size_t last = digits.find_last_not_of("\\\r\n \t");
  if (digits.find_first_of(" \t") < last) use(Construct::IndentedDigits, node.offset);
  if (last + 1 < digits.size()) use(Construct::DanglingBackslash, node.offset + last + 1);
}

void ExtensionFinder::check_arithmetic(const Node& node, Arithmetic op, NodeId right) {
  if (op == Arithmetic::Places) use(Construct::Places, node.offset);
  if (op == Arithmetic::ShiftLeft) use(Construct::ShiftLeft, node.offset);
  if (op == Arithmetic::ShiftRight) use(Construct::ShiftRight, node.offset);
  if (op == Arithmetic::Power && is_fraction(right))
    use_failing_when_run(Construct::FractionalExponent, node.offset);
}

// Finds an assignment straight after an operator, as in `1 + a = 2`. It climbs through left operands, since
// in `!a = 1 < 2` the ! is not the assignment's parent.
void ExtensionFinder::check_assignment(const Node& node) {
  NodeId operand = tree_.id_of(node);
  for (; !tree_[operand].has(Node::kParenthesized); operand = tree_[operand].parent) {
    const Node& parent = tree_[tree_[operand].parent];
    if (parent.is<Binary>() || is_unary(parent, UnaryOperator::Negate) ||
        is_unary(parent, UnaryOperator::Not))
      return use_failing_when_run(Construct::AssignedOperand, node.offset);
    if (left_operand(parent) != operand) return;
  }
}

// Whether the expression's first token, apart from opening parentheses, is a !.
bool ExtensionFinder::starts_with_not(NodeId expression) const {
  while (const NodeId left = left_operand(tree_[expression])) expression = left;
  return is_unary(tree_[expression], UnaryOperator::Not);
}

// Whether it is a constant, perhaps negated, that is not whole.
bool ExtensionFinder::is_fraction(NodeId expression) const {
  while (is_unary(tree_[expression], UnaryOperator::Negate))
    expression = tree_[expression].as<Unary>()->operand;
  const Node& node = tree_[expression];
  if (!node.is<Number>() || !node.as<Number>()->is_plain) return false;
  const std::string_view digits = text_.slice(node.offset, node.as<Number>()->length);
  return digits.find_first_not_of(".0", digits.find('.')) != digits.npos;
}

// Nodes are in postfix order, so the last body of an if or a loop is the node just before it.
bool ExtensionFinder::ends_in_bare_return(NodeId statement) const {
  while (tree_[statement].is<If, While, For>()) --statement;
  return tree_[statement].is<Return>() && tree_[statement].as<Return>()->value == kNoNode;
}

// POSIX has: brace, newline, then perhaps an auto list that ends in a newline or a semicolon.
void ExtensionFinder::check_function_layout(const Block& block) {
  const NodeId body = tree_[block.definition].as<Definition>()->body;
  // The separators that lead to the first statement, counted from the last one back.
  std::size_t newlines = 0;
  std::size_t semicolons = 0;
  bool starts_with_newline = false;
  NodeId first = kNoNode;
  NodeId rest = body;
  while (tree_[rest].is<Sequence, CompiledChain>()) {
    const auto* link = tree_[rest].as<Sequence>();
    rest = link != nullptr ? link->earlier : tree_[rest].as<CompiledChain>()->start;
    if (link == nullptr) continue;
    if (link->last != kNoNode) {
      first = link->last;
      newlines = semicolons = 0;
    }
    starts_with_newline = link->is_after_newline;
    ++(starts_with_newline ? newlines : semicolons);
  }
  if (rest != kNoNode) {
    first = rest;
    newlines = semicolons = 0;
    starts_with_newline = false;
  }

  if (!starts_with_newline) use(Construct::CodeAfterBrace, block.opening_brace);
  if (!tree_[first].is<Auto>()) return;
  const Offset offset = tree_[first].offset;
  if (semicolons != 0) {
    use(Construct::SemicolonBeforeAuto, offset);
  } else if (newlines > 1) {
    use(Construct::GapBeforeAuto, offset);
  }
  const auto* last_link = tree_[body].as<Sequence>();
  if (first == (last_link != nullptr ? last_link->last : body)) use(Construct::AutoEndedByBrace, offset);
}

}  // namespace

void find_extensions(const TreeBuilder& built, const SourceText& text, const Names& names, Standard standard,
                     Diagnostics& problems) {
  const Block& block = built.block();
  ExtensionFinder finder(block.tree, text, names, standard, problems);
  for (const ConstructUse& use : built.uses()) finder.use(use.construct, use.offset);
  for (const Node& node : block.tree) {
    // These are judged by what holds them, which may not have been read to its end.
    if (node.parent != kNoNode || !node.is<Comparison, String>()) finder.check(node);
  }
  if (block.definition != kNoNode) finder.check_function_layout(block);
}

void find_extensions(const Tree& tree, std::span<const Node> nodes, const SourceText& text,
                     const Names& names, Standard standard, Diagnostics& problems) {
  ExtensionFinder finder(tree, text, names, standard, problems);
  for (const Node& node : nodes) finder.check(node);
}

}  // namespace bc::syntax
