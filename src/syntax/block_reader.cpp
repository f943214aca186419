#include "syntax/block_reader.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "parser.h"

namespace bc::syntax {

BlockReader::BlockReader(Inputs& inputs, Names& names, Standard standard, bool stop_at_quit)
    : inputs_(inputs),
      names_(names),
      policy_(standard.policy),
      lexer_(inputs, names, builder_, {standard.enforces(Dialect::Posix), stop_at_quit}),
      parser_(std::make_unique<Parser>(lexer_, builder_, syntax_errors_)) {}

BlockReader::~BlockReader() = default;

bool BlockReader::read(Diagnostics& problems) {
  if (lexer_.has_quit() || inputs_.current() == nullptr) return false;
  syntax_errors_.clear();
  builder_.start();
  lexer_.start_block();
  parser_->parse();

  Block& block = builder_.block();
  block.quits = lexer_.has_quit();
  if (block.depth > kMaxNesting && syntax_errors_.empty()) {
    const auto deepest = std::ranges::find(block.tree, kMaxNesting + 1, &Node::depth);
    syntax_errors_.push_back({Diagnostic::Kind::Error, deepest->offset,
                              "nested too deeply: the limit is " + std::to_string(kMaxNesting) + " levels"});
  }
  if (policy_ != ExtensionPolicy::Allow) check_extensions(problems);
  if (file_of_broken_header_ || block.starts_definition) drop_orphan_body();
  if (!syntax_errors_.empty()) problems.insert(problems.end(), syntax_errors_.begin(), syntax_errors_.end());
  return true;
}

void BlockReader::take_problems_so_far(Diagnostics& problems) {
  for (Diagnostic& error : syntax_errors_) {
    if (error.was_shown) continue;
    problems.push_back(error);
    error.was_shown = true;
  }
}

void BlockReader::check_extensions(Diagnostics& problems) {
  find_extensions(block().tree, text(), names_, policy_, problems);
  // From a statement that does not parse to the end of its line, what seems an extension is usually the
  // same mistake again.
  std::vector<std::pair<Offset, Offset>> muddled;
  for (const Diagnostic& error : syntax_errors_) {
    const Location where = text().locate(error.offset);
    const std::size_t statement = where.before.rfind(';') + 1;
    muddled.emplace_back(error.offset - (where.before.size() - statement), error.offset + where.rest.size());
  }
  std::ranges::sort(muddled);
  std::erase_if(problems, [&](const Diagnostic& extension) {
    const auto after =
        std::ranges::upper_bound(muddled, extension.offset, {}, &std::pair<Offset, Offset>::first);
    return after != muddled.begin() && extension.offset <= (after - 1)->second;
  });
}

// A mistake in `define f(x)` ends its block. If the body starts on a later line, it must not then run.
void BlockReader::drop_orphan_body() {
  Block& block = builder_.block();
  const std::string_view file = text().locate(0).file;
  const bool is_broken_line = !is_well_formed() && !lexer_.block_has_braces();
  if (block.starts_definition) {
    const bool is_broken =
        is_broken_line && std::ranges::count(block.tree, Kind::Signature, &Node::kind) == 0;
    file_of_broken_header_ = is_broken ? std::optional(file) : std::nullopt;
    return;
  }
  const std::vector<NodeId> statements = block.tree.flatten(block.statements, Kind::Sequence);
  // Blank lines may come between, and so may the rest of a wrapped parameter list.
  if (is_broken_line || (statements.empty() && is_well_formed())) return;
  const bool is_body = statements.size() == 1 && block.tree[statements[0]].kind == Kind::Compound;
  if (std::exchange(file_of_broken_header_, std::nullopt) == file && is_body) block.statements = kNoNode;
}

void BlockReader::abandon() {
  builder_.release();
  lexer_.reset();
  parser_ = std::make_unique<Parser>(lexer_, builder_, syntax_errors_);
}

}  // namespace bc::syntax
