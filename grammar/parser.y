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
             {bc::syntax::ParserStacks& stacks}

%code requires {
#include "syntax/tree_builder.h"

namespace bc::syntax {
class Lexer;
class ParseErrors;
class ParserStacks;
}
}

%code {
#include <new>

#include "syntax/errors/parse_errors.h"
#include "syntax/parser_stacks.h"
#include "syntax/tokens/lexer.h"

using namespace bc;
using namespace bc::syntax;

constexpr SemanticValue kNothing = TreeBuilder::kNothing;

#define yylex lexer.next
/* The stack grows in memory that an exception cannot leak, to any size that a 32-bit count of bytes holds. */
#define YYMALLOC stacks.add
#define YYFREE(stack) static_cast<void>(stack)
#define YYMAXDEPTH 100'000'000
#define yyerror(...) throw std::bad_alloc()
}

%token NUMBER "a number" NAME "a name" STRING "a string" STREAM "'stream'"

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

/* The scanner gives these, and the lexer keeps them from the parser. A CUT_NUMBER may go on in the next line. */
%token BLOCK_COMMENT LINE_COMMENT CONTINUATION FORM_FEED CUT_NUMBER END_OF_TEXT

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
  | expression NEWLINE   { build.finish(build.add($1, ExpressionStatement{$1.index})); YYACCEPT; }
  | line YYEOF           { if ($1.index != kNoNode) build.note(Construct::NoFinalNewline, $2.offset);
                           build.finish($1); YYACCEPT; }
  | definition           { build.finish(kNothing, $1); YYACCEPT; }
  | line ";" definition  { build.note(Construct::DefineAfterSemicolon, $2.offset);
                           build.finish($1, $3); YYACCEPT; }
  ;

line
  : item
  | late_else
  | line ";" item       { $$ = build.sequence($1, $2, $3); }
  | line ";" late_else  { $$ = build.sequence($1, $2, $3); }
  ;

/* Its if has run already, in an earlier block. OpenIfs finds it. */
late_else: ELSE body  { $$ = build.late_else($1, $2); } ;

items
  : item
  | items ";" item      { $$ = build.sequence($1, $2, $3); }
  | items newline item  { $$ = build.sequence($1, $2, $3, true); }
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

definition: opening items "}"  { lexer.look_past_definition(); $$ = build.add($3, Definition{$1.index, $2.index}); } ;

opening
  : define header "{"           { $$ = build.open_body($2, $3); }
  | define header newlines "{"  { build.note($3.index == 1 ? Construct::BraceOnNextLine
                                                             : Construct::GapBeforeBrace, $3.offset);
                                  $$ = build.open_body($2, $4); }
  ;

define: DEFINE  { build.start_definition($1); errors.start_definition(); } ;

/* The first of them, and their count. */
newlines
  : NEWLINE           { $$ = {$1.offset, 1}; }
  | newlines NEWLINE  { $$ = {$1.offset, $1.index + 1}; }
  ;

header: void function_name "(" parameters ")"  { $$ = build.add($2, Header{$2.index, $4.index}); } ;

void: %empty { $$ = kNothing; } | VOID { build.mark_void($1); } ;

function_name: NAME  { build.claim_name($1); } ;

parameters: %empty { $$ = kNothing; } | locals ;

locals
  : local             { errors.check_local($1); }
  | locals "," local  { errors.check_local($3); $$ = build.add($2, List{$1.index, $3.index}); }
  ;

local
  : NAME              { $$ = build.add($1, Local{$1.index, LocalKind::Variable}); }
  | NAME "[" "]"      { $$ = build.add($1, Local{$1.index, LocalKind::Array}); }
  | "*" NAME "[" "]"  { $$ = build.reference(Construct::StarReference, $2); }
  | "&" NAME "[" "]"  { $$ = build.reference(Construct::AmpersandReference, $2); }
  ;

