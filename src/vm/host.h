// All that a running program can reach outside itself. Tests replace it.
#pragma once

#include <string_view>

#include "syntax/source_text.h"
#include "syntax/text_reader.h"

namespace bc::vm {

class Sink {
 public:
  virtual ~Sink() = default;
  virtual void write(std::string_view bytes) = 0;
};

struct RuntimeProblem {
  enum class Kind { Warning, Error, Interrupt };

  Kind kind;
  // "(main)" outside a function.
  std::string_view function;
  syntax::Location location;
  std::string_view message;
};

class Host {
 public:
  virtual ~Host() = default;
  // Where read() finds its numbers.
  virtual syntax::TextReader& data() = 0;
  virtual void report(const RuntimeProblem& problem) = 0;
};

}  // namespace bc::vm
