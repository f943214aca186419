#include "syntax/block_reader.h"

#include <algorithm>
#include <string>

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
  if (policy_ != ExtensionPolicy::Allow) {
    find_extensions(block.tree, text(), names_, policy_, problems);
    // What seems an extension on a line that does not parse is usually the same mistake again.
    std::erase_if(problems, [&](const Diagnostic& extension) {
      const auto after = std::ranges::lower_bound(syntax_errors_, extension.offset, {}, &Diagnostic::offset);
      const auto shares_line = [&](auto error) {
        return text().on_one_line(error->offset, extension.offset);
      };
      return (after != syntax_errors_.end() && shares_line(after)) ||
             (after != syntax_errors_.begin() && shares_line(after - 1));
    });
  }
  if (!syntax_errors_.empty()) problems.insert(problems.end(), syntax_errors_.begin(), syntax_errors_.end());
  return true;
}

void BlockReader::abandon() {
  builder_.release();
  lexer_.reset();
  parser_ = std::make_unique<Parser>(lexer_, builder_, syntax_errors_);
}

}  // namespace bc::syntax
