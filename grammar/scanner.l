/* The tokens of bc. Lexer supplies the text, already mended, one line at a time. */

%top{
#include "parser.h"
#include "syntax/lexer.h"

/* Fill the whole buffer each time: a long token is scanned again after every refill. */
#define YY_READ_BUF_SIZE (1 << 30)
#define YY_BUF_SIZE bc::syntax::ParseMemory::kFirstBufferSize
}

%option reentrant 8bit fast ecs never-interactive nodefault warn
%option noyywrap nounput noinput noyyalloc noyyrealloc noyyfree
%option prefix="bc_" extra-type="bc::syntax::Lexer*"

/* In the order of TextContext. */
%x IN_STRING IN_BLOCK_COMMENT IN_LINE_COMMENT

%{
using bc::Construct;
using bc::syntax::Arithmetic;
using bc::syntax::Relation;
using bc::syntax::SettingName;
using bc::syntax::Lexer;
using bc::TextContext;
using bc::syntax::TreeBuilder;

#define YY_DECL int Lexer::scan(void* yyscanner, Lexer& lexer)
#define YY_INPUT(buffer, result, capacity) \
  result = int(yyextra->supply(buffer, capacity, TextContext(YY_START)))
#define YY_USER_ACTION lexer.matched(yyleng);
#define KEEP_ONLY(length) do { lexer.give_back(yyleng - (length)); yyless(length); } while (false)
%}

LINE_END   \r\n|\r|\n
CONTINUED  \\({LINE_END})
DIGIT      [0-9A-Z]
GAP        {CONTINUED}[ \t]*
DIGITS     ({DIGIT}|{GAP})*
MANTISSA   {DIGIT}{DIGITS}(\.{DIGITS})?|\.{GAP}*{DIGIT}{DIGITS}
EXPONENT   e[-+]?[0-9]+

%%

[ \t]+      ;
[\f\v]      lexer.note_form_feed();
{CONTINUED}  lexer.note_continuation();
\n           lexer.note_line_end(); return TOKEN_NEWLINE;
\r\n         lexer.note_return(Construct::ReturnAndLineFeed); return TOKEN_NEWLINE;
\r           lexer.note_return(Construct::OtherReturn); return TOKEN_NEWLINE;

[0-9]+(\.[0-9]*)?|\.[0-9]+  return lexer.token(TOKEN_NUMBER, yyleng);
({MANTISSA}){EXPONENT}?     return lexer.token(TOKEN_NUMBER, yyleng | TreeBuilder::kUnusualNumber);
0x[0-9A-Fa-f]+|0o[0-7]+|0b[01]+  return lexer.token(TOKEN_NUMBER, yyleng | TreeBuilder::kUnusualNumber);
0[xob][0-9A-Za-z]*          return TOKEN_BAD_PREFIXED;

  /* False starts of an exponent or a continuation. With a rule for each, Flex never has to back up,
     and its inner loop is a third shorter. */
({MANTISSA})(e[-+]?|\\) {
  const int length = yyleng - (yytext[yyleng - 1] == '-' || yytext[yyleng - 1] == '+' ? 2 : 1);
  KEEP_ONLY(length);
  return lexer.token(TOKEN_NUMBER, length | TreeBuilder::kUnusualNumber);
}
\.({GAP}+|{GAP}*\\)  KEEP_ONLY(1); return TOKEN_LAST;

auto      return TOKEN_AUTO;
break     return TOKEN_BREAK;
continue  return TOKEN_CONTINUE;
else      return TOKEN_ELSE;
for       return TOKEN_FOR;
halt      return TOKEN_HALT;
if        lexer.note_if(); return TOKEN_IF;
length    return TOKEN_LENGTH;
limits    return TOKEN_LIMITS;
print     return TOKEN_PRINT;
quit      lexer.quit(); return TOKEN_QUIT;
random    return TOKEN_RANDOM;
read      return TOKEN_READ;
return    return TOKEN_RETURN;
scale     return TOKEN_SCALE;
sqrt      return TOKEN_SQRT;
void      return TOKEN_VOID;
warranty  return TOKEN_WARRANTY;
while     return TOKEN_WHILE;
ibase     return lexer.token(TOKEN_SETTING, SettingName::Ibase);
obase     return lexer.token(TOKEN_SETTING, SettingName::Obase);
history   return lexer.token(TOKEN_SETTING, SettingName::History);
last|\.   return TOKEN_LAST;

stream    return lexer.starts_stream() ? TOKEN_STREAM : lexer.token(TOKEN_NAME, lexer.intern("stream"));
define {
  if (!lexer.shows_missing_brace()) return TOKEN_DEFINE;
  KEEP_ONLY(0);
  return TOKEN_YYEOF;
}
(auto|define)[a-z] {
  if (!lexer.splits_keywords()) return lexer.token(TOKEN_NAME, lexer.intern({yytext, size_t(yyleng)}));
  const int length = yyleng - 1;
  KEEP_ONLY(length);
  return yytext[0] == 'a' ? TOKEN_AUTO : TOKEN_DEFINE;
}
[a-z][a-z0-9_]*  return lexer.token(TOKEN_NAME, lexer.intern({yytext, size_t(yyleng)}));

