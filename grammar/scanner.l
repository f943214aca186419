/* The tokens of bc. Lexer supplies the text, already mended, one line at a time. */

%top{
#include <cstdlib>
#include <new>

#include "parser.h"
#include "syntax/lexer.h"

/* Fill the whole buffer each time: a long token is scanned again after every refill. */
#define YY_READ_BUF_SIZE (1 << 30)
/* It grows for a long token, and a short script touches fewer pages. */
#define YY_BUF_SIZE 1024
}

%option reentrant 8bit fast ecs never-interactive nodefault warn
%option noyywrap nounput noinput noyyalloc noyyrealloc noyyfree
%option prefix="bc_" extra-type="bc::syntax::Lexer*"

/* In the order of TextContext. */
%x IN_STRING IN_BLOCK_COMMENT IN_LINE_COMMENT

%{
using bc::syntax::Kind;
using bc::syntax::Lexer;
using bc::syntax::TextContext;
using bc::syntax::TreeBuilder;
using Token = bc::syntax::Parser::token;

#define YY_DECL int Lexer::scan(void* yyscanner, Lexer& lexer)
#define YY_INPUT(buffer, result, capacity) \
  result = int(yyextra->supply(buffer, capacity, TextContext(YY_START)))
#define YY_USER_ACTION lexer.matched(yyleng);
#define KEEP_ONLY(length) do { lexer.give_back(yyleng - (length)); yyless(length); } while (false)
%}

LINE_END   \r\n|\r|\n
CONTINUED  \\({LINE_END})
DIGIT      [0-9A-Z]
DIGITS     ({DIGIT}|{CONTINUED})*
MANTISSA   {DIGIT}{DIGITS}(\.{DIGITS})?|\.{CONTINUED}*{DIGIT}{DIGITS}
EXPONENT   e[-+]?[0-9]+

%%

[ \t]+|{CONTINUED}      ;
{LINE_END}              lexer.note_line_end(yytext[0]); return Token::NEWLINE;
[0-9]+(\.[0-9]*)?|\.[0-9]+  return lexer.token(Token::NUMBER, yyleng);
({MANTISSA}){EXPONENT}?     return lexer.token(Token::NUMBER, yyleng | TreeBuilder::kUnusualNumber);

  /* False starts of an exponent or a continuation. With a rule for each, Flex never has to back up,
     and its inner loop is a third shorter. */
({MANTISSA})(e[-+]?|\\) {
  const int length = yyleng - (yytext[yyleng - 1] == '-' || yytext[yyleng - 1] == '+' ? 2 : 1);
  KEEP_ONLY(length);
  return lexer.token(Token::NUMBER, length | TreeBuilder::kUnusualNumber);
}
\.({CONTINUED}+|{CONTINUED}*\\)  KEEP_ONLY(1); return Token::LAST;

auto      return Token::AUTO;
break     return Token::BREAK;
continue  return Token::CONTINUE;
define    return Token::DEFINE;
else      return Token::ELSE;
for       return Token::FOR;
halt      return Token::HALT;
if        return Token::IF;
length    return Token::LENGTH;
limits    return Token::LIMITS;
print     return Token::PRINT;
quit      lexer.quit(); return Token::QUIT;
random    return Token::RANDOM;
read      return Token::READ;
return    return Token::RETURN;
scale     return Token::SCALE;
sqrt      return Token::SQRT;
void      return Token::VOID;
warranty  return Token::WARRANTY;
while     return Token::WHILE;
ibase     return lexer.token(Token::SETTING, Kind::Ibase);
obase     return lexer.token(Token::SETTING, Kind::Obase);
history   return lexer.token(Token::SETTING, Kind::History);
last|\.   return Token::LAST;

(auto|define)[a-z] {
  if (!lexer.splits_keywords()) return lexer.token(Token::NAME, lexer.intern({yytext, size_t(yyleng)}));
  const int length = yyleng - 1;
  KEEP_ONLY(length);
  return yytext[0] == 'a' ? Token::AUTO : Token::DEFINE;
}
[a-z][a-z0-9_]*  return lexer.token(Token::NAME, lexer.intern({yytext, size_t(yyleng)}));

