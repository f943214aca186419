// What the machine asks of the built-in functions.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "builtins/builtins.h"
#include "builtins/call.h"
#include "builtins/generator.h"
#include "builtins/resolve_call.h"
#include "ir/program.h"
#include "vm/host.h"
#include "vm/io/number_reader.h"
#include "vm/io/printer.h"
#include "vm/storage.h"

namespace bc::vm {

class Library {
 public:
  using Context = LibraryContext;
  struct Found {
    const Builtin& builtin;
    // Empty if there is none.
    std::string warning;
  };

  explicit Library(const Context& context)
      : context_(context), reader_(context.configuration, context.printer) {}
  // Once, when the registers exist and before anything is assigned.
  void start();

  // Throws RuntimeError if no built-in function takes this call. The answer never changes.
  Found find(const ir::CallSite& site);
  // `result` may be an argument.
  void call(const Builtin& builtin, std::span<const Value* const> arguments, Array* array, Value& result) {
    result = builtin.evaluate({arguments, array, context_, generator_, reader_});
  }

  // read(). Returns a warning, or nothing.
  std::string read(Value& result) {
    return reader_.read(context_.host.data(), context_.settings.ibase, result);
  }
  std::int64_t random();

 private:
  std::vector<std::string_view> users_functions() const;

  Context context_;
  // By name, the form that was found last.
  std::vector<const Builtin*> known_;
  Generator generator_;
  NumberReader reader_;
  std::uint64_t random_state_ = 0;
};

}  // namespace bc::vm