statement
  : expression  %prec NO_ELSE  { $$ = build.add($1, ExpressionStatement{$1.index}); }
  | "{" items "}"              { $$ = build.add($1, Compound{$2.index}); }
  | IF "(" condition ")" body gap  %prec NO_ELSE
      { $$ = build.add($1, If{$3.index, $5.index, kNoNode}); }
  | IF "(" condition ")" body gap ELSE body
      { if ($6.index == 0) errors.check_body_before_else($5);
        build.note($6.index == 0 ? Construct::Else : Construct::DetachedElse, $7.offset);
        $$ = build.add($1, If{$3.index, $5.index, $8.index}); }
  | while "(" condition ")" body
      { build.leave_loop(); $$ = build.add($1, While{$3.index, $5.index}); }
  | for "(" clause ";" test ";" clause ")" body
      { build.leave_loop(); $$ = build.add($1, For{$3.index, $5.index, $7.index, $9.index}); }
  | RETURN result  { errors.check_return($1, $2); $$ = build.add($1, Return{$2.index}); }
  | print
  | stream
  | auto locals    { $$ = build.add($1, Auto{$2.index}); }
  | BREAK          { errors.check_in_loop($1, "Break"); $$ = build.add($1, Break{}); }
  | CONTINUE       { errors.check_in_loop($1, "Continue"); $$ = build.add($1, Continue{}); }
  | HALT           { $$ = build.add($1, Halt{}); }
  | QUIT           { $$ = build.add($1, Quit{}); }
  | LIMITS         { $$ = build.add($1, Limits{}); }
  | WARRANTY       { $$ = build.add($1, Warranty{}); }
  ;

while: WHILE  { build.enter_loop(); } ;
for: FOR      { build.enter_loop(); } ;
auto: AUTO    { errors.check_auto($1); } ;

print
  : PRINT expression      { build.note(Construct::Print, $1.offset); $$ = build.add($1, Print{$2.index}); }
  | print "," expression  { $$ = build.sequence($1, $2, build.add($3, Print{$3.index})); }
  ;

stream
  : STREAM expression      { build.note(Construct::Stream, $1.offset); $$ = build.add($1, Stream{$2.index}); }
  | stream "," expression  { $$ = build.sequence($1, $2, build.add($3, Stream{$3.index})); }
  ;

/* Any number of separators may stand before an else, which is more than one token of lookahead can see.
   So the lexer looks past them, and an else that it finds becomes the lookahead. Gives whether it did. */
gap: %empty {
  if (yychar == TOKEN_YYEMPTY) yychar = yylex(&yylval);
  const bool is_detached = lexer.skip_to_else(&yylval, build.is_in_loop());
  if (is_detached) yychar = TOKEN_ELSE;
  $$ = {0, is_detached};
} ;

body
  : statement
  | newlines statement     { build.note($1.index == 1 ? Construct::BodyOnNextLine : Construct::GapBeforeBody,
                                          $1.offset);
                             $$ = $2; }
  /* The semicolon is given back, since it also separates the next statement. */
  | newlines ";"           { build.note(Construct::EmptyBody, $2.offset);
                             $$ = build.add($2, EmptyBody{});
                             yychar = TOKEN_SEMICOLON; }
  | %empty  %prec NO_BODY  { build.note(yychar == TOKEN_SEMICOLON ? Construct::EmptyBody : Construct::MissingBody,
                                          yylval.offset);
                             $$ = build.add(yylval, EmptyBody{}); }
  ;

condition: expression  { $$ = build.tested($1); } ;

test: %empty { $$ = kNothing; } | condition ;

clause: %empty { $$ = kNothing; } | expression ;

result: clause | "(" ")"  { build.note(Construct::EmptyReturnValue, $1.offset); $$ = kNothing; } ;

