/* The characters of bc's tokens. What depends on a token's neighbours or on the dialect is left to Lexer. */

%top{
#include <new>

#include "parser.h"
#include "syntax/tokens/scanner.h"
}

/* `full`, since the tables of `fast` are read out of bounds at a NUL. */
%option reentrant 8bit full ecs never-interactive nodefault warn
%option noyywrap nounput noinput
%option prefix="bc_"

%x IN_STRING IN_BLOCK_COMMENT IN_LINE_COMMENT

%{
using namespace bc;
using namespace bc::syntax;

#define YY_DECL void Scanner::scan(void* yyscanner, Token& token)
#define yyterminate() return
#define YY_INPUT(buffer, result, capacity) result = 0

/* Flex's own version ends each match with a NUL, which would spoil the text for its other readers. */
#undef YY_DO_BEFORE_ACTION
#define YY_DO_BEFORE_ACTION yytext = yy_bp; yyg->yy_hold_char = *yy_cp; yyg->yy_c_buf_p = yy_cp

#define START Offset(yy_bp - text_)
#define END Offset(yy_cp - text_)
#define LENGTH Offset(yy_cp - yy_bp)
#define RETURN(...) return void(token = {__VA_ARGS__})
#define YIELD(kind) RETURN(START, 0, END, TOKEN_##kind)
#define YIELD_WITH(kind, value) RETURN(START, std::uint32_t(value), END, TOKEN_##kind)
/* A string or a comment is matched in pieces, and its token spans them all. */
#define OPEN(context) opened_at_ = START; BEGIN(context)
#define CLOSE(kind) BEGIN(INITIAL); RETURN(opened_at_, END - opened_at_, END, TOKEN_##kind)
%}

LINE_END   \r\n|\r|\n
CONTINUED  \\({LINE_END})
DIGIT      [0-9A-Z]
GAP        {CONTINUED}[ \t]*
DIGITS     ({DIGIT}|{GAP})*
MANTISSA   {DIGIT}{DIGITS}(\.{DIGITS})?|\.{GAP}*{DIGIT}{DIGITS}
EXPONENT   e[-+]?[0-9]+

%%

%{
  /* Most tokens follow one space or none, and a match of its own would cost the space as much as the token. */
  if (yyg->yy_hold_char == ' ') yyg->yy_hold_char = *++yyg->yy_c_buf_p;
%}

  /* Form feeds stand after the text, since Flex looks one character past every token. */
<*>\f {
  if (START == size_) { yyless(0); YIELD(END_OF_TEXT); }
  if (YY_START == INITIAL) YIELD(FORM_FEED);
}
[ \t]+       ;
\v           YIELD(FORM_FEED);
{CONTINUED}  YIELD(CONTINUATION);
{LINE_END}   YIELD(NEWLINE);

[0-9]+(\.[0-9]*)?|\.[0-9]+       YIELD_WITH(NUMBER, LENGTH);
0x[0-9A-Fa-f]+|0o[0-7]+|0b[01]+  YIELD_WITH(NUMBER, LENGTH | kUnusualNumber);
0[xob][0-9A-Za-z]*               YIELD(BAD_PREFIXED);
({MANTISSA}){EXPONENT}? {
  if (END == size_) YIELD_WITH(CUT_NUMBER, LENGTH | kUnusualNumber);
  YIELD_WITH(NUMBER, LENGTH | kUnusualNumber);
}

  /* False starts of an exponent or a continuation. With a rule for each, Flex never has to back up,
     and its inner loop is a third shorter. */
({MANTISSA})(e|\\)  yyless(LENGTH - 1); YIELD_WITH(NUMBER, LENGTH | kUnusualNumber);
({MANTISSA})e[-+]   yyless(LENGTH - 2); YIELD_WITH(NUMBER, LENGTH | kUnusualNumber);
\.({GAP}+|{GAP}*\\) {
  if (END == size_) YIELD(CUT_NUMBER);
  yyless(1);
  YIELD(LAST);
}

auto      YIELD(AUTO);
break     YIELD(BREAK);
continue  YIELD(CONTINUE);
define    YIELD(DEFINE);
else      YIELD(ELSE);
for       YIELD(FOR);
halt      YIELD(HALT);
if        YIELD(IF);
last|\.   YIELD(LAST);
length    YIELD(LENGTH);
limits    YIELD(LIMITS);
print     YIELD(PRINT);
quit      YIELD(QUIT);
random    YIELD(RANDOM);
read      YIELD(READ);
return    YIELD(RETURN);
scale     YIELD(SCALE);
sqrt      YIELD(SQRT);
stream    YIELD(STREAM);
void      YIELD(VOID);
warranty  YIELD(WARRANTY);
while     YIELD(WHILE);
ibase     YIELD_WITH(SETTING, SettingName::Ibase);
obase     YIELD_WITH(SETTING, SettingName::Obase);
history   YIELD_WITH(SETTING, SettingName::History);

auto[a-z]        if (!splits_keywords_) YIELD(NAME); yyless(LENGTH - 1); YIELD(AUTO);
define[a-z]      if (!splits_keywords_) YIELD(NAME); yyless(LENGTH - 1); YIELD(DEFINE);
[a-z][a-z0-9_]*  YIELD(NAME);

