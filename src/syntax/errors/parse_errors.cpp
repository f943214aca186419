#include "syntax/errors/parse_errors.h"

#include <algorithm>
#include <utility>

#include "parser.h"
#include "syntax/errors/error_context.h"
#include "text/encoding.h"

namespace bc::syntax {

void ParseErrors::clear() {
  found_ = Diagnostics();
  syntax_errors_.clear();
  has_error_ = false;
  unmatched_else_ = kNowhere;
}

void ParseErrors::report(Offset offset, std::string message) {
  found_.push_back({Diagnostic::Kind::Error, offset, std::move(message)});
  has_error_ = true;
}

void ParseErrors::report_outside_body(Offset offset, std::string message) {
  const bool follows_body = has_seen_definition_ && !built_.block().starts_definition &&
                            lexer_.text().locate(offset).indentation() != 0;
  if (follows_body) message += " (does the function above lack a {?)";
  report(offset, std::move(message));
  found_.back().was_shown = is_past_early_end_ || (follows_body && may_end_early_);
  if (follows_body) is_past_early_end_ = is_checking_;
}

void ParseErrors::report_syntax_error(std::span<const ExpectedToken> expected) {
  const Token& token = lexer_.latest();
  // After a mistake the rest of its line rarely makes sense, and an else may have lost its if.
  if (!syntax_errors_.empty() &&
      (token.kind == TOKEN_ELSE || lexer_.text().on_one_line(syntax_errors_.back(), token.start))) {
    return;
  }
  if (token.kind == TOKEN_YYEOF && !lexer_.open_braces().empty()) return report_missing_brace();
  ErrorContext context(lexer_, syntax_errors_.empty() ? lexer_.text().block_start() : syntax_errors_.back(),
                       expected);
  context.is_declaring = built_.is_declaring();
  report(token.start, describe(context));
  syntax_errors_.push_back(token.start);
  if (token.kind == TOKEN_CLOSE_BRACE && !lexer_.block_has_braces()) {
    found_.back().was_shown = is_past_early_end_ || may_end_early_;
    is_past_early_end_ = may_end_early_ = false;
  } else if (token.kind == TOKEN_ELSE) {
    unmatched_else_ = token.start;
    suspect_missing_brace();
  } else if (context.allows(TOKEN_OPEN_BRACE) && !context.allows(TOKEN_NUMBER)) {
    is_past_early_end_ = is_checking_;
  }
}

// A missing { could have caused what has just been reported. If it did, the function will end too early, and
// the errors in the rest of its body are the same mistake.
void ParseErrors::suspect_missing_brace() {
  may_end_early_ = is_checking_ && built_.block().starts_definition;
}

void ParseErrors::report_missing_brace() {
  if (const auto earlier = std::ranges::find(found_, unmatched_else_, &Diagnostic::offset);
      earlier != found_.end()) {
    earlier->message = "syntax error: found 'else'; a } is missing before it";
    may_end_early_ = false;
    return;
  }
  const Offset brace = lexer_.open_braces().back();
  const Location end = lexer_.text().locate(lexer_.latest().start);
  report(brace, "syntax error: this { has no } before " +
                    (end.rest.starts_with("define") ? "the define on line " + std::to_string(end.line)
                                                    : "the end of input"));
  syntax_errors_.push_back(brace);
}

void ParseErrors::start_definition() {
  locals_ = decltype(locals_)();
  checks_locals_ = has_seen_definition_ = true;
  is_past_early_end_ = may_end_early_ = false;
}

void ParseErrors::check_in_loop(SemanticValue keyword, std::string_view name) {
  if (built_.is_in_loop() || broken_braces_ != 0) return;
  report(keyword.offset, std::string(name) + " outside a for/while");
  suspect_missing_brace();
}

void ParseErrors::check_return(SemanticValue keyword, SemanticValue value) {
  const Block& block = built_.block();
  if (broken_braces_ != 0) return;
  if (!block.starts_definition) return report_outside_body(keyword.offset, "Return outside of a function.");
  if (block.is_void && value.index != kNoNode)
    report(keyword.offset, "Return expression in a void function.");
}

void ParseErrors::check_auto(SemanticValue keyword) {
  const Block& block = built_.block();
  // An auto must come first, so only the Sequence nodes of separators may lie between it and the header.
  auto before = static_cast<NodeId>(block.tree.size() - 1);
  while (block.tree[before].is<Sequence>()) --before;
  checks_locals_ =
      before != kNoNode && before == block.header && lexer_.open_braces().size() == 1 && !built_.is_in_loop();
  if (checks_locals_ || broken_braces_ != 0) return;
  report_outside_body(keyword.offset,
                      "syntax error: found 'auto'; a function has one auto list, as its first statement");
}

void ParseErrors::check_local(SemanticValue local) {
  const Block& block = built_.block();
  if (!checks_locals_) return;
  const Node& node = block.tree[local.index];
  const auto [name, kind] = *node.as<Local>();
  const bool is_parameter = block.header == kNoNode;
  if (!locals_.insert(std::uint64_t{name} * 2 + (kind == LocalKind::Variable ? 0 : 1)).second) {
    report(node.offset, (is_parameter ? "duplicate parameter names: " : "duplicate auto variable names: ") +
                            abridge(names_[name]) + " is already a parameter or an auto of this function");
  }
  if (kind == LocalKind::ArrayReference && !is_parameter) {
    report(node.offset, "* not allowed here: only a parameter can be a reference");
  }
}

void ParseErrors::check_body_before_else(SemanticValue body) {
  if (!built_.block().tree[body.index].is<EmptyBody>() || lexer_.text().from(body.offset)[0] == ';') return;
  report(body.offset, "syntax error: found 'else', expected a statement");
}

// Warns of `+ 5`. Hardly anyone means it, but a shell's `$a + 5` gives it when a is empty, and so does the
// calculator habit of going on from the last result.
void ParseErrors::check_unary_plus(SemanticValue sign) {
  const SourceText& text = lexer_.text();
  if (!is_blank(text.from(sign.offset)[1]) || standard_.objects_to(dialects_of(Construct::UnaryPlus))) return;
  if (!found_.empty() && text.on_one_line(found_.back().offset, sign.offset)) return;
  const std::string advice = lexer_.tokens().reads_typed_text()
                                 ? "to go on from the last result, start with last"
                                 : "if a shell variable stood there, it was empty";
  found_.push_back({.kind = Diagnostic::Kind::Warning,
                    .offset = sign.offset,
                    .message = "this + has nothing before it to add to; " + advice,
                    .rule = Rule::MissingOperand});
}

}  // namespace bc::syntax