expression
  : NUMBER                          { $$ = build.number($1); }
  | STRING                          { $$ = build.add($1, String{$1.index}); }
  | place
  | "(" expression ")"              { $$ = build.parenthesized($2); }
  | expression "+" expression       { $$ = build.binary($1, $2, $3); }
  | expression "-" expression       { $$ = build.binary($1, $2, $3); }
  | expression "*" expression       { $$ = build.binary($1, $2, $3); }
  | expression "/" expression       { $$ = build.binary($1, $2, $3); }
  | expression "%" expression       { $$ = build.binary($1, $2, $3); }
  | expression "^" expression       { $$ = build.binary($1, $2, $3); }
  | expression "@" expression       { $$ = build.binary($1, $2, $3); }
  | expression SHIFT expression     { $$ = build.binary($1, $2, $3); }
  | expression RELATION expression  { $$ = build.comparison($1, $2, $3); }
  | expression "&&" expression      { $$ = build.logical(Connective::And, $1, $2, $3); }
  | expression "||" expression      { $$ = build.logical(Connective::Or, $1, $2, $3); }
  | expression "$"                  { $$ = build.add($2, Unary{UnaryOperator::Truncate, $1.index}); }
  | "!" expression                  { $$ = build.prefix(UnaryOperator::Not, $1, $2); }
  | "-" expression  %prec SIGN      { $$ = build.prefix(UnaryOperator::Negate, $1, $2); }
  | "+" expression  %prec SIGN      { errors.check_unary_plus($1); $$ = build.prefix(UnaryOperator::Plus, $1, $2); }
  | place ASSIGN expression         { $$ = build.assignment($1, $2, $3); }
  | "++" place                      { $$ = build.step($1, {Arithmetic::Add, false, $2.index}); }
  | "--" place                      { $$ = build.step($1, {Arithmetic::Subtract, false, $2.index}); }
  | place "++"                      { $$ = build.step($2, {Arithmetic::Add, true, $1.index}); }
  | place "--"                      { $$ = build.step($2, {Arithmetic::Subtract, true, $1.index}); }
  | NAME "(" ")"                    { $$ = build.add($1, Call{$1.index, kNoNode}, Node::kHasEffects); }
  | NAME "(" arguments ")"          { $$ = build.add($1, Call{$1.index, $3.index}, Node::kHasEffects); }
  | SQRT "(" expression ")"         { $$ = build.add($1, Unary{UnaryOperator::Sqrt, $3.index}); }
  | SCALE "(" expression ")"        { $$ = build.add($1, Unary{UnaryOperator::Scale, $3.index}); }
  | LENGTH "(" expression ")"       { $$ = build.add($1, Unary{UnaryOperator::Length, $3.index}); }
  | LENGTH "(" NAME "[" "]" ")"     { $$ = build.add($3, ArrayLength{$3.index}); }
  | READ "(" ")"                    { $$ = build.add($1, Read{}); }
  | RANDOM "(" ")"                  { $$ = build.add($1, Random{}); }
  ;

arguments
  : argument
  | arguments comma argument  { $$ = build.add($2, List{$1.index, $3.index}); }
  ;

comma: ","  { lexer.skip_newlines_in_call(); } ;

argument
  : expression
  | NAME "[" "]"  { $$ = build.add($1, ArrayArgument{$1.index}); }
  ;

place
  : NAME                     { $$ = build.add($1, Variable{$1.index}); }
  | NAME "[" expression "]"  { $$ = build.add($1, Element{$1.index, $3.index}); }
  | SCALE                    { $$ = build.add($1, Setting{SettingName::Scale}); }
  | SETTING                  { $$ = build.add($1, Setting{static_cast<SettingName>($1.index)}); }
  | LAST                     { $$ = build.add($1, Last{}); }
  ;

%%

static int yyreport_syntax_error(const yypcontext_t* context, Lexer&, TreeBuilder&, ParseErrors& errors,
                                 ParserStacks&) {
  yysymbol_kind_t symbols[YYNTOKENS];
  ExpectedToken expected[YYNTOKENS];
  const int count = yypcontext_expected_tokens(context, symbols, YYNTOKENS);
  for (int i = 0; i < count; ++i) expected[i] = {symbols[i], yysymbol_name(symbols[i])};
  errors.report_syntax_error({expected, expected + count});
  return 0;
}
