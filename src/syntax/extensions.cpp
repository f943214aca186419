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
  void warn_of_bsd_meanings();

 private:
  void check_name(const Node& node);
  void check_number(const Node& node);
  void check_for(const Node& node);
  void check_function_layout(const Node& definition);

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

// The switch has no default, so a new kind of node does not compile until it has a rule here.
#pragma GCC diagnostic error "-Wswitch"
void Rules::check(const Node& node) {
  const auto is = [&](Construct construct) { use(construct, node.offset); };
  const auto is_if = [&](bool condition, Construct construct) {
    if (condition) is(construct);
  };
  switch (node.kind) {
    case Kind::None:
    case Kind::Add:
    case Kind::Subtract:
    case Kind::Multiply:
    case Kind::Divide:
    case Kind::Modulo:
    case Kind::Power:
    case Kind::Negate:
    case Kind::Sqrt:
    case Kind::Length:
    case Kind::ScaleOf:
    case Kind::Scale:
    case Kind::Ibase:
    case Kind::Obase:
    case Kind::Assign:
    case Kind::Update:
    case Kind::PreIncrement:
    case Kind::PreDecrement:
    case Kind::PostIncrement:
    case Kind::PostDecrement:
    case Kind::Terms:
    case Kind::List:
    case Kind::Sequence:
    case Kind::Compound:
    case Kind::If:
    case Kind::While:
    case Kind::ForClauses:
    case Kind::ForTest:
    case Kind::Break:
    case Kind::Quit:
    case Kind::Auto:
    case Kind::Header: return;

    case Kind::Variable:
    case Kind::Element:
    case Kind::Call:
    case Kind::Array:
    case Kind::ArrayReference:
    case Kind::Signature: return check_name(node);
    case Kind::ArrayLength: is(Construct::ArrayLength); return check_name(node);
    case Kind::Number: return check_number(node);
    case Kind::For: return check_for(node);
    case Kind::Definition: return check_function_layout(node);

    case Kind::Less:
    case Kind::LessEqual:
    case Kind::Greater:
    case Kind::GreaterEqual:
    case Kind::Equal:
    case Kind::NotEqual:
      return is_if(!node.has(Node::kCondition) || node.has(Node::kParenthesized), Construct::FreeComparison);
    case Kind::String:
      return is_if(!node.has(Node::kWhole) || node.has(Node::kParenthesized), Construct::StringValue);
    case Kind::Return:
      return is_if(node.left != kNoNode && !tree_[node.left].has(Node::kParenthesized),
                   Construct::BareReturnValue);
    // The second half of ++3 has been remarked on already.
    case Kind::UnaryPlus:
      return is_if(node.offset == 0 || text_.from(node.offset - 1)[0] != '+', Construct::UnaryPlus);
    case Kind::Else: return is(node.has(Node::kAfterNewline) ? Construct::DetachedElse : Construct::Else);

    case Kind::And: return is(Construct::And);
    case Kind::Or: return is(Construct::Or);
    case Kind::Not: return is(Construct::Not);
    case Kind::Truncate: return is(Construct::Truncate);
    case Kind::Places: return is(Construct::Places);
    case Kind::ShiftLeft: return is(Construct::ShiftLeft);
    case Kind::ShiftRight: return is(Construct::ShiftRight);
    case Kind::History: return is(Construct::History);
    case Kind::Last: return is(Construct::Last);
    case Kind::Read: return is(Construct::Read);
    case Kind::Random: return is(Construct::Random);
    case Kind::LateElse: return is(Construct::DetachedElse);
    case Kind::EmptyBody: return is(Construct::EmptyBody);
    case Kind::Continue: return is(Construct::Continue);
    case Kind::Print: return is(Construct::Print);
    case Kind::Stream: return is(Construct::Stream);
    case Kind::Halt: return is(Construct::Halt);
    case Kind::Limits: return is(Construct::Limits);
    case Kind::Warranty: return is(Construct::Warranty);
  }
}

void Rules::check_name(const Node& node) {
  const std::string& name = names_[node.left];
  if (name.size() == 1) return;
  use(Construct::LongName, node.offset, name);
  // BSD's seed is a setting, and the others are functions or a statement.
  const bool is_reserved = name == "seed" ? node.kind != Kind::Variable || node.has(Node::kLocal)
                           : name == "stream"
                               ? true
                               : node.kind != Kind::Call && std::ranges::count(kBsdKeywords, name) != 0;
  if (is_reserved) use(Construct::WordReservedByBsd, node.offset, name);
}

