#include "syntax/extensions.h"

#include <algorithm>

namespace bc::syntax {
namespace {

// Where GNU bc has words for an extension, the message starts with them.
class Rules {
 public:
  Rules(const Tree& tree, const SourceText& text, const Names& names, Diagnostic::Kind severity,
        Diagnostics& problems)
      : tree_(tree), text_(text), names_(names), severity_(severity), problems_(problems) {}

  void check(const Node& node);

 private:
  void report(Offset offset, std::string message) {
    problems_.push_back({severity_, offset, std::move(message)});
  }
  void report(const Node& node, std::string message) { report(node.offset, std::move(message)); }
  void lacks(const Node& node, const std::string& construct) { report(node, construct + " is not in POSIX"); }

  void check_name(const Node& node);
  void check_number(const Node& node);
  void check_for(const Node& node);
  void check_function_layout(const Node& definition);

  const Tree& tree_;
  const SourceText& text_;
  const Names& names_;
  Diagnostic::Kind severity_;
  Diagnostics& problems_;
};

// The switch has no default, so a new kind of node does not compile until it has a rule here.
#pragma GCC diagnostic error "-Wswitch"
void Rules::check(const Node& node) {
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
    case Kind::String:
    case Kind::Terms:
    case Kind::LateElse:
    case Kind::Stream:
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
    case Kind::Signature: return check_name(node);
    case Kind::Number: return check_number(node);
    case Kind::For: return check_for(node);
    case Kind::Definition: return check_function_layout(node);

    case Kind::Less:
    case Kind::LessEqual:
    case Kind::Greater:
    case Kind::GreaterEqual:
    case Kind::Equal:
    case Kind::NotEqual:
      if (node.has(Node::kCondition) && !node.has(Node::kParenthesized)) return;
      return report(node,
                    "comparison in expression: POSIX allows one only as the whole condition of an if, "
                    "while or for");
    case Kind::Return:
      if (node.left == kNoNode || tree_[node.left].has(Node::kParenthesized)) return;
      return report(
          node, "return expression requires parenthesis: POSIX writes return (x), around the whole value");

    case Kind::And: return lacks(node, "&& operator");
    case Kind::Or: return lacks(node, "|| operator");
    case Kind::Not: return lacks(node, "! operator");
    case Kind::UnaryPlus: return lacks(node, "unary plus");
    case Kind::Truncate: return lacks(node, "$ operator");
    case Kind::Places: return lacks(node, "@ operator");
    case Kind::ShiftLeft: return lacks(node, "<< operator");
    case Kind::ShiftRight: return lacks(node, ">> operator");
    case Kind::History: return lacks(node, "History variable: history");
    case Kind::Last: return lacks(node, "Last variable: last, or a lone '.',");
    case Kind::Read: return lacks(node, "read function");
    case Kind::Random: return lacks(node, "random function");
    case Kind::ArrayLength: return lacks(node, "length of an array");
    case Kind::ArrayReference: return lacks(node, "Call by variable arrays: an array passed by reference");
    case Kind::Else: return lacks(node, "else clause in if statement");
    case Kind::EmptyBody: return report(node, "empty statement as a body is not in POSIX; write {}");
    case Kind::Continue: return lacks(node, "Continue statement: continue");
    case Kind::Print: return lacks(node, "print statement");
    case Kind::Halt: return lacks(node, "halt statement");
    case Kind::Limits: return lacks(node, "limits statement");
    case Kind::Warranty: return lacks(node, "warranty statement");
    case Kind::Void: return report(node, "void functions are not in POSIX");

    case Kind::LineBreakBeforeBody:
      return report(node, "newline not allowed before the body of an if, while or for in POSIX");
    case Kind::LineBreakBeforeBrace:
      return report(node, "newline not allowed before a function's { in POSIX");
    case Kind::DefinitionAfterStatement: return lacks(node, "define after a semicolon");
    case Kind::HashComment: return report(node, "# comment is not in POSIX; write /* */");
    case Kind::TypesetCharacter:
      return report(node, "typeset sign or space is not in POSIX; write it in ASCII");
    case Kind::ByteOrderMark:
      return report(node, "byte-order mark is not in POSIX; save the file as ASCII or plain UTF-8");
    case Kind::CarriageReturn:
      report(node, "carriage return is not a line end in POSIX; save the file with LF line ends");
      problems_.back().concerns_file = true;
      return;
  }
}

void Rules::check_name(const Node& node) {
  const std::string& name = names_[node.left];
  if (name.size() > 1)
    report(node, "multiple letter name - " + abridge(name) + ": POSIX names are one letter");
}

void Rules::check_number(const Node& node) {
  const std::string_view digits = text_.slice(node.offset, node.left);
  if (std::ranges::any_of(digits, [](char c) { return c > 'F' && c <= 'Z'; })) {
    report(node, "Non-standard base in numeric constant: POSIX has no digit above F");
  }
  if (digits.find('e') != std::string_view::npos) lacks(node, "exponent notation");
}

void Rules::check_for(const Node& node) {
  const Node& clauses = tree_[node.left];
  const Node& test = tree_[clauses.right];
  if (clauses.left == kNoNode || test.left == kNoNode || test.right == kNoNode) {
    report(node, "Missing expression in for statement: POSIX needs all three");
  }
}

// POSIX has: brace, newline, then perhaps an auto list that ends in a newline or a semicolon.
void Rules::check_function_layout(const Node& definition) {
  const Node* first_link = nullptr;
  for (const Node* link = &tree_[definition.right]; link->kind == Kind::Sequence; link = &tree_[link->left]) {
    first_link = link;
  }
  const bool starts_with_newline =
      first_link != nullptr && first_link->left == kNoNode && first_link->has(Node::kAfterNewline);
  if (!starts_with_newline) {
    return report(tree_[definition.left], "End of line required: POSIX needs a newline after a function's {");
  }
  const std::vector<NodeId> statements = tree_.flatten(definition.right, Kind::Sequence);
  if (statements.empty() || tree_[statements[0]].kind != Kind::Auto) return;
  const Node& autos = tree_[statements[0]];
  if (first_link->right != statements[0]) {
    report(autos, "Too many end of lines: POSIX needs auto first on the line after a function's {");
  } else if (first_link == &tree_[definition.right]) {
    report(autos, "auto list must end in a newline or a semicolon in POSIX");
  }
}

}  // namespace

void find_extensions(const Tree& tree, const SourceText& text, const Names& names, ExtensionPolicy policy,
                     Diagnostics& problems) {
  const auto severity = policy == ExtensionPolicy::Refuse ? Diagnostic::Kind::RefusedExtension
                                                          : Diagnostic::Kind::ToleratedExtension;
  Rules rules(tree, text, names, severity, problems);
  for (const Node& node : tree) rules.check(node);
}

std::string library_function_rule(std::string_view name) {
  return "library function " + std::string(name) + " is not in POSIX, which has only s, c, a, l, e and j";
}

}  // namespace bc::syntax
