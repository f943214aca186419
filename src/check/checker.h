// --check: reads a whole program once, block by block, and finds the faults that the text settles.
#pragma once

#include <span>

#include "check/calls.h"
#include "check/constants.h"
#include "check/findings.h"
#include "check/variables.h"

namespace bc::check {

class Checker {
 public:
  // The block and the text are those of whichever block was read last.
  Checker(const Configuration& configuration, const syntax::Names& names, const syntax::Block& block,
          const SourceText& text);

  // For a variable that has a value before the program starts.
  void assign(syntax::NameId name) { variables_.assign_variable(name); }
  // `problems` are those that reading the block has found, in the order of the text.
  void take_block(bool is_well_formed, std::span<const Diagnostic> problems);
  // After the last block.
  void finish();

  Findings& findings() { return findings_; }

 private:
  void check_statements(syntax::NodeId statements);
  void check_definition();
  void visit(const syntax::Node& node, std::optional<syntax::NameId> function);
  void note_call(const syntax::Node& call);
  bool may_change_base(syntax::NodeId statement);
  void allow_for_unread_text();

  const syntax::Names& names_;
  const syntax::Block& block_;
  const SourceText& text_;
  std::span<const Diagnostic> problems_;
  Findings findings_;
  Calls calls_;
  Variables variables_;
  Constants constants_;
};

}  // namespace bc::check
