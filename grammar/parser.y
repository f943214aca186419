/* The grammar of bc. Each call of parse() reads one execution block, and no token beyond it. */

%require "3.8"
%language "c++"
%expect 0

%define api.namespace {bc::syntax}
%define api.parser.class {Parser}
%define api.value.type {Piece}
%define parse.error custom

%parse-param {Lexer& lexer} {TreeBuilder& build} {Diagnostics& errors}

%code requires {
#include "syntax/diagnostic.h"
#include "syntax/tree_builder.h"

namespace bc::syntax {
class Lexer;
}
}

%code {
#include "syntax/lexer.h"

#define yylex lexer.next

constexpr bc::syntax::Piece kNothing = bc::syntax::TreeBuilder::kNothing;
}

%token NUMBER "a number" NAME "a name" STRING "a string"

/* syntax_error.cpp takes the keywords and the operators each as a range. */
%token AUTO "'auto'" BREAK "'break'" CONTINUE "'continue'" DEFINE "'define'" ELSE "'else'" FOR "'for'"
       HALT "'halt'" IF "'if'" LAST "'last'" LENGTH "'length'" LIMITS "'limits'" PRINT "'print'"
       QUIT "'quit'" RANDOM "'random'" READ "'read'" RETURN "'return'" SCALE "'scale'"
       SETTING "'ibase', 'obase', 'history'" SQRT "'sqrt'" VOID "'void'" WARRANTY "'warranty'"
       WHILE "'while'"
%token OR "'||'" AND "'&&'" RELATION "a comparison" ASSIGN "an assignment" SHIFT "a shift"
       '+' '-' '*' '/' '%' '^' '@' '$' INCREMENT "'++'" DECREMENT "'--'"
%token '!' '&' '(' ')' '[' ']' '{' '}' ',' ';' NEWLINE "the end of the line"

/* No rule takes these, so each ends in a syntax error with its own words. */
%token ILLEGAL OLD_ASSIGN OPEN_STRING OPEN_COMMENT

/* An else belongs to the nearest if, and a body on the next line is not an empty one. */
%precedence NO_ELSE NO_BODY
%precedence ELSE NEWLINE

/* GNU's order, loosest first: ! is looser than a comparison, and = is tighter. */
%left OR
%left AND
%precedence '!'
%left RELATION
%precedence ASSIGN
%left SHIFT
%left '+' '-'
%left '*' '/' '%'
%right '^'
%right '@'
%precedence '$'
%precedence SIGN

%%

block
  : line NEWLINE         { build.finish($1); YYACCEPT; }
  | line YYEOF           { build.finish($1); YYACCEPT; }
  | definition           { build.finish(kNothing, $1); YYACCEPT; }
  | line ';' definition  { build.remark(Kind::DefinitionAfterStatement, $2.offset);
                           build.finish($1, $3); YYACCEPT; }
  ;

line
  : item
  | line ';' item  { $$ = build.link(Kind::Sequence, $2, $1, $3); }
  ;

items
  : item
  | items ';' item      { $$ = build.link(Kind::Sequence, $2, $1, $3); }
  | items newline item  { $$ = build.flag(build.link(Kind::Sequence, $2, $1, $3), Node::kAfterNewline); }
  ;

newline: NEWLINE  { yyerrok; } ;

/* After a mistake, parsing resumes at the next statement. Braces on the way are still matched, so that
   the block ends where its author meant. */
item
  : %empty                    { $$ = kNothing; }
  | statement
  | error                     { $$ = kNothing; }
  | error compound            { $$ = kNothing; }
  | error compound ELSE body  { $$ = kNothing; }
  ;

definition: header items '}'  { $$ = build.node(Kind::Definition, $3, $1, $2); } ;

header
  : define signature '{'           { $$ = build.header($2, $3); }
  | define signature newlines '{'  { build.remark(Kind::LineBreakBeforeBrace, $3.offset);
                                     $$ = build.header($2, $4); }
  ;

define: DEFINE  { build.start_definition($1); } ;

newlines: NEWLINE | newlines NEWLINE ;

signature
  : NAME '(' parameters ')'       { $$ = build.named(Kind::Signature, $1, $3); }
  | VOID NAME '(' parameters ')'  { build.mark_void($1); $$ = build.named(Kind::Signature, $2, $4); }
  ;

parameters: %empty { $$ = kNothing; } | locals ;

locals
  : local
  | locals ',' local  { $$ = build.link(Kind::List, $2, $1, $3); }
  ;

local
  : NAME              { $$ = build.local(Kind::Variable, $1); }
  | NAME '[' ']'      { $$ = build.local(Kind::Array, $1); }
  | '*' NAME '[' ']'  { $$ = build.local(Kind::ArrayReference, $2); }
  | '&' NAME '[' ']'  { $$ = build.local(Kind::ArrayReference, $2); }
  ;

