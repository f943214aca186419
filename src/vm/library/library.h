// What the machine asks of the built-in functions.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "ir/program.h"
#include "vm/host.h"
#include "vm/library/builtins.h"
#include "vm/storage.h"

namespace bc::vm {

// The message for a call whose arguments have the wrong count or kind. Shapes are as in ir::CallSite.
std::string argument_mismatch(const std::string& name, std::string_view wanted, std::string_view given);

class Library {
 public:
  static constexpr std::size_t kMostArguments = 3;

  struct Context {
    const ir::Program& program;
    const Configuration& configuration;
    const Settings& settings;
    Printer& printer;
    Host& host;
    Storage& storage;
  };
  struct Found {
    const Builtin& builtin;
    // Empty if there is none.
    std::string warning;
  };

  explicit Library(const Context& context) : context_(context) {}

  // Throws MathError if no built-in function takes this call. The answer never changes.
  Found find(const ir::CallSite& site);
  // `result` may be an argument.
  void call(const Builtin& builtin, std::span<const Value* const> arguments, Array* array, Value& result);

  // read(). Returns a warning, or nothing.
  std::string read(Value& result);
  std::int64_t random();

 private:
  Context context_;
  // By name, once called.
  std::vector<const Builtin*> known_;
  std::uint64_t random_state_ = 0;
};

}  // namespace bc::vm
