/* The words, quoting, substitutions and here-documents of sh, bash, ksh and zsh, as far as finding a call of bc
   needs them. Each construct that nests keeps the start condition to resume on Lexer's stack. */

%top{
#include "check/shell/lexer.h"

// The memory that Flex asks for. It has an owner, so an exception may pass through the scanner.
using Blocks = std::vector<std::vector<std::byte>>;
}

%option reentrant 8bit never-interactive nodefault warn
%option noyywrap nounput noinput noyyalloc noyyrealloc noyyfree
%option prefix="shell_" extra-type="Blocks*"

%x COMMENT SINGLE_QUOTED DOUBLE_QUOTED DOLLAR_QUOTED BACKQUOTED
/* The lines of a here-document, and then, as a fragment of its own, its text. */
%x DOCUMENT_LINES DOCUMENT
/* Inside ${ }, (( )), [[ ]] and the parentheses of a=( ) or @( ), only the substitutions matter. */
%x BRACES ARITHMETIC CONDITION LIST

%{
using bc::check::shell::Lexer;
using bc::check::shell::Redirection;
using Nest = Lexer::Nest;

#define YY_DECL void Lexer::scan(void* yyscanner, Lexer& lexer)
#define yyterminate() return
#define YY_USER_ACTION lexer.matched(yyleng);
#define KEEP_ONLY(length) do { lexer.give_back(yyleng - (length)); yyless(length); } while (false)
#define OPEN(nest, condition) do { lexer.open(Nest::nest, YY_START); BEGIN(condition); } while (false)
#define CLOSE() BEGIN(lexer.close())
%}