statement
  : expression
  | string
  | compound
  | IF '(' condition ')' body  %prec NO_ELSE
      { $$ = build.node(Kind::If, $1, $3, $5); }
  | IF '(' condition ')' body ELSE body
      { $$ = build.node(Kind::If, $1, $3, build.node(Kind::Else, $6, $5, $7)); }
  | WHILE '(' condition ')' body
      { $$ = build.node(Kind::While, $1, $3, $5); }
  | FOR '(' clause ';' test ';' clause ')' body
      { const Piece rest = build.node(Kind::ForTest, $6, $5, $7);
        $$ = build.node(Kind::For, $1, build.node(Kind::ForClauses, $4, $3, rest), $9); }
  | RETURN             { $$ = build.node(Kind::Return, $1, kNothing); }
  | RETURN '(' ')'     { $$ = build.node(Kind::Return, $1, kNothing); }
  | RETURN expression  { $$ = build.node(Kind::Return, $1, $2); }
  | PRINT printed      { $$ = build.node(Kind::Print, $1, $2); }
  | AUTO locals        { $$ = build.node(Kind::Auto, $1, $2); }
  | BREAK              { $$ = build.leaf(Kind::Break, $1); }
  | CONTINUE           { $$ = build.leaf(Kind::Continue, $1); }
  | HALT               { $$ = build.leaf(Kind::Halt, $1); }
  | QUIT               { $$ = build.leaf(Kind::Quit, $1); }
  | LIMITS             { $$ = build.leaf(Kind::Limits, $1); }
  | WARRANTY           { $$ = build.leaf(Kind::Warranty, $1); }
  ;

compound: '{' items '}'  { $$ = build.node(Kind::Compound, $1, $2); } ;

body
  : statement
  | NEWLINE statement      { build.remark(Kind::LineBreakBeforeBody, $1.offset); $$ = $2; }
  | %empty  %prec NO_BODY  { $$ = build.remark(Kind::EmptyBody, lexer.latest().start); }
  ;

condition: expression  { $$ = build.flag($1, Node::kCondition); } ;

test: %empty { $$ = kNothing; } | condition ;

clause: %empty { $$ = kNothing; } | expression ;

string: STRING  { $$ = build.leaf(Kind::String, $1); } ;

printed
  : string
  | expression
  | printed ',' string      { $$ = build.link(Kind::List, $2, $1, $3); }
  | printed ',' expression  { $$ = build.link(Kind::List, $2, $1, $3); }
  ;

expression
  : NUMBER                          { $$ = build.number($1); }
  | place
  | '(' expression ')'              { $$ = build.parenthesized($2); }
  | expression '+' expression       { $$ = build.binary($1, $2, $3); }
  | expression '-' expression       { $$ = build.binary($1, $2, $3); }
  | expression '*' expression       { $$ = build.binary($1, $2, $3); }
  | expression '/' expression       { $$ = build.binary($1, $2, $3); }
  | expression '%' expression       { $$ = build.binary($1, $2, $3); }
  | expression '^' expression       { $$ = build.binary($1, $2, $3); }
  | expression '@' expression       { $$ = build.binary($1, $2, $3); }
  | expression SHIFT expression     { $$ = build.binary($1, $2, $3); }
  | expression RELATION expression  { $$ = build.binary($1, $2, $3); }
  | expression AND expression       { $$ = build.logical($1, $2, $3); }
  | expression OR expression        { $$ = build.logical($1, $2, $3); }
  | expression '$'                  { $$ = build.link(Kind::Truncate, $2, $1); }
  | '!' expression                  { $$ = build.prefix(Kind::Not, $1, $2); }
  | '-' expression  %prec SIGN      { $$ = build.prefix(Kind::Negate, $1, $2); }
  | '+' expression  %prec SIGN      { $$ = build.prefix(Kind::UnaryPlus, $1, $2); }
  | place ASSIGN expression         { $$ = build.assignment($1, $2, $3); }
  | INCREMENT place                 { $$ = build.step(Kind::PreIncrement, $1, $2); }
  | DECREMENT place                 { $$ = build.step(Kind::PreDecrement, $1, $2); }
  | place INCREMENT                 { $$ = build.step(Kind::PostIncrement, $2, $1); }
  | place DECREMENT                 { $$ = build.step(Kind::PostDecrement, $2, $1); }
  | NAME '(' ')'                    { $$ = build.named(Kind::Call, $1, kNothing); }
  | NAME '(' arguments ')'          { $$ = build.named(Kind::Call, $1, $3); }
  | SQRT '(' expression ')'         { $$ = build.node(Kind::Sqrt, $1, $3); }
  | SCALE '(' expression ')'        { $$ = build.node(Kind::ScaleOf, $1, $3); }
  | LENGTH '(' expression ')'       { $$ = build.node(Kind::Length, $1, $3); }
  | LENGTH '(' NAME '[' ']' ')'     { $$ = build.leaf(Kind::ArrayLength, $3); }
  | READ '(' ')'                    { $$ = build.leaf(Kind::Read, $1); }
  | RANDOM '(' ')'                  { $$ = build.leaf(Kind::Random, $1); }
  ;

arguments
  : argument
  | arguments ',' argument  { $$ = build.link(Kind::List, $2, $1, $3); }
  ;

argument
  : expression
  | NAME '[' ']'  { $$ = build.leaf(Kind::Array, $1); }
  ;

place
  : NAME                     { $$ = build.leaf(Kind::Variable, $1); }
  | NAME '[' expression ']'  { $$ = build.named(Kind::Element, $1, $3); }
  | SCALE                    { $$ = build.leaf(Kind::Scale, $1); }
  | SETTING                  { $$ = build.leaf(static_cast<Kind>($1.index), $1); }
  | LAST                     { $$ = build.leaf(Kind::Last, $1); }
  ;
