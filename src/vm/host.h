// All that a running program can reach outside itself. Tests replace it.
#pragma once

#include <string_view>

#include "dialect/configuration.h"
#include "number/value/value.h"
#include "syntax/ast.h"
#include "text/source_text.h"
#include "text/text_reader.h"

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
  Location location;
  std::string_view message;
};

// What a block lowered with ir::Watching::Yes shows of a node, just before it first acts:
//   an operator from Multiply to ShiftRight    both operands
//   Sqrt, or a Call with one number            the argument, as `left`
//   a setting that is assigned                 the new value, as `left`
//   a Variable that is read                    its value, as `left`
//   a Number                                   nothing
// An operand may be a string, and the operation may yet fail.
struct Observation {
  syntax::NodeId node;
  const Value& left;
  const Value& right;
  const Settings& settings;
  // By the program, outside its functions and loops; the options do not count.
  bool scale_was_set;
};

class Host {
 public:
  virtual ~Host() = default;
  // Where read() finds its numbers.
  virtual TextReader& data() = 0;
  // The name of a file that defines this function but has yet to be read, for a message; or nothing.
  virtual std::string_view later_file_defining(std::string_view /*function*/) { return {}; }
  virtual void report(const RuntimeProblem& problem) = 0;
  virtual void watch(const Observation& /*observation*/) {}
};

}  // namespace bc::vm