"+"    return lexer.token('+', Kind::Add);
"-"    return lexer.token('-', Kind::Subtract);
"*"    return lexer.token('*', Kind::Multiply);
"/"    return lexer.token('/', Kind::Divide);
"%"    return lexer.token('%', Kind::Modulo);
"^"    return lexer.token('^', Kind::Power);
"@"    return lexer.token('@', Kind::Places);
"<<"   return lexer.token(Token::SHIFT, Kind::ShiftLeft);
">>"   return lexer.token(Token::SHIFT, Kind::ShiftRight);
"="    return lexer.token(Token::ASSIGN, Kind::Assign);
"+="   return lexer.token(Token::ASSIGN, Kind::Add);
"-="   return lexer.token(Token::ASSIGN, Kind::Subtract);
"*="   return lexer.token(Token::ASSIGN, Kind::Multiply);
"/="   return lexer.token(Token::ASSIGN, Kind::Divide);
"%="   return lexer.token(Token::ASSIGN, Kind::Modulo);
"^="   return lexer.token(Token::ASSIGN, Kind::Power);
"@="   return lexer.token(Token::ASSIGN, Kind::Places);
"<<="  return lexer.token(Token::ASSIGN, Kind::ShiftLeft);
">>="  return lexer.token(Token::ASSIGN, Kind::ShiftRight);
"<"    return lexer.token(Token::RELATION, Kind::Less);
"<="   return lexer.token(Token::RELATION, Kind::LessEqual);
">"    return lexer.token(Token::RELATION, Kind::Greater);
">="   return lexer.token(Token::RELATION, Kind::GreaterEqual);
"=="   return lexer.token(Token::RELATION, Kind::Equal);
"!="   return lexer.token(Token::RELATION, Kind::NotEqual);
"&&"   return lexer.token(Token::AND, Kind::And);
"||"   return lexer.token(Token::OR, Kind::Or);
"++"   return Token::INCREMENT;
"--"   return Token::DECREMENT;
"{"    lexer.open_brace_here(); return '{';
"}"    lexer.close_brace(); return '}';
[()\[\],;!$&]  return yytext[0];

  /* The early Unix spelling of +=. Reading it as an assignment would be silently wrong. */
"=+"   return Token::OLD_ASSIGN;
"=++"  KEEP_ONLY(1); return lexer.token(Token::ASSIGN, Kind::Assign);

\"                       lexer.open_text(); BEGIN(IN_STRING);
<IN_STRING>{
  [^"\r\n]+|[\r\n]       ;
  \"                     BEGIN(INITIAL); return lexer.token(Token::STRING, lexer.close_text());
  <<EOF>>                BEGIN(INITIAL); lexer.at_end(); lexer.close_text(); return Token::OPEN_STRING;
}

"/*"                     lexer.open_text(); BEGIN(IN_BLOCK_COMMENT);
<IN_BLOCK_COMMENT>{
  [^*\r\n]+|[*\r\n]      ;
  "*/"                   BEGIN(INITIAL);
  <<EOF>>                BEGIN(INITIAL); lexer.at_end(); lexer.close_text(); return Token::OPEN_COMMENT;
}

"#"                      lexer.remark(Kind::HashComment); BEGIN(IN_LINE_COMMENT);
<IN_LINE_COMMENT>{
  [^\r\n]+               ;
  \r?\n                  BEGIN(INITIAL); return Token::NEWLINE;
  \r                     if (lexer.lone_return_ends_comment()) { BEGIN(INITIAL); return Token::NEWLINE; }
  <<EOF>>                BEGIN(INITIAL); lexer.at_end(); return Token::YYEOF;
}

[\xC2-\xF4][\x80-\xBF]{1,3}|.  return Token::ILLEGAL;
<<EOF>>                  lexer.at_end(); return Token::YYEOF;

%%

static_assert(IN_STRING == int(TextContext::String) && IN_BLOCK_COMMENT == int(TextContext::BlockComment) &&
              IN_LINE_COMMENT == int(TextContext::LineComment));

// Flex would exit where these throw.
void* bc_realloc(void* memory, yy_size_t size, yyscan_t) {
  void* grown = std::realloc(memory, size);
  if (grown == nullptr) throw std::bad_alloc();
  return grown;
}

void* bc_alloc(yy_size_t size, yyscan_t scanner) { return bc_realloc(nullptr, size, scanner); }

void bc_free(void* memory, yyscan_t) { std::free(memory); }

void* Lexer::create_scanner(Lexer& lexer) {
  yyscan_t scanner = nullptr;
  bc_lex_init_extra(&lexer, &scanner);
  return scanner;
}

void Lexer::destroy_scanner(void* scanner) { bc_lex_destroy(scanner); }
