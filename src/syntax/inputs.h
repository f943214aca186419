// The sources of program text, in order.
#pragma once

#include "text/text_reader.h"

namespace bc::syntax {

class Inputs {
 public:
  virtual ~Inputs() = default;
  // Null when all have ended.
  virtual TextReader* current() = 0;
  // Moves past the source that has ended. Returns false instead if an unfinished block may not run on
  // into the next one.
  virtual bool advance(bool inside_block) = 0;
  // Whether, in the current source, the whole statements before a quit on its line run.
  virtual bool runs_up_to_quit() const { return false; }
};

}  // namespace bc::syntax
