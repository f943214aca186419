/* The grammar of bc. Each call of yyparse() reads one execution block, and no token beyond it.

   It uses Bison's C skeleton, compiled as C++. That one keeps a short block's stack in local arrays, while
   the C++ skeleton allocates where it may not throw, and brings in the standard streams. */

%require "3.8"
%expect 0

%define api.pure full
%define api.token.prefix {TOKEN_}
%define api.token.raw
%define api.value.type {bc::syntax::SemanticValue}
%define parse.error custom

%parse-param {bc::syntax::Lexer& lexer} {bc::syntax::TreeBuilder& build} {bc::syntax::ParseErrors& errors}

%code requires {
#include "syntax/tree_builder.h"

namespace bc::syntax {
class Lexer;
class ParseErrors;
}
}

%code {
#include <new>

#include "syntax/lexer.h"
#include "syntax/errors/parse_errors.h"

using namespace bc;
using namespace bc::syntax;

constexpr SemanticValue kNothing = TreeBuilder::kNothing;

#define yylex lexer.next
/* The stack grows in memory that an exception cannot leak, to any size that a 32-bit count of bytes holds. */
#define YYMALLOC lexer.memory().add_stack
#define YYFREE(stack) static_cast<void>(stack)
#define YYMAXDEPTH 100'000'000
#define yyerror(...) throw std::bad_alloc()
}

%token NUMBER "a number" NAME "a name" STRING "a string" STREAM "'stream'"

/* error_context.h takes the keywords and the operators each as a range. */
%token AUTO "'auto'" BREAK "'break'" CONTINUE "'continue'" DEFINE "'define'" ELSE "'else'" FOR "'for'"
       HALT "'halt'" IF "'if'" LAST "'last'" LENGTH "'length'" LIMITS "'limits'" PRINT "'print'"
       QUIT "'quit'" RANDOM "'random'" READ "'read'" RETURN "'return'" SCALE "'scale'"
       SETTING "'ibase', 'obase', 'history'" SQRT "'sqrt'" VOID "'void'" WARRANTY "'warranty'"
       WHILE "'while'"
%token OR "||" AND "&&" RELATION "a comparison" ASSIGN "an assignment" SHIFT "a shift"
       PLUS "+" MINUS "-" STAR "*" SLASH "/" PERCENT "%" CARET "^" AT "@" DOLLAR "$" INCREMENT "++" DECREMENT "--"
%token NOT "!" AMPERSAND "&" OPEN_PAREN "(" CLOSE_PAREN ")" OPEN_BRACKET "[" CLOSE_BRACKET "]"
       OPEN_BRACE "{" CLOSE_BRACE "}" COMMA "," SEMICOLON ";" NEWLINE "the end of the line"

/* No rule takes these, so each ends in a syntax error with its own words. */
%token ILLEGAL OLD_ASSIGN BAD_PREFIXED OPEN_STRING OPEN_COMMENT

/* An else belongs to the nearest if, and a body on the next line is not an empty one. */
%precedence NO_ELSE NO_BODY
%precedence ELSE NEWLINE

/* GNU's order, loosest first: ! is looser than a comparison, and = is tighter. */
%left "||"
%left "&&"
%precedence "!"
%left RELATION
%precedence ASSIGN
%left SHIFT
%left "+" "-"
%left "*" "/" "%"
%right "^"
%right "@"
%precedence "$"
%precedence SIGN

%%

block
  : line NEWLINE         { build.finish($1); YYACCEPT; }
  /* The commonest block, in four fewer steps. */
  | expression NEWLINE   { build.finish(build.flag($1, Node::kWhole)); YYACCEPT; }
  | line YYEOF           { if ($1.index != kNoNode) build.remark(Construct::NoFinalNewline, $2.offset);
                           build.finish($1); YYACCEPT; }
  | definition           { build.finish(kNothing, $1); YYACCEPT; }
  | line ";" definition  { build.remark(Construct::DefineAfterSemicolon, $2.offset);
                           build.finish($1, $3); YYACCEPT; }
  ;

line
  : item
  | late_else
  | line ";" item       { $$ = build.link(Kind::Sequence, $2, $1, $3); }
  | line ";" late_else  { $$ = build.link(Kind::Sequence, $2, $1, $3); }
  ;

/* Its if has run already, in an earlier block. OpenIfs finds it. */
late_else: ELSE body  { $$ = build.late_else($1, $2); } ;

items
  : item
  | items ";" item      { $$ = build.link(Kind::Sequence, $2, $1, $3); }
  | items newline item  { $$ = build.flag(build.link(Kind::Sequence, $2, $1, $3), Node::kAfterNewline); }
  ;

newline: NEWLINE  { yyerrok; } ;