"+"    YIELD_WITH(PLUS, Arithmetic::Add);
"-"    YIELD_WITH(MINUS, Arithmetic::Subtract);
"*"    YIELD_WITH(STAR, Arithmetic::Multiply);
"/"    YIELD_WITH(SLASH, Arithmetic::Divide);
"%"    YIELD_WITH(PERCENT, Arithmetic::Modulo);
"^"    YIELD_WITH(CARET, Arithmetic::Power);
"@"    YIELD_WITH(AT, Arithmetic::Places);
"<<"   YIELD_WITH(SHIFT, Arithmetic::ShiftLeft);
">>"   YIELD_WITH(SHIFT, Arithmetic::ShiftRight);
"="    YIELD_WITH(ASSIGN, TreeBuilder::kPlainAssignment);
"+="   YIELD_WITH(ASSIGN, Arithmetic::Add);
"-="   YIELD_WITH(ASSIGN, Arithmetic::Subtract);
"*="   YIELD_WITH(ASSIGN, Arithmetic::Multiply);
"/="   YIELD_WITH(ASSIGN, Arithmetic::Divide);
"%="   YIELD_WITH(ASSIGN, Arithmetic::Modulo);
"^="   YIELD_WITH(ASSIGN, Arithmetic::Power);
"@="   YIELD_WITH(ASSIGN, Arithmetic::Places);
"<<="  YIELD_WITH(ASSIGN, Arithmetic::ShiftLeft);
">>="  YIELD_WITH(ASSIGN, Arithmetic::ShiftRight);
"<"    YIELD_WITH(RELATION, Relation::Less);
"<="   YIELD_WITH(RELATION, Relation::LessEqual);
">"    YIELD_WITH(RELATION, Relation::Greater);
">="   YIELD_WITH(RELATION, Relation::GreaterEqual);
"=="   YIELD_WITH(RELATION, Relation::Equal);
"!="   YIELD_WITH(RELATION, Relation::NotEqual);
"&&"   YIELD(AND);
"||"   YIELD(OR);
"++"   YIELD(INCREMENT);
"--"   YIELD(DECREMENT);
"{"    YIELD(OPEN_BRACE);
"}"    YIELD(CLOSE_BRACE);
"("    YIELD(OPEN_PAREN);
")"    YIELD(CLOSE_PAREN);
"["    YIELD(OPEN_BRACKET);
"]"    YIELD(CLOSE_BRACKET);
","    YIELD(COMMA);
";"    YIELD(SEMICOLON);
"!"    YIELD(NOT);
"$"    YIELD(DOLLAR);
"&"    YIELD(AMPERSAND);

  /* The early Unix spelling of +=. Reading it as an assignment would be silently wrong. */
"=+"   YIELD(OLD_ASSIGN);
"=++"  yyless(1); YIELD_WITH(ASSIGN, TreeBuilder::kPlainAssignment);

  /* Flex scans a match again at each NUL inside it, so a NUL is a match of its own. */
\"  OPEN(IN_STRING);
<IN_STRING>{
  [^"\f\0]+|\0     ;
  \"               CLOSE(STRING);
}

"/*"  OPEN(IN_BLOCK_COMMENT);
<IN_BLOCK_COMMENT>{
  [^*\f\0]+|[*\0]  ;
  "*/"             CLOSE(BLOCK_COMMENT);
}

"#"  OPEN(IN_LINE_COMMENT);
<IN_LINE_COMMENT>{
  [^\r\n\f\0]+|\0  ;
  \r?\n            yyless(LENGTH - 1); CLOSE(LINE_COMMENT);
  \r               if (return_ends_comment_) { yyless(0); CLOSE(LINE_COMMENT); }
}

[\xC2-\xF4][\x80-\xBF]{1,3}|.  YIELD(ILLEGAL);

%%

static_assert(IN_STRING == int(Scanner::Context::String) &&
              IN_BLOCK_COMMENT == int(Scanner::Context::BlockComment) &&
              IN_LINE_COMMENT == int(Scanner::Context::LineComment));

// The text is scanned where it lies, so Flex reads no input and allocates nothing.
struct Scanner::Flex {
  yyguts_t state;
  yy_buffer_state buffer;
  yy_buffer_state* current_buffer;
};

Scanner::Scanner(Context context) {
  static_assert(sizeof(Flex) <= sizeof flex_);
  Flex& made = *new (flex_.data()) Flex{};
  made.current_buffer = &made.buffer;
  made.buffer.yy_buffer_status = YY_BUFFER_NORMAL;
  yyguts_t* const yyg = &made.state;
  yyg->yy_buffer_stack = &made.current_buffer;
  yyg->yy_init = 1;
  BEGIN(int(context));
}

Scanner::Flex& Scanner::flex() const { return *std::launder(reinterpret_cast<Flex*>(flex_.data())); }

// This is what yy_scan_buffer() does, less its allocation.
void Scanner::open(std::span<char> text, Offset offset) {
  text_ = flex().buffer.yy_ch_buf = text.data();
  size_ = Offset(text.size());
  std::fill_n(text_ + size_, kPadding, '\f');
  yyguts_t& state = flex().state;
  state.yy_n_chars = int(size_ + kPadding);
  state.yy_c_buf_p = text_ + offset;
  state.yy_hold_char = *state.yy_c_buf_p;
}

void Scanner::reset() {
  yyguts_t* const yyg = &flex().state;
  BEGIN(INITIAL);
}

Scanner::Context Scanner::context() const {
  const yyguts_t* const yyg = &flex().state;
  return Context(YY_START);
}

Token Scanner::finish() {
  const Context open = context();
  seek(size_);
  const auto spanning = [&](int kind) { return Token{opened_at_, 0, size_, kind}; };
  switch (open) {
    case Context::String: return spanning(TOKEN_OPEN_STRING);
    case Context::BlockComment: return spanning(TOKEN_OPEN_COMMENT);
    case Context::LineComment: return spanning(TOKEN_LINE_COMMENT);
    case Context::Code: break;
  }
  return {size_ == 0 ? 0 : size_ - 1, 0, size_, TOKEN_YYEOF};
}
