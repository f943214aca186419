// All that the terminal needs of the running calculator: what the user has defined so far.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace bc::terminal {

struct UserFunction {
  // From `define` to the closing brace.
  std::string_view text;
  // Empty if it was typed.
  std::string_view file;
  std::uint32_t line;
};

// One name may be a variable, an array and a function at once.
struct UserName {
  std::string_view spelling;
  // Whether any code read so far assigns to the variable, or to an element of the array.
  bool is_variable = false;
  bool is_array = false;
  // A definition hides the built-in function of its name even if it had a mistake.
  bool hides_builtin = false;
  std::optional<UserFunction> function;
};

class Workspace {
 public:
  virtual ~Workspace() = default;

  // The names that the program has used, in the order of their first use.
  virtual std::size_t name_count() const = 0;
  virtual UserName name(std::size_t index) const = 0;
  // For a name that was never used, the result is neither variable, array nor function.
  virtual UserName find(std::string_view spelling) const = 0;
  // The variable `history`: how many lines to remember, or -1 for all.
  virtual std::int64_t history_limit() const = 0;

  // The rest may be called only between blocks.
  // A number in base ten, or a string in quotes.
  virtual std::string value_of(std::size_t index) = 0;
  virtual std::size_t array_length(std::size_t index) = 0;
  // Reads the definitions in the starting files again, and reports what is wrong with them. Returns how many
  // it took, or nothing if there are no such files.
  virtual std::optional<std::size_t> reload() = 0;
};

}  // namespace bc::terminal
