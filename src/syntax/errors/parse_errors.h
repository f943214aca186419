// What is wrong with the block being read: syntax errors, and statements that stand where they may not.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "diagnostics/diagnostic.h"
#include "syntax/tokens/lexer.h"

namespace bc::syntax {

struct ExpectedToken {
  int kind;
  const char* name;
};

// The grammar's actions call it, so a mistake is known as soon as its line has been read.
class ParseErrors {
 public:
  // `is_checking` means that the program is only checked, and is not being typed or run.
  ParseErrors(Lexer& lexer, const TreeBuilder& built, const Names& names, Standard standard, bool is_checking)
      : lexer_(lexer), built_(built), names_(names), standard_(standard), is_checking_(is_checking) {}

  void start_block() {
    if (!found_.empty()) clear();
    broken_braces_ = 0;
  }
  void clear();

  Diagnostics& found() { return found_; }
  bool has_error() const { return has_error_; }
  // The places at which the text did not parse.
  const std::vector<Offset>& syntax_errors() const { return syntax_errors_; }

  void report(Offset offset, std::string message);
  // For a stray return, auto or else, which may mean that the function above lacks a { and so ended early.
  void report_outside_body(Offset offset, std::string message);
  void report_syntax_error(std::span<const ExpectedToken> expected);

  // Braces after a syntax error, which may be the body of anything.
  void enter_broken_braces() { ++broken_braces_; }
  void leave_broken_braces() { --broken_braces_; }
  void start_definition();

  void check_in_loop(SemanticValue keyword, std::string_view name);
  void check_return(SemanticValue keyword, SemanticValue value);
  void check_auto(SemanticValue keyword);
  void check_local(SemanticValue local);
  void check_body_before_else(SemanticValue body);
  void check_unary_plus(SemanticValue sign);

 private:
  static constexpr Offset kNowhere = ~Offset{0};

  void suspect_missing_brace();
  void report_missing_brace();

  Lexer& lexer_;
  const TreeBuilder& built_;
  const Names& names_;
  Standard standard_;
  bool is_checking_;

  Diagnostics found_;
  std::vector<Offset> syntax_errors_;
  bool has_error_ = false;
  std::size_t broken_braces_ = 0;
  // The parameters and autos so far, as 2 * name, plus 1 for an array: x and x[] do not clash.
  std::unordered_set<std::uint64_t> locals_;
  bool checks_locals_ = false;
  bool has_seen_definition_ = false;
  // Under --check a missing { gives one message. The first of these means that the rest of the function's
  // body is being read at top level, and the second that an error inside the function suggests it will be.
  bool is_past_early_end_ = false;
  bool may_end_early_ = false;
  // The latest else in this block that had no if.
  Offset unmatched_else_ = kNowhere;
};

}  // namespace bc::syntax
