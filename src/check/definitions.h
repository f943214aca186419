// What a program's names stand for, as --check or a run knows it.
#pragma once

#include <cstddef>
#include <string_view>

#include "syntax/names.h"

namespace bc::check {

// A variable and an array may have one name.
struct Symbol {
  syntax::NameId name;
  bool is_array;

  std::size_t index() const { return 2 * std::size_t{name} + (is_array ? 1 : 0); }
  bool operator==(const Symbol&) const = default;
};

// Stands for the function, in code that is outside any.
inline constexpr syntax::NameId kTopLevel = ~syntax::NameId{0};

// Bounds the total of some searches that are each linear, so that a huge program gets fewer of them.
class Budget {
 public:
  explicit Budget(std::size_t steps) : left_(steps) {}

  bool spend(std::size_t steps) {
    if (left_ < steps) return false;
    left_ -= steps;
    return true;
  }

 private:
  std::size_t left_;
};

class Definitions {
 public:
  explicit Definitions(const syntax::Names& names) : names_(names) {}
  virtual ~Definitions() = default;

  const syntax::Names& names() const { return names_; }
  // Whether some code read so far gives it a value.
  virtual bool is_assigned(Symbol symbol) const = 0;
  virtual bool is_users_function(syntax::NameId name) const = 0;
  // Whether a read at the node in hand is worth a test.
  virtual bool may_lack_value(Symbol symbol) const = 0;
  // The test's question. `reader` is the function that holds the read, if --check asks.
  virtual bool lacks_value(Symbol symbol, syntax::NameId reader) const = 0;

  // Whether there is still time to compare one more name with them all.
  bool may_seek_near_name() const { return comparisons_.spend(names_.size()); }

 private:
  const syntax::Names& names_;
  // About a tenth of a second.
  mutable Budget comparisons_{2'000'000};
};

}  // namespace bc::check
