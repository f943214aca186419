// What --check has found, held until it can be given in the order of the text.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "check/audience.h"
#include "syntax/diagnostic.h"

namespace bc::check {

using Level = syntax::Diagnostic::Kind;

// A place that outlasts its block. Only the text of blocks that something points into is kept.
struct Place {
  struct Text {
    syntax::SourceText source;
    std::uint64_t block_number;
  };

  std::shared_ptr<const Text> text;
  syntax::Offset offset = 0;
};

class Findings {
 public:
  void start_block(const syntax::SourceText& text);
  // In the current block.
  Place place(syntax::Offset offset);
  syntax::Location locate(syntax::Offset offset) const { return current_->locate(offset); }

  void add(const Place& place, Level level, std::string message);
  void add(const syntax::Diagnostic& problem) { held_.push_back({place(problem.offset).text, problem}); }
  std::size_t size() const { return held_.size(); }

  // Gives out all that is held, or else no further than the first error.
  void release(Audience& audience, bool stops_at_error);

 private:
  struct Finding {
    std::shared_ptr<const Place::Text> text;
    syntax::Diagnostic problem;
  };

  const syntax::SourceText* current_ = nullptr;
  std::shared_ptr<const Place::Text> kept_;
  std::uint64_t block_number_ = 0;
  std::vector<Finding> held_;
};

}  // namespace bc::check