void Rules::check_number(const Node& node) {
  if (!node.has(Node::kUnusualDigits)) return;
  const std::string_view digits = text_.slice(node.offset, node.left);
  const auto holds = [&](std::string_view any) { return digits.find_first_of(any) != digits.npos; };
  if (holds("xob")) return use(Construct::BasePrefix, node.offset);
  if (holds("GHIJKLMNOPQRSTUVWXYZ")) use(Construct::DigitAboveF, node.offset);
  if (holds("e")) use(Construct::Exponent, node.offset);
  if (holds("\r")) use(Construct::OtherReturn, node.offset);
  const std::size_t last = digits.find_last_not_of("\\\r\n \t");
  if (digits.find_first_of(" \t") < last) use(Construct::IndentedDigits, node.offset);
  if (last + 1 < digits.size()) use(Construct::DanglingBackslash, node.offset + last + 1);
}

void Rules::check_for(const Node& node) {
  const Node& clauses = tree_[node.left];
  const Node& test = tree_[clauses.right];
  if (clauses.left == kNoNode || test.left == kNoNode || test.right == kNoNode)
    use(Construct::ShortFor, node.offset);
}

// POSIX has: brace, newline, then perhaps an auto list that ends in a newline or a semicolon.
void Rules::check_function_layout(const Node& definition) {
  // The links that lead to the first statement, counted from the outside in.
  std::size_t newlines = 0;
  std::size_t semicolons = 0;
  bool starts_with_newline = false;
  const Node* first = nullptr;
  const Node* link = &tree_[definition.right];
  for (; link->kind == Kind::Sequence; link = &tree_[link->left]) {
    if (link->right != kNoNode) {
      first = &tree_[link->right];
      newlines = semicolons = 0;
    }
    starts_with_newline = link->has(Node::kAfterNewline);
    ++(starts_with_newline ? newlines : semicolons);
  }
  if (link->kind != Kind::None) {
    first = link;
    newlines = semicolons = 0;
    starts_with_newline = false;
  }

  if (!starts_with_newline) use(Construct::CodeAfterBrace, tree_[definition.left].offset);
  if (first == nullptr || first->kind != Kind::Auto) return;
  if (semicolons != 0) {
    use(Construct::SemicolonBeforeAuto, first->offset);
  } else if (newlines > 1) {
    use(Construct::GapBeforeAuto, first->offset);
  }
  const Node& body = tree_[definition.right];
  if (first == &body || first == &tree_[body.right]) use(Construct::AutoEndedByBrace, first->offset);
}

// Nodes are numbered in the order they end in the text, so those after a left operand are the right one's.
void Rules::warn_of_bsd_meanings() {
  const auto warn = [&](const Node& node, const char* message) {
    problems_.push_back({Diagnostic::Kind::Warning, node.offset, message});
  };
  NodeId latest_change = kNoNode;
  for (NodeId id = 0; id < tree_.size(); ++id) {
    const Node& node = tree_[id];
    if (node.kind >= Kind::Assign && node.kind <= Kind::PostDecrement) latest_change = id;
    if ((node.kind == Kind::And || node.kind == Kind::Or) && latest_change > node.left) {
      warn(tree_[std::exchange(latest_change, kNoNode)],
           "BSD bc always runs both sides of && and ||, so it always makes this change; use an if");
    }
    if (node.kind != Kind::Not || tree_[node.left].has(Node::kParenthesized)) continue;
    const Kind operand = tree_[node.left].kind;
    if ((is_chaining(operand) && operand != Kind::Truncate) || operand == Kind::Assign ||
        operand == Kind::Update) {
      warn(node,
           "BSD bc applies ! to the first operand alone, and this bc to all that follows; add parentheses");
    }
  }
}

}  // namespace

void find_extensions(const TreeBuilder& built, const SourceText& text, const Names& names, Standard standard,
                     Diagnostics& problems) {
  Rules rules(built.block().tree, text, names, standard, problems);
  for (const Remark& remark : built.remarks()) rules.use(remark.construct, remark.offset);
  for (const Node& node : built.block().tree) rules.check(node);
  if (standard.dialects.has(Dialect::Bsd)) rules.warn_of_bsd_meanings();
}

std::string library_function_rule(std::string_view name) {
  return "library function " + std::string(name) + " is not in POSIX, which has only s, c, a, l, e and j";
}

}  // namespace bc::syntax
