#include "syntax/extensions.h"

#include <algorithm>
#include <array>

#include "text/encoding.h"

namespace bc::syntax {
namespace {

constexpr std::array<std::string_view, 16> kBsdKeywords{
    "abs",       "asciify",      "divmod",      "global_stacks", "irand",    "is_number",
    "is_string", "leading_zero", "line_length", "maxibase",      "maxobase", "maxrand",
    "maxscale",  "modexp",       "rand",        "stream"};

std::string objection_to(Construct construct, DialectSet lacking, std::string_view name) {
#define ROW(name, dialects, objection) (objection),
  static constexpr const char* kObjections[] = {BC_CONSTRUCTS(ROW)};
#undef ROW
  std::string message = kObjections[static_cast<unsigned>(construct)];
  const auto fill = [&](std::string_view blank, std::string_view words) {
    if (const std::size_t at = message.find(blank); at != message.npos)
      message.replace(at, blank.size(), words);
  };
  fill("{bc}", name_of(lacking));
  fill("{name}", abridge(name));
  return message;
}

class Rules {
 public:
  Rules(const Tree& tree, const SourceText& text, const Names& names, Standard standard,
        Diagnostics& problems)
      : tree_(tree), text_(text), names_(names), standard_(standard), problems_(problems) {}

  void check(const Node& node);
  void use(Construct construct, Offset offset, std::string_view name = {});
  void check_function_layout(const Block& block);
  void warn_of_bsd_meanings();

 private:
  void check_name(const Node& node, NameId id);
  void check_number(const Node& node);

