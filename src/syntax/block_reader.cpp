#include "syntax/block_reader.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "parser.h"

namespace bc::syntax {

BlockReader::BlockReader(Inputs& inputs, Names& names, ExtensionPolicy policy, bool stop_at_quit)
    : inputs_(inputs),
      names_(names),
      policy_(policy),
      lexer_(inputs, names, builder_, {policy == ExtensionPolicy::Refuse, stop_at_quit}),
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
  if (awaits_orphan_body_ || block.starts_definition) drop_orphan_body();
  if (!syntax_errors_.empty()) problems.insert(problems.end(), syntax_errors_.begin(), syntax_errors_.end());
  return true;
}

void BlockReader::check_extensions(Diagnostics& problems) {
  Block& block = builder_.block();
  find_extensions(block.tree, text(), names_, policy_, problems);
  // Every line that ends so is refused, although only a file's first has a message.
  if (policy_ == ExtensionPolicy::Refuse && lexer_.block_has_returns()) {
    block.statements = block.definition = kNoNode;
  }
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

// A mistake in `define f(x)` ends its block. If the body starts on the next line, it must not then run.
void BlockReader::drop_orphan_body() {
  Block& block = builder_.block();
  if (block.starts_definition) {
    awaits_orphan_body_ =
        !is_well_formed() && text().from(block.definition_start).find('{') == std::string_view::npos;
  } else if (block.statements != kNoNode || !is_well_formed()) {
    if (block.tree[block.statements].kind == Kind::Compound) block.statements = kNoNode;
    awaits_orphan_body_ = false;
  }
}

void BlockReader::abandon() {
  builder_.release();
  lexer_.reset();
  parser_ = std::make_unique<Parser>(lexer_, builder_, syntax_errors_);
}

}  // namespace bc::syntax
