#include "check/shell/lexer.h"

#include <utility>

namespace bc::check::shell {
namespace {

// A byte is scanned once more for each fragment that it lies in. Real scripts go three or four deep.
constexpr unsigned kDeepestFragment = 8;

}  // namespace

void Lexer::read() {
  levels_.push_back({CommandParser(script_), 0});
  scan_text(fragment_.text.bytes(), fragment_.document.has_value());
  if (!nests_.empty()) {
    // Something was never closed. After a missing quote, strings pass for code, and any quotation of several
    // lines may be the culprit. So all that was found since the first of those is dropped.
    if (!before_long_quotation_) return;
    script_.invocations.resize(before_long_quotation_->invocations);
    inner_.resize(before_long_quotation_->inner_fragments);
  } else if (fragment_.document) {
    if (is_in_word()) script_.documents[*fragment_.document] = std::move(word().text);
  } else {
    after_word().end_pipeline();
  }
}

Word& Lexer::word() {
  std::optional<Word>& word = level().word;
  return word ? *word : word.emplace(Word{{}, origin()});
}

void Lexer::add_escaped() {
  word().is_quoted = true;
  word().text.append(fragment_.text, start_ + 1, 1);
}

void Lexer::add_quoted_newline() {
  if (!before_long_quotation_) before_long_quotation_ = {script_.invocations.size(), inner_.size()};
  add_text();
}

void Lexer::add_expansion() {
  // The delimiter of a here-document is not expanded.
  const std::optional<OpenRedirection>& redirection = level().redirection;
  if (redirection && redirection->kind >= Redirection::HereDocument) return add_text();
  add_expansion_from(origin());
}

void Lexer::add_expansion_from(Offset start) {
  word().text.append(kExpansion, start);
  script_.expansions.push_back({start, end_origin()});
}

void Lexer::add_empty_parentheses() {
  const bool is_empty_array = is_in_word() && word().view().ends_with('=');
  if (!is_empty_array) after_word().define_function();
}

void Lexer::add_comment() {
  script_.comments.push_back({origin(), end_origin()});
}

void Lexer::end_word() {
  if (!is_in_word()) return;
  Word finished = *std::exchange(level().word, {});
  if (const std::optional<OpenRedirection> redirection = std::exchange(level().redirection, {})) {
    finish_redirection(*redirection, std::move(finished));
  } else {
    level().parser.add_word(std::move(finished));
  }
}

bool Lexer::continues_word() const {
  const Level& top = levels_.back();
  return top.word && !top.parser.is_reserved(*top.word) && top.word->view() != "for";
}

void Lexer::open(Nest nest, int resume) {
  nests_.push_back({nest, resume, origin(), word().text.size()});
  if (nest == Nest::Quotes) word().is_quoted = true;
  if (nest == Nest::Commands) levels_.push_back({CommandParser(script_), due_documents_.size()});
}

int Lexer::close() {
  const OpenNest closed = nests_.back();
  nests_.pop_back();
  switch (closed.nest) {
    case Nest::Quotes: return closed.resume;
    case Nest::Test:
      level().word.reset();
      level().parser.end_pipeline();
      return closed.resume;
    case Nest::Commands: levels_.pop_back(); break;
    case Nest::Backquotes: {
      MappedText commands;
      commands.append(word().text, closed.word_size);
      add_fragment(std::move(commands), {});
      break;
    }
    case Nest::Expansion: break;
  }
  word().text.truncate(closed.word_size);
  add_expansion_from(closed.start);
  return closed.resume;
}

void Lexer::add_fragment(MappedText text, std::optional<std::size_t> document) {
  if (fragment_.depth < kDeepestFragment) inner_.push_back({std::move(text), fragment_.depth + 1, document});
}

void Lexer::redirect(Redirection redirection) {
  end_word();
  const std::string_view descriptor = std::exchange(descriptor_, {});
  const std::string_view standard = redirection == Redirection::Output ? "1" : "0";
  level().redirection = {redirection, descriptor.empty() || descriptor == standard};
}

void Lexer::finish_redirection(OpenRedirection redirection, Word target) {
  std::optional<std::size_t> document;
  if (redirection.kind == Redirection::HereString) {
    document = script_.documents.size();
    target.text.push_back('\n');
    script_.documents.push_back(std::move(target.text));
  } else if (redirection.kind >= Redirection::HereDocument) {
    document = script_.documents.size();
    script_.documents.emplace_back();
    due_documents_.push_back(
        {*document, std::move(target), redirection.kind == Redirection::IndentedHereDocument});
  }
  if (!redirection.is_standard) return;
  if (redirection.kind == Redirection::Output) return level().parser.redirect_output();
  level().parser.redirect_input(document);
}

bool Lexer::end_line() {
  after_word().end_line();
  next_document_ = level().first_document;
  return awaits_document();
}

int Lexer::add_document_line() {
  const DueDocument& due = due_documents_[next_document_];
  const std::string_view line = match();
  const std::size_t indentation = due.is_indented ? std::min(line.find_first_not_of('\t'), line.size()) : 0;
  if (line.substr(indentation).starts_with(due.delimiter.view())) {
    const std::string_view rest = line.substr(indentation + due.delimiter.text.size());
    // bash lets the parenthesis of $( ) follow the delimiter.
    const bool ends_substitution = rest.starts_with(')') && is_in_substitution();
    if (rest.empty() || rest == "\n" || ends_substitution) {
      finish_document();
      return static_cast<int>(line.size() - (ends_substitution ? rest.size() : 0));
    }
  }
  document_lines_.append(fragment_.text, start_ + indentation, line.size() - indentation);
  return static_cast<int>(line.size());
}

void Lexer::finish_document() {
  const DueDocument& due = due_documents_[next_document_++];
  MappedText text = std::exchange(document_lines_, {});
  if (due.delimiter.is_quoted) {
    script_.documents[due.index] = std::move(text);
  } else {
    add_fragment(std::move(text), due.index);
  }
  if (!awaits_document()) due_documents_.resize(level().first_document);
}

}  // namespace bc::check::shell
