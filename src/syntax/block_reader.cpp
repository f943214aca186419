#include "syntax/block_reader.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "parser.h"
#include "syntax/parser_stacks.h"

namespace bc::syntax {

BlockReader::BlockReader(Inputs& inputs, Names& names, Standard standard, bool stop_at_quit)
    : inputs_(inputs),
      names_(names),
      standard_(standard),
      builder_(standard),
      lexer_(inputs, names, builder_, standard, !stop_at_quit),
      errors_(lexer_, builder_, names, standard, !stop_at_quit) {}

bool BlockReader::read(Diagnostics& problems) {
  builder_.start();
  problems_ = &problems;
  errors_.start_block();
  if (!lexer_.start_block()) return false;
  ParserStacks stacks;
  yyparse(lexer_, builder_, errors_, stacks);

  const Block& block = builder_.block();
  if (block.depth > kMaxNesting && is_well_formed()) {
    errors_.report(std::ranges::find(block.tree, kMaxNesting + 1, &Node::depth)->offset,
                   "nested too deeply: the limit is " + std::to_string(kMaxNesting) + " levels");
  }
  if (file_of_broken_header_ || block.starts_definition) drop_body_of_broken_header();
  const bool concerns_ifs = lexer_.block_has_if() || builder_.has_late_else() || open_ifs_.has_any();
  if (concerns_ifs && is_well_formed()) open_ifs_.follow(builder_, errors_);
  if (standard_.policy != ExtensionPolicy::Allow) {
    check_extensions(problems);
    for (Diagnostic& problem : problems)
      problem.was_shown = shown_extensions_.contains({problem.offset, problem.message});
    shown_extensions_.clear();
  }
  if (lexer_.has_quit()) end_at_quit();
  if (errors_.found().empty() && problems.empty()) return true;

  problems.insert(problems.end(), errors_.found().begin(), errors_.found().end());
  if (std::ranges::any_of(problems, &Diagnostic::is_error)) open_ifs_.lose(lexer_.block_has_if());
  return true;
}

void BlockReader::compile_long_chains_with(ChainCompiler& compiler) {
  compiler_ = &compiler;
  builder_.set_chain_compiler(this);
}

// The piece is about to leave the tree, so it is compared with the dialect now.
std::optional<std::uint32_t> BlockReader::compile(const Block& block, NodeId start, bool may_repeat) {
  const std::optional<std::uint32_t> index =
      is_well_formed() ? compiler_->compile(block, start, may_repeat) : std::nullopt;
  if (index && standard_.policy != ExtensionPolicy::Allow) {
    find_extensions(block.tree, {&block.tree[start] + 1, block.tree.end()}, text(), names_, standard_,
                    *problems_);
  }
  return index;
}

void BlockReader::take_problems_so_far(Diagnostics& problems) {
  for (Diagnostic& mistake : errors_.found()) {
    if (mistake.was_shown) continue;
    problems.push_back(mistake);
    mistake.was_shown = true;
  }
  if (standard_.policy == ExtensionPolicy::Allow) return;
  Diagnostics extensions = *problems_;
  check_extensions(extensions);
  for (Diagnostic& extension : extensions) {
    if (shown_extensions_.emplace(extension.offset, extension.message).second)
      problems.push_back(std::move(extension));
  }
  std::ranges::stable_sort(problems, {}, &Diagnostic::offset);
}

void BlockReader::end_at_quit() {
  Block& block = builder_.block();
  block.quits = true;
  if (!standard_.enforces(Dialect::Posix) && !inputs_.runs_up_to_quit()) return;
  block.runs_before_quit = true;
  // The quit is in the definition, or else in the last statement.
  if (std::exchange(block.definition, kNoNode) != kNoNode) return;
  const auto* line = block.tree[block.statements].as<Sequence>();
  block.statements = line != nullptr ? line->earlier : kNoNode;
}

void BlockReader::check_extensions(Diagnostics& problems) {
  find_extensions(builder_, text(), names_, standard_, problems);
  // From a statement that does not parse to the end of its line, what seems an extension is usually the
  // same mistake again.
  std::vector<std::pair<Offset, Offset>> broken_stretches;
  for (const Offset error : errors_.syntax_errors()) {
    const Location where = text().locate(error);
    const std::size_t statement = where.before.rfind(';') + 1;
    broken_stretches.emplace_back(error - (where.before.size() - statement), error + where.rest.size());
  }
  std::ranges::sort(broken_stretches);
  std::erase_if(problems, [&](const Diagnostic& extension) {
    const auto after =
        std::ranges::upper_bound(broken_stretches, extension.offset, {}, &std::pair<Offset, Offset>::first);
    return after != broken_stretches.begin() && extension.offset <= (after - 1)->second;
  });
}

// A mistake in `define f(x)` ends its block. If the body starts on a later line, it must not then run.
void BlockReader::drop_body_of_broken_header() {
  Block& block = builder_.block();
  const std::string_view file = text().locate(0).file;
  const bool parses = errors_.syntax_errors().empty();
  const bool is_broken_line = !parses && !lexer_.block_has_braces();
  if (block.starts_definition) {
    const bool is_broken = is_broken_line && std::ranges::none_of(block.tree, &Node::is<Header>);
    file_of_broken_header_ = is_broken ? std::optional(file) : std::nullopt;
    return;
  }
  const std::vector<NodeId> statements = items<Sequence>(block.tree, block.statements);
  // Blank lines may come between, and so may the rest of a wrapped parameter list.
  if (is_broken_line || (statements.empty() && parses)) return;
  const bool is_body = statements.size() == 1 && block.tree[statements[0]].is<Compound>();
  if (std::exchange(file_of_broken_header_, std::nullopt) != file || !is_body) return;
  block.statements = kNoNode;
  // This was a function's body, so its auto and returns are not misplaced. Only syntax errors are kept.
  std::erase_if(errors_.found(), [&](const Diagnostic& mistake) {
    return !std::ranges::binary_search(errors_.syntax_errors(), mistake.offset);
  });
  if (parses) errors_.clear();
}

void BlockReader::abandon(bool was_interrupted) {
  open_ifs_.lose(lexer_.block_has_if());
  builder_.release();
  shown_extensions_.clear();
  lexer_.abandon_block(!was_interrupted);
  errors_.clear();
}

}  // namespace bc::syntax