BLANK      [ \t]
PLAIN      [^ \t\n|&;()<>'"`$\\{]
PARAMETER  \$([A-Za-z_][A-Za-z0-9_]*|[0-9*@#?$!-])

%%

<INITIAL,DOUBLE_QUOTED,DOCUMENT,BRACES,ARITHMETIC,CONDITION,LIST>{
  \\\n            ;
  {PARAMETER}     lexer.add_expansion();
  "$["[^][\n]*"]"  lexer.add_expansion();
  "${"            OPEN(Expansion, BRACES);
  "$(("           KEEP_ONLY(2); OPEN(Expansion, ARITHMETIC);
  "$("            OPEN(Commands, INITIAL);
  `               OPEN(Backquotes, BACKQUOTED);
}
<INITIAL,BRACES,ARITHMETIC,CONDITION,LIST>{
  \\.             lexer.add_escaped();
  \$?\"           OPEN(Quotes, DOUBLE_QUOTED);
  \$'             OPEN(Quotes, DOLLAR_QUOTED);
}
<INITIAL,ARITHMETIC,CONDITION,LIST>'  OPEN(Quotes, SINGLE_QUOTED);

<INITIAL>{
  {BLANK}+        lexer.end_word();
  \n              if (lexer.end_line()) BEGIN(DOCUMENT_LINES);
  #               if (lexer.is_in_word()) lexer.add_text(); else BEGIN(COMMENT);
  ";"|"&"|"&&"|"||"  lexer.after_word().end_pipeline();
  ";;"|";&"|";;&"|";|"  lexer.after_word().end_case_item();
  "|"|"|&"        lexer.after_word().pipe();

  [0-9]+/[<>]     if (lexer.is_in_word()) lexer.add_text(); else lexer.add_descriptor();
  "<"|"<&"|"<>"   lexer.redirect(Redirection::Input);
  ">"[>|&]?|"&>"">"?  lexer.redirect(Redirection::Output);
  "<<<"           lexer.redirect(Redirection::HereString);
  "<<"            lexer.redirect(Redirection::HereDocument);
  "<<-"           lexer.redirect(Redirection::IndentedHereDocument);
  [<>]"("         OPEN(Commands, INITIAL);

  "[["/[ \t\n\\]  if (lexer.starts_command()) OPEN(Test, CONDITION); else lexer.add_text();
  "("{BLANK}*")"  lexer.add_empty_parentheses();
  "(""("? {
    const bool is_double = yyleng == 2;
    KEEP_ONLY(1);
    if (lexer.continues_word()) OPEN(Expansion, LIST);
    else if (is_double && !lexer.after_word().is_in_pattern()) OPEN(Test, ARITHMETIC);
    else lexer.after_word().open_parenthesis();
  }
  ")"             if (!lexer.after_word().close_parenthesis() && lexer.is_in_substitution()) CLOSE();

    /* A brace expansion, as in {1..9} or {a,b}. */
  "{"{PLAIN}*(","|".."){PLAIN}*  lexer.add_expansion();
  [^ \t\n|&;()<>'"`$\\{#]{PLAIN}*|.  lexer.add_text();
}

<COMMENT>{
  .+              lexer.add_comment();
  \n              KEEP_ONLY(0); BEGIN(INITIAL);
}

<SINGLE_QUOTED,DOLLAR_QUOTED>'  CLOSE();
<DOUBLE_QUOTED>\"               CLOSE();
<SINGLE_QUOTED,DOUBLE_QUOTED,DOLLAR_QUOTED,BACKQUOTED>\n  lexer.add_quoted_newline();

<SINGLE_QUOTED>[^'\n]+          lexer.add_text();

<DOLLAR_QUOTED>{
  \\['"\\?]       lexer.add_escaped();
  \\n             lexer.add_character('\n');
  \\t             lexer.add_character('\t');
  \\(.|\n)        lexer.add_expansion();
  [^'\\\n]+|\\    lexer.add_text();
}

<DOUBLE_QUOTED,DOCUMENT,BACKQUOTED>\\[$`\\]  lexer.add_escaped();
<DOUBLE_QUOTED>{
  \\\"            lexer.add_escaped();
  [^"$`\\\n]+|.   lexer.add_text();
}
<DOCUMENT>[^$`\\]+|.  lexer.add_text();

  /* The shell takes one layer of backslashes off this text before it reads it, so it is scanned again later. */
<BACKQUOTED>{
  `               CLOSE();
  \\\"            if (lexer.enclosing_condition() == DOUBLE_QUOTED) lexer.add_escaped(); else lexer.add_text();
  [^`\\\n]+|\\    lexer.add_text();
}

<DOCUMENT_LINES>.+\n?|\n {
  const int used = lexer.add_document_line();
  KEEP_ONLY(used);
  if (!lexer.awaits_document()) BEGIN(INITIAL);
}

<BRACES>{
  "}"             CLOSE();
    /* Shells differ on whether ' starts a quotation in "${x:-'}". Here it does if the line also ends one. */
  '[^'\n]*'       ;
}
<ARITHMETIC,LIST>{
  "("             OPEN(Expansion, YY_START);
  ")"             CLOSE();
}
<CONDITION>[ \t\n)]"]]"/[ \t\n;&|)<>\\]  CLOSE();
<CONDITION,LIST>[ \t\n]#.*  ;
<BRACES,ARITHMETIC,CONDITION,LIST>[A-Za-z0-9_]+|.|\n  ;

%%

// Flex would exit for lack of memory, where these throw. It scans the text in place, so no block ever grows.
void* shell_alloc(yy_size_t size, yyscan_t scanner) { return shell_get_extra(scanner)->emplace_back(size).data(); }
void* shell_realloc(void*, yy_size_t, yyscan_t) { throw std::bad_alloc(); }
void shell_free(void*, yyscan_t) {}

void Lexer::scan_text(std::string text, bool is_document) {
  Blocks memory;
  yyscan_t scanner = nullptr;
  shell_lex_init_extra(&memory, &scanner);
  text.append(2, YY_END_OF_BUFFER_CHAR);
  shell__scan_buffer(text.data(), text.size(), scanner);
  auto* const yyg = static_cast<yyguts_t*>(scanner);
  BEGIN(is_document ? DOCUMENT : INITIAL);
  scan(scanner, *this);
}
