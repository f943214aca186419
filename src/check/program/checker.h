// --check: reads a whole program once, block by block, and asks the rules about each node.
#pragma once

#include <vector>

#include "check/program/findings.h"
#include "check/program/flow.h"
#include "check/program/outline.h"
#include "check/surroundings.h"
#include "syntax/block_reader.h"

namespace bc::check {

class Checker {
 public:
  Checker(syntax::Inputs& inputs, const Configuration& configuration, const Surroundings& surroundings);

  // Returns false at the end of the inputs.
  bool take_block();
  // Call after take_block() has thrown; see BlockReader::abandon().
  void abandon_block(bool was_interrupted);
  // These two are about the latest block.
  bool block_parses() const { return reader_.is_well_formed(); }
  std::string_view file() const { return text_.locate(0).file; }
  // After the last block.
  void finish();

  Findings& findings() { return findings_; }

 private:
  // A test that needs the whole program.
  struct DeferredTest {
    Place place;
    Rule rule;
    unsigned base;
    Test test;
  };
  // A fault in a function, which holds if that is called in the initial ibase.
  struct InitialBaseFinding {
    Place place;
    Rule rule;
    Verdict verdict;
    syntax::NameId function;
    // A library that nothing calls may be meant for another base.
    bool needs_a_call;
  };

  void take_parse_problems();
  void allow_for_unread_text();
  void assume_unseen_code();
  void apply_rules(RuleSet rules, const syntax::Node& node, bool is_in_function);
  void visit(const syntax::Node& node, bool is_in_function);
  bool is_refused(const syntax::Node& node) const;
  void note_base_of_call(const syntax::Node& call, bool is_in_function);
  void put_to_test(const Site& site, Rule rule, Test test);
  Verdict judge_in_base(unsigned base, const Test& test, const syntax::Node& node) const;

  syntax::Inputs& inputs_;
  const Configuration& configuration_;
  RuleSet rules_;
  syntax::Names names_;
  syntax::BlockReader reader_;
  const syntax::Block& block_;
  const SourceText& text_;
  // Those that reading the block has found, in the order of the text.
  Diagnostics problems_;
  Outline outline_;
  Flow flow_;
  Findings findings_;
  std::vector<DeferredTest> deferred_tests_;
  std::vector<InitialBaseFinding> initial_base_findings_;
  // Whether any function may be called in an ibase other than the initial one.
  bool may_call_in_other_base_ = false;
  // By name.
  std::vector<bool> is_called_in_initial_base_;
};

}  // namespace bc::check
