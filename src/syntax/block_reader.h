// The front end: from input text to one checked execution block at a time.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include "diagnostics/diagnostic.h"
#include "syntax/errors/parse_errors.h"
#include "syntax/extensions.h"
#include "syntax/open_ifs.h"
#include "syntax/tokens/lexer.h"

namespace bc::syntax {

class BlockReader final : private ChainCompiler {
 public:
  BlockReader(Inputs& inputs, Names& names, Standard standard, bool stop_at_quit);

  // Without one, the tree keeps every node.
  void compile_long_chains_with(ChainCompiler& compiler);

  // Reads no further than the end of the block, and adds its problems to `problems`. The block and its
  // text last until the next call. Returns false when there is no more input.
  bool read(Diagnostics& problems);
  // Call after read() has thrown. Drops the unfinished block and its memory, and allocates nothing.
  // After an interrupt the next line starts a new block; otherwise the rest of this one is passed over.
  void abandon(bool was_interrupted);

  // Messages about this input are for a person at a terminal.
  void set_typed_input(const TextReader& input) { lexer_.tokens().typed_input = &input; }
  // `action` is called when read() is inside a block and about to wait for a line that no person is typing.
  void set_before_waiting(std::function<void()> action) {
    lexer_.tokens().before_waiting = std::move(action);
  }

  // These two may be called while read() waits for a line. The second adds the problems in the lines read so
  // far that it has not given before; read() gives them again, marked as shown.
  Unfinished unfinished() const { return lexer_.unfinished(); }
  void take_problems_so_far(Diagnostics& problems);

  const Block& block() { return builder_.block(); }
  // The block's comments that hold `bc-check:`, each with its marks. Empty if bc stops at quit, as in a run.
  const std::vector<TextRange>& check_comments() const { return lexer_.check_comments(); }
  const SourceText& text() const { return lexer_.text(); }
  // Whether the tree is whole and each statement stands where it may, even if it holds refused extensions.
  bool is_well_formed() const { return !errors_.has_error(); }

 private:
  std::optional<std::uint32_t> compile(const Block& block, NodeId start, bool may_repeat) override;
  void check_extensions(Diagnostics& problems);
  void end_at_quit();
  void drop_body_of_broken_header();

  Inputs& inputs_;
  const Names& names_;
  Standard standard_;
  TreeBuilder builder_;
  Lexer lexer_;
  ParseErrors errors_;
  OpenIfs open_ifs_;
  ChainCompiler* compiler_ = nullptr;
  // The list that was passed to the read() in progress.
  Diagnostics* problems_ = nullptr;
  // The place and the text of each extension that take_problems_so_far() has given.
  std::set<std::pair<Offset, std::string>> shown_extensions_;
  std::optional<std::string_view> file_of_broken_header_;
};

}  // namespace bc::syntax
