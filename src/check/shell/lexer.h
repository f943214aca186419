// What the Flex scanner of shell scripts must remember: the open quotes and substitutions, the word so far,
// and the here-documents that are due. It hands words and operators to a CommandParser.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "check/shell/command_parser.h"

namespace bc::check::shell {

// Text that is scanned by itself: the script, what is between backquotes, or an unquoted here-document.
struct Fragment {
  MappedText text;
  // How many fragments it lies in.
  unsigned depth = 0;
  // Which of Script::documents it is.
  std::optional<std::size_t> document = {};
};

enum class Redirection { Input, Output, HereString, HereDocument, IndentedHereDocument };

class Lexer {
 public:
  // A Test is [[ ]] or (( )), and Commands are those of $( ), <( ) or >( ).
  enum class Nest { Quotes, Expansion, Backquotes, Commands, Test };

  // The fragments that lie in this one are added to `inner`.
  Lexer(const Fragment& fragment, Script& script, std::vector<Fragment>& inner)
      : fragment_(fragment), script_(script), inner_(inner) {}

  void read();

  // The rest is for the scanner's actions. What is added is the text that was matched last.
  void matched(int length) {
    start_ = end_;
    end_ += length;
  }
  void give_back(int length) { end_ -= length; }

  void add_text() { word().text.append(fragment_.text, start_, end_ - start_); }
  void add_escaped();
  void add_character(char meant) { word().text.append(meant, origin()); }
  void add_quoted_newline();
  void add_expansion();
  void add_empty_parentheses();
  void add_comment();
  void end_word();
  CommandParser& after_word() {
    end_word();
    return level().parser;
  }

  bool is_in_word() const { return levels_.back().word.has_value(); }
  bool starts_command() const { return !is_in_word() && levels_.back().parser.is_at_command_start(); }
  // Whether a parenthesis is part of the word so far, as in a=( and @( but not in if(.
  bool continues_word() const;

  // `resume` is the start condition that close() will return.
  void open(Nest nest, int resume);
  int close();
  int enclosing_condition() const { return nests_.back().resume; }
  bool is_in_substitution() const { return levels_.size() > 1; }

  void add_descriptor() { descriptor_ = match(); }
  void redirect(Redirection redirection);
  // Returns whether the lines of a here-document follow.
  bool end_line();
  // Returns how many bytes of the line it took.
  int add_document_line();
  bool awaits_document() const { return next_document_ < due_documents_.size(); }

 private:
  struct OpenNest {
    Nest nest;
    int resume;
    Offset start;
    // The size of the word before it.
    std::size_t word_size;
  };

  struct OpenRedirection {
    Redirection kind;
    // It redirects standard input or output, and not another descriptor.
    bool is_standard;
  };

  // The fragment, or a substitution in it.
  struct Level {
    CommandParser parser;
    // An index into due_documents_. The documents before it belong to the enclosing levels.
    std::size_t first_document;
    std::optional<Word> word = {};
    // A redirection whose target is the next word.
    std::optional<OpenRedirection> redirection = {};
  };

  struct DueDocument {
    std::size_t index;
    Word delimiter;
    bool is_indented;
  };

  // These two are defined with the scanner.
  void scan_text(std::string text, bool is_document);
  static void scan(void* scanner, Lexer& lexer);

  std::string_view match() const {
    return std::string_view(fragment_.text.bytes()).substr(start_, end_ - start_);
  }
  Offset origin() const { return fragment_.text.origin(start_); }
  Offset end_origin() const { return fragment_.text.origin(end_ - 1) + 1; }
  Level& level() { return levels_.back(); }
  Word& word();
  void add_expansion_from(Offset start);
  void finish_redirection(OpenRedirection redirection, Word target);
  void finish_document();
  void add_fragment(MappedText text, std::optional<std::size_t> document);

  const Fragment& fragment_;
  Script& script_;
  std::vector<Fragment>& inner_;
  std::size_t start_ = 0;
  std::size_t end_ = 0;
  std::deque<Level> levels_;
  std::vector<OpenNest> nests_;
  // The digits before the redirection that comes next.
  std::string_view descriptor_;
  std::vector<DueDocument> due_documents_;
  std::size_t next_document_ = 0;
  MappedText document_lines_;
  // What had been found when a quotation first ran past the end of a line.
  struct Progress {
    std::size_t invocations;
    std::size_t inner_fragments;
  };
  std::optional<Progress> before_long_quotation_;
};

}  // namespace bc::check::shell