/* After a mistake, parsing resumes at the next statement. Braces on the way are still matched, so that
   the block ends where its author meant. */
item
  : %empty                        { $$ = kNothing; }
  | statement
  | error                         { $$ = kNothing; }
  | error broken_brace items "}"  { errors.leave_broken_braces(); $$ = kNothing; }
  ;

broken_brace: "{"  { errors.enter_broken_braces(); } ;

definition: header items "}"  { $$ = build.node(Kind::Definition, $3, $1, $2); } ;

header
  : define signature "{"           { $$ = build.header($2, $3); }
  | define signature newlines "{"  { build.remark($3.index == 1 ? Construct::BraceOnNextLine
                                                                : Construct::GapBeforeBrace, $3.offset);
                                     $$ = build.header($2, $4); }
  ;

define: DEFINE  { build.start_definition($1); errors.start_definition(); } ;

/* The first of them, and their count. */
newlines
  : NEWLINE           { $$ = {$1.offset, 1}; }
  | newlines NEWLINE  { $$ = {$1.offset, $1.index + 1}; }
  ;

signature: void function_name "(" parameters ")"  { $$ = build.named(Kind::Signature, $2, $4); } ;

void: %empty { $$ = kNothing; } | VOID { build.mark_void($1); } ;

function_name: NAME  { build.claim_name($1); } ;

parameters: %empty { $$ = kNothing; } | locals ;

locals
  : local             { errors.check_local($1); }
  | locals "," local  { errors.check_local($3); $$ = build.link(Kind::List, $2, $1, $3); }
  ;

local
  : NAME              { $$ = build.local(Kind::Variable, $1); }
  | NAME "[" "]"      { $$ = build.local(Kind::Array, $1); }
  | "*" NAME "[" "]"  { $$ = build.reference(Construct::StarReference, $2); }
  | "&" NAME "[" "]"  { $$ = build.reference(Construct::AmpersandReference, $2); }
  ;

statement
  : whole
  | "{" items "}"  { $$ = build.node(Kind::Compound, $1, $2); }
  | IF "(" condition ")" body gap  %prec NO_ELSE
      { $$ = build.node(Kind::If, $1, $3, $5); }
  | IF "(" condition ")" body gap ELSE body
      { if ($6.index == 0) errors.check_body_before_else($5);
        $$ = build.node(Kind::If, $1, $3, build.flag(build.node(Kind::Else, $7, $5, $8), $6.index)); }
  | while "(" condition ")" body
      { errors.leave_loop(); $$ = build.node(Kind::While, $1, $3, $5); }
  | for "(" clause ";" test ";" clause ")" body
      { errors.leave_loop();
        const SemanticValue rest = build.node(Kind::ForTest, $6, $5, $7);
        $$ = build.node(Kind::For, $1, build.node(Kind::ForClauses, $4, $3, rest), $9); }
  | RETURN result  { errors.check_return($1, $2); $$ = build.node(Kind::Return, $1, $2); }
  | PRINT printed  { $$ = build.node(Kind::Print, $1, $2); }
  | STREAM printed { $$ = build.node(Kind::Stream, $1, $2); }
  | auto locals    { $$ = build.node(Kind::Auto, $1, $2); }
  | BREAK          { errors.check_in_loop($1, "Break"); $$ = build.leaf(Kind::Break, $1); }
  | CONTINUE       { errors.check_in_loop($1, "Continue"); $$ = build.leaf(Kind::Continue, $1); }
  | HALT           { $$ = build.leaf(Kind::Halt, $1); }
  | QUIT           { $$ = build.leaf(Kind::Quit, $1); }
  | LIMITS         { $$ = build.leaf(Kind::Limits, $1); }
  | WARRANTY       { $$ = build.leaf(Kind::Warranty, $1); }
  ;

while: WHILE  { errors.enter_loop(); } ;
for: FOR      { errors.enter_loop(); } ;
auto: AUTO    { errors.check_auto($1); } ;

/* Any number of separators may stand before an else, which is more than one token of lookahead can see.
   So the lexer looks past them, and an else that it finds becomes the lookahead. Gives the else's flags. */
gap: %empty {
  if (yychar == TOKEN_YYEMPTY) yychar = yylex(&yylval);
  const bool is_detached = lexer.skip_to_else(yychar, &yylval, errors.is_in_loop());
  if (is_detached) yychar = TOKEN_ELSE;
  $$ = {0, is_detached ? unsigned{Node::kAfterNewline} : 0};
} ;

body
  : statement
  | newlines statement     { build.remark($1.index == 1 ? Construct::BodyOnNextLine : Construct::GapBeforeBody,
                                          $1.offset);
                             $$ = $2; }
  | newlines ";"           { $$ = build.leaf(Kind::EmptyBody, $2); }
  | %empty  %prec NO_BODY  { $$ = build.leaf(Kind::EmptyBody, {lexer.latest().start, 0}); }
  ;