  const Tree& tree_;
  const SourceText& text_;
  const Names& names_;
  Standard standard_;
  Diagnostics& problems_;
};

void Rules::use(Construct construct, Offset offset, std::string_view name) {
  if (!standard_.objects_to(dialects_of(construct))) return;
  const bool is_refused = standard_.policy == ExtensionPolicy::Refuse;
  problems_.push_back({is_refused ? Diagnostic::Kind::RefusedExtension : Diagnostic::Kind::ToleratedExtension,
                       offset, objection_to(construct, standard_.lacking(dialects_of(construct)), name),
                       construct == Construct::ReturnAndLineFeed || construct == Construct::OtherReturn});
}

// There is no catch-all, so a new kind of node does not compile until it has a rule here.
void Rules::check(const Node& node) {
  const Node& parent = tree_[node.parent];
  const bool is_bare = !node.has(Node::kParenthesized);
  const auto is_if = [&](bool condition, Construct construct) {
    if (condition) use(construct, node.offset);
  };
  const auto is = [&](Construct construct) { use(construct, node.offset); };
  visit(
      node,
      // The parser remarks on print, stream and else.
      [](const OneOf<Nothing, Assign, Step, List, Sequence, CompiledChain, ExpressionStatement, Print, Stream,
                     Compound, If, While, Break, Quit, Auto, Definition> auto&) {},
      [&](const OneOf<Variable, Element, Call, ArrayArgument, Local, Header> auto& named) {
        check_name(node, named.name);
      },
      [&](const ArrayLength& length) {
        is(Construct::ArrayLength);
        check_name(node, length.name);
      },
      [&](const Number&) { check_number(node); },
      [&](const String&) {
        is_if(!is_bare || !parent.is<ExpressionStatement, Print, Stream>(), Construct::StringValue);
      },
      [&](const Setting& setting) { is_if(setting.which == SettingName::History, Construct::History); },
      [&](const Unary& unary) {
        is_if(unary.op == UnaryOperator::Not, Construct::Not);
        is_if(unary.op == UnaryOperator::Truncate, Construct::Truncate);
        // The second half of ++3 has been remarked on already.
        is_if(unary.op == UnaryOperator::Plus && (node.offset == 0 || text_.from(node.offset - 1)[0] != '+'),
              Construct::UnaryPlus);
      },
      [&](const OneOf<Binary, Update> auto& operation) {
        is_if(operation.op == Arithmetic::Places, Construct::Places);
        is_if(operation.op == Arithmetic::ShiftLeft, Construct::ShiftLeft);
        is_if(operation.op == Arithmetic::ShiftRight, Construct::ShiftRight);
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
      [&](const EmptyBody&) { is(Construct::EmptyBody); }, [&](const Continue&) { is(Construct::Continue); },
      [&](const Halt&) { is(Construct::Halt); }, [&](const Limits&) { is(Construct::Limits); },
      [&](const Warranty&) { is(Construct::Warranty); });
}

void Rules::check_name(const Node& node, NameId id) {
  const std::string& name = names_[id];
  if (name.size() == 1) return;
  use(Construct::LongName, node.offset, name);
  // BSD's seed is a setting, and the others are functions or a statement.
  const bool is_reserved =
      name == "seed" ? !node.is<Variable>()
                     : name == "stream" || (!node.is<Call>() && std::ranges::count(kBsdKeywords, name) != 0);
  if (is_reserved) use(Construct::WordReservedByBsd, node.offset, name);
}

void Rules::check_number(const Node& node) {
  if (node.as<Number>()->is_plain) return;
  const std::string_view digits = text_.slice(node.offset, node.as<Number>()->length);
  const auto holds = [&](std::string_view any) { return digits.find_first_of(any) != digits.npos; };
  if (holds("xob")) return use(Construct::BasePrefix, node.offset);
  if (holds("GHIJKLMNOPQRSTUVWXYZ")) use(Construct::DigitAboveF, node.offset);
  if (holds("e")) use(Construct::Exponent, node.offset);
  if (holds("\r")) use(Construct::OtherReturn, node.offset);
  const std::size_t last = digits.find_last_not_of("\\\r\n \t");
  if (digits.find_first_of(" \t") < last) use(Construct::IndentedDigits, node.offset);
  if (last + 1 < digits.size()) use(Construct::DanglingBackslash, node.offset + last + 1);
}

// POSIX has: brace, newline, then perhaps an auto list that ends in a newline or a semicolon.
void Rules::check_function_layout(const Block& block) {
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

// The nodes after a left operand are the right one's.
void Rules::warn_of_bsd_meanings() {
  const auto warn = [&](const Node& node, const char* message) {
    problems_.push_back({Diagnostic::Kind::Warning, node.offset, message});
  };
  NodeId latest_change = kNoNode;
  for (const Node& node : tree_) {
    if (assigned_place(node) != kNoNode) latest_change = tree_.id_of(node);
    if (node.is<Logical>() && latest_change > node.as<Logical>()->left) {
      warn(tree_[std::exchange(latest_change, kNoNode)],
           "BSD bc always runs both sides of && and ||, so it always makes this change; use an if");
    }
    const auto* unary = node.as<Unary>();
    if (unary == nullptr || unary->op != UnaryOperator::Not) continue;
    const Node& operand = tree_[unary->operand];
    if (!operand.has(Node::kParenthesized) && operand.is<Binary, Comparison, Logical, Assign, Update>()) {
      warn(node,
           "BSD bc applies ! to the first operand alone, and this bc to all that follows; add parentheses");
    }
  }
}

}  // namespace

void find_extensions(const TreeBuilder& built, const SourceText& text, const Names& names, Standard standard,
                     Diagnostics& problems) {
  const Block& block = built.block();
  Rules rules(block.tree, text, names, standard, problems);
  for (const Remark& remark : built.remarks()) rules.use(remark.construct, remark.offset);
  for (const Node& node : block.tree) rules.check(node);
  if (block.definition != kNoNode) rules.check_function_layout(block);
  if (standard.dialects.has(Dialect::Bsd)) rules.warn_of_bsd_meanings();
}

void find_extensions(const Tree& tree, std::span<const Node> nodes, const SourceText& text,
                     const Names& names, Standard standard, Diagnostics& problems) {
  Rules rules(tree, text, names, standard, problems);
  for (const Node& node : nodes) rules.check(node);
}

std::string library_function_rule(std::string_view name) {
  return "library function " + std::string(name) + " is not in POSIX, which has only s, c, a, l, e and j";
}

}  // namespace bc::syntax
