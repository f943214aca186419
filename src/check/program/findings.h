// What --check has found, held until it can be given in the order of the text.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <utility>
#include <vector>

#include "check/test.h"
#include "diagnostics/diagnostic.h"
#include "diagnostics/diagnostic_sink.h"

namespace bc::check {

// A place that outlasts its block. Only the text of blocks that something points into is kept.
struct Place {
  struct Text {
    SourceText source;
    std::uint64_t block_number;
  };

  std::shared_ptr<const Text> text;
  Offset offset = 0;
};

class Findings {
 public:
  explicit Findings(RuleSet allowed) : allowed_(allowed) {}

  void start_block(const SourceText& text);
  // These three are about the current block.
  Place place(Offset offset);
  void add(const Diagnostic& problem) { held_.push_back({place(problem.offset).text, problem}); }
  // For a comment that allows these rules.
  void allow(TextRange comment, RuleSet rules);

  // Passes over a verdict that finds nothing, or whose subject has been spoken of.
  void add(const Place& place, Rule rule, Verdict verdict);
  std::size_t size() const { return held_.size(); }

  // Gives out all that is held and not allowed, or else no further than the first error.
  void release(DiagnosticSink& sink, bool stops_at_error);

 private:
  struct Finding {
    std::shared_ptr<const Place::Text> text;
    Diagnostic problem;
  };
  // A file's name and a line's number.
  using Line = std::pair<std::string_view, std::uint32_t>;

  bool is_allowed(const Finding& finding) const;

  RuleSet allowed_;
  std::map<Line, RuleSet> allowed_by_line_;
  std::set<std::pair<Rule, std::size_t>> subjects_;
  const SourceText* current_ = nullptr;
  std::shared_ptr<const Place::Text> kept_;
  std::uint64_t block_number_ = 0;
  std::vector<Finding> held_;
};

}  // namespace bc::check
