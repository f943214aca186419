// Joins the machine and the built-in functions: it finds and calls them, and is their environment.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "builtins/builtins.h"
#include "builtins/call.h"
#include "builtins/resolve_call.h"
#include "ir/program.h"
#include "vm/host.h"
#include "vm/io/number_reader.h"
#include "vm/io/printer.h"
#include "vm/storage.h"

namespace bc::vm {

class Library final : private builtins::Environment {
 public:
  struct Context {
    const ir::Program& program;
    const Configuration& configuration;
    const Settings& settings;
    Printer& printer;
    Host& host;
    Storage& storage;
  };
  struct Found {
    const builtins::Builtin& builtin;
    // Empty if there is none.
    std::string warning;
  };

  explicit Library(const Context& context);
  // Once, when the registers exist and before anything is assigned.
  void start();

  // Throws RuntimeError if no built-in function takes this call. The answer never changes.
  Found find(const ir::CallSite& site);
  // `result` may be an argument.
  void call(const builtins::Builtin& builtin, std::span<const Value* const> arguments, Array* array,
            Value& result) {
    array_ = array;
    result = builtin.evaluate({arguments, *this});
  }

  // read(). Returns a warning, or nothing.
  std::string read(Value& result) { return reader_.read(host_.data(), settings.ibase, result); }
  std::int64_t random();

 private:
  // How many names may be searched for one near an undefined function's. The budget starts at the first and
  // gains the second at each such error, so a program that is full of them still takes linear time.
  static constexpr std::size_t kFirstSearchBudget = 200'000;
  static constexpr std::size_t kSearchBudgetPerError = 16;

  std::size_t array_length() const override { return array_->length(); }
  Value load_element(std::size_t index) override;
  void store_element(std::size_t index, const Value& value) override { array_->store(index, value); }
  void print_number(const Value& number, builtins::NumberStyle style) override {
    printer_.number(number, style);
  }
  void print_digits(std::uint64_t whole, unsigned base) override { printer_.digits_of(whole, base); }
  void print_text(std::string_view text) override { printer_.text(text); }
  void print_unwrapped(std::string_view text) override { printer_.unwrapped(text); }
  bool is_at_end_of_data() override { return reader_.is_at_end(host_.data()); }
  Value& seed() override;
  bool seed_was_assigned() const override;

  std::vector<std::string_view> users_functions();

  const ir::Program& program_;
  Printer& printer_;
  Host& host_;
  Storage& storage_;
  NumberReader reader_;
  // By name, the form that was found last.
  std::vector<const builtins::Builtin*> known_;
  std::size_t search_budget_ = kFirstSearchBudget;
  Array* array_ = nullptr;
  std::uint64_t random_state_ = 0;
};

}  // namespace bc::vm
