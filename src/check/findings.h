// What --check has found, held until it can be given in the order of the text.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "diagnostics/diagnostic.h"
#include "diagnostics/diagnostic_sink.h"

namespace bc::check {

using Level = Diagnostic::Kind;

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
  void start_block(const SourceText& text);
  // In the current block.
  Place place(Offset offset);
  Location locate(Offset offset) const { return current_->locate(offset); }

  void add(const Place& place, Level level, std::string message);
  void add(const Diagnostic& problem) { held_.push_back({place(problem.offset).text, problem}); }
  std::size_t size() const { return held_.size(); }

  // Gives out all that is held, or else no further than the first error.
  void release(DiagnosticSink& sink, bool stops_at_error);

 private:
  struct Finding {
    std::shared_ptr<const Place::Text> text;
    Diagnostic problem;
  };

  const SourceText* current_ = nullptr;
  std::shared_ptr<const Place::Text> kept_;
  std::uint64_t block_number_ = 0;
  std::vector<Finding> held_;
};

}  // namespace bc::check
