// All that a running program can reach outside itself. Tests replace it.
#pragma once

#include <span>
#include <string_view>

#include "dialect/configuration.h"
#include "number/value/value.h"
#include "text/source_text.h"
#include "text/text_reader.h"

namespace bc::vm {

class Sink {
 public:
  virtual ~Sink() = default;
  virtual void write(std::string_view bytes) = 0;
};

// Where a call in progress has got to.
struct CallPlace {
  // "(main)" outside a function.
  std::string_view function;
  Location location;
  // How many calls just before this one were left out of the list.
  std::size_t omitted = 0;
};

struct RuntimeProblem {
  enum class Kind { Warning, Error, Interrupt };

  Kind kind;
  std::string_view message;
  // Innermost first, and never empty. A warning has only that one.
  std::span<const CallPlace> calls;
};

class Host {
 public:
  virtual ~Host() = default;
  // Where read() finds its numbers.
  virtual TextReader& data() = 0;
  // The name of a file that defines this function but has yet to be read, for a message; or nothing.
  virtual std::string_view later_file_defining(std::string_view /*function*/) { return {}; }
  virtual void report(const RuntimeProblem& problem) = 0;
};

}  // namespace bc::vm
