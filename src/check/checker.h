// --check: reads a whole program once, block by block, and finds the faults that the text settles.
#pragma once

#include <span>

#include "check/calls.h"
#include "check/constants.h"
#include "check/findings.h"
#include "check/surroundings.h"
#include "check/variables.h"
#include "syntax/block_reader.h"

namespace bc::check {

class Checker {
 public:
  Checker(syntax::Inputs& inputs, const Configuration& configuration, const Surroundings& surroundings);

  // Returns false at the end of the inputs.
  bool take_block();
  // Call after take_block() has thrown; see BlockReader::abandon().
  void abandon_block(bool was_interrupted) { reader_.abandon(was_interrupted); }
  // These two are about the latest block.
  bool block_parses() const { return reader_.is_well_formed(); }
  std::string_view file() const { return text_.locate(0).file; }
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

  syntax::Names names_;
  syntax::BlockReader reader_;
  const syntax::Block& block_;
  const SourceText& text_;
  Diagnostics problems_;
  Findings findings_;
  Calls calls_;
  Variables variables_;
  Constants constants_;
};

}  // namespace bc::check