condition: expression  { $$ = build.flag($1, Node::kCondition); } ;

test: %empty { $$ = kNothing; } | condition ;

clause: %empty { $$ = kNothing; } | expression ;

result: clause | "(" ")"  { build.remark(Construct::EmptyReturnValue, $1.offset); $$ = kNothing; } ;

whole: expression  %prec NO_ELSE  { $$ = build.flag($1, Node::kWhole); } ;

printed
  : whole
  | printed "," whole  { $$ = build.link(Kind::List, $2, $1, $3); }
  ;

expression
  : NUMBER                          { $$ = build.number($1); }
  | STRING                          { $$ = build.leaf(Kind::String, $1); }
  | place
  | "(" expression ")"              { $$ = build.parenthesized($2); }
  | expression "+" expression       { $$ = build.sum($1, $2, $3, lexer.text()); }
  | expression "-" expression       { $$ = build.sum($1, $2, $3, lexer.text()); }
  | expression "*" expression       { $$ = build.binary($1, $2, $3); }
  | expression "/" expression       { $$ = build.binary($1, $2, $3); }
  | expression "%" expression       { $$ = build.binary($1, $2, $3); }
  | expression "^" expression       { $$ = build.binary($1, $2, $3); }
  | expression "@" expression       { $$ = build.binary($1, $2, $3); }
  | expression SHIFT expression     { $$ = build.binary($1, $2, $3); }
  | expression RELATION expression  { $$ = build.binary($1, $2, $3); }
  | expression "&&" expression      { $$ = build.logical($1, $2, $3); }
  | expression "||" expression      { $$ = build.logical($1, $2, $3); }
  | expression "$"                  { $$ = build.link(Kind::Truncate, $2, $1); }
  | "!" expression                  { $$ = build.prefix(Kind::Not, $1, $2); }
  | "-" expression  %prec SIGN      { $$ = build.prefix(Kind::Negate, $1, $2); }
  | "+" expression  %prec SIGN      { errors.check_unary_plus($1); $$ = build.prefix(Kind::UnaryPlus, $1, $2); }
  | place ASSIGN expression         { $$ = build.assignment($1, $2, $3); }
  | "++" place                      { $$ = build.step(Kind::PreIncrement, $1, $2); }
  | "--" place                      { $$ = build.step(Kind::PreDecrement, $1, $2); }
  | place "++"                      { $$ = build.step(Kind::PostIncrement, $2, $1); }
  | place "--"                      { $$ = build.step(Kind::PostDecrement, $2, $1); }
  | NAME "(" ")"                    { $$ = build.named(Kind::Call, $1, kNothing); }
  | NAME "(" arguments ")"          { $$ = build.named(Kind::Call, $1, $3); }
  | SQRT "(" expression ")"         { $$ = build.node(Kind::Sqrt, $1, $3); }
  | SCALE "(" expression ")"        { $$ = build.node(Kind::ScaleOf, $1, $3); }
  | LENGTH "(" expression ")"       { $$ = build.node(Kind::Length, $1, $3); }
  | LENGTH "(" NAME "[" "]" ")"     { $$ = build.leaf(Kind::ArrayLength, $3); }
  | READ "(" ")"                    { $$ = build.leaf(Kind::Read, $1); }
  | RANDOM "(" ")"                  { $$ = build.leaf(Kind::Random, $1); }
  ;

arguments
  : argument
  | arguments "," argument  { $$ = build.link(Kind::List, $2, $1, $3); }
  ;

argument
  : expression
  | NAME "[" "]"  { $$ = build.leaf(Kind::Array, $1); }
  ;

place
  : NAME                     { $$ = build.leaf(Kind::Variable, $1); }
  | NAME "[" expression "]"  { $$ = build.named(Kind::Element, $1, $3); }
  | SCALE                    { $$ = build.leaf(Kind::Scale, $1); }
  | SETTING                  { $$ = build.leaf(static_cast<Kind>($1.index), $1); }
  | LAST                     { $$ = build.leaf(Kind::Last, $1); }
  ;

%%

static int yyreport_syntax_error(const yypcontext_t* context, Lexer&, TreeBuilder&, ParseErrors& errors) {
  yysymbol_kind_t symbols[YYNTOKENS];
  ExpectedToken expected[YYNTOKENS];
  const int count = yypcontext_expected_tokens(context, symbols, YYNTOKENS);
  for (int i = 0; i < count; ++i) expected[i] = {symbols[i], yysymbol_name(symbols[i])};
  errors.report_syntax_error({expected, expected + count});
  return 0;
}