"+"    return lexer.token(TOKEN_PLUS, Arithmetic::Add);
"-"    return lexer.token(TOKEN_MINUS, Arithmetic::Subtract);
"*"    return lexer.token(TOKEN_STAR, Arithmetic::Multiply);
"/"    return lexer.token(TOKEN_SLASH, Arithmetic::Divide);
"%"    return lexer.token(TOKEN_PERCENT, Arithmetic::Modulo);
"^"    return lexer.token(TOKEN_CARET, Arithmetic::Power);
"@"    return lexer.token(TOKEN_AT, Arithmetic::Places);
"<<"   return lexer.token(TOKEN_SHIFT, Arithmetic::ShiftLeft);
">>"   return lexer.token(TOKEN_SHIFT, Arithmetic::ShiftRight);
"="    return lexer.token(TOKEN_ASSIGN, TreeBuilder::kPlainAssignment);
"+="   return lexer.token(TOKEN_ASSIGN, Arithmetic::Add);
"-="   return lexer.token(TOKEN_ASSIGN, Arithmetic::Subtract);
"*="   return lexer.token(TOKEN_ASSIGN, Arithmetic::Multiply);
"/="   return lexer.token(TOKEN_ASSIGN, Arithmetic::Divide);
"%="   return lexer.token(TOKEN_ASSIGN, Arithmetic::Modulo);
"^="   return lexer.token(TOKEN_ASSIGN, Arithmetic::Power);
"@="   return lexer.token(TOKEN_ASSIGN, Arithmetic::Places);
"<<="  return lexer.token(TOKEN_ASSIGN, Arithmetic::ShiftLeft);
">>="  return lexer.token(TOKEN_ASSIGN, Arithmetic::ShiftRight);
"<"    return lexer.token(TOKEN_RELATION, Relation::Less);
"<="   return lexer.token(TOKEN_RELATION, Relation::LessEqual);
">"    return lexer.token(TOKEN_RELATION, Relation::Greater);
">="   return lexer.token(TOKEN_RELATION, Relation::GreaterEqual);
"=="   return lexer.token(TOKEN_RELATION, Relation::Equal);
"!="   return lexer.token(TOKEN_RELATION, Relation::NotEqual);
"&&"   return TOKEN_AND;
"||"   return TOKEN_OR;
"++"   if (!lexer.is_two_signs()) return TOKEN_INCREMENT; KEEP_ONLY(1); return lexer.token(TOKEN_PLUS, Arithmetic::Add);
"--"   if (!lexer.is_two_signs()) return TOKEN_DECREMENT; KEEP_ONLY(1); return lexer.token(TOKEN_MINUS, Arithmetic::Subtract);
"{"    lexer.open_brace_here(); return TOKEN_OPEN_BRACE;
"}"    lexer.close_brace(); return TOKEN_CLOSE_BRACE;
"("    return TOKEN_OPEN_PAREN;
")"    return TOKEN_CLOSE_PAREN;
"["    return TOKEN_OPEN_BRACKET;
"]"    return TOKEN_CLOSE_BRACKET;
","    return TOKEN_COMMA;
";"    return TOKEN_SEMICOLON;
"!"    return TOKEN_NOT;
"$"    return TOKEN_DOLLAR;
"&"    return TOKEN_AMPERSAND;

  /* The early Unix spelling of +=. Reading it as an assignment would be silently wrong. */
"=+"   return TOKEN_OLD_ASSIGN;
"=++"  KEEP_ONLY(1); return lexer.token(TOKEN_ASSIGN, TreeBuilder::kPlainAssignment);

\"                       lexer.open_text(); BEGIN(IN_STRING);
<IN_STRING>{
  [^"\r\n]+|[\r\n]       ;
  \"                     BEGIN(INITIAL); return lexer.token(TOKEN_STRING, lexer.close_text());
  <<EOF>>                BEGIN(INITIAL); lexer.at_end(); lexer.close_text(); return TOKEN_OPEN_STRING;
}

"/*"                     lexer.open_text(); BEGIN(IN_BLOCK_COMMENT);
<IN_BLOCK_COMMENT>{
  [^*\r\n]+|[*\r\n]      ;
  "*/"                   BEGIN(INITIAL);
  <<EOF>>                BEGIN(INITIAL); lexer.at_end(); lexer.close_text(); return TOKEN_OPEN_COMMENT;
}

"#"                      lexer.remark(Construct::HashComment); BEGIN(IN_LINE_COMMENT);
<IN_LINE_COMMENT>{
  [^\r\n]+               ;
  \r?\n                  BEGIN(INITIAL); lexer.note_comment_end(); return TOKEN_NEWLINE;
  \r                     if (lexer.lone_return_ends_comment()) { BEGIN(INITIAL); return TOKEN_NEWLINE; }
  <<EOF>>                BEGIN(INITIAL); lexer.at_end(); return TOKEN_YYEOF;
}

[\xC2-\xF4][\x80-\xBF]{1,3}|.  return TOKEN_ILLEGAL;
<<EOF>>                  lexer.at_end(); return TOKEN_YYEOF;

%%

static_assert(IN_STRING == int(TextContext::String) && IN_BLOCK_COMMENT == int(TextContext::BlockComment) &&
              IN_LINE_COMMENT == int(TextContext::LineComment));

// Flex would exit for lack of memory, where these throw.
void* bc_alloc(yy_size_t size, yyscan_t scanner) { return bc_get_extra(scanner)->memory().add_fixed(size); }

void* bc_realloc(void* buffer, yy_size_t size, yyscan_t scanner) {
  return bc_get_extra(scanner)->memory().grow_buffer(buffer, size);
}

void bc_free(void*, yyscan_t) {}

void* Lexer::create_scanner(Lexer& lexer) {
  yyscan_t scanner = nullptr;
  bc_lex_init_extra(&lexer, &scanner);
  return scanner;
}
