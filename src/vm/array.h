// A bc array. Flags, counts and digits are its usual contents, so it keeps four bytes an element until
// a value needs more.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <utility>

#include "number/value/value.h"
#include "vm/pages.h"

namespace bc::vm {

class Array {
 public:
  static constexpr std::size_t kMaxSubscript = 16'777'215;

  // The highest subscript used, plus one.
  std::size_t length() const { return length_; }

  [[gnu::always_inline]] void load(std::size_t index, Value& out) {
    length_ = std::max(length_, index + 1);
    if (const std::int32_t* integer = integers_.find(index)) {
      out.set_word(*integer);
    } else if (const Value* value = values_.find(index)) {
      out = *value;
    } else {
      out.set_word(0);
    }
  }

  [[gnu::always_inline]] void store(std::size_t index, const Value& value) {
    if (form_ == Form::Integers && value.is_integer_word() && std::in_range<std::int32_t>(value.word()))
        [[likely]] {
      integers_.writable(index) = static_cast<std::int32_t>(value.word());
    } else if (form_ == Form::Short && !value.is_long()) {
      // With nothing to release, the old element need not be read, and a cache miss holds nothing up.
      Value& element = values_.writable(index);
      __builtin_prefetch(&element, 1);
      std::construct_at(&element, value);
    } else {
      store_widening(index, value);
    }
    length_ = std::max(length_, index + 1);
  }

 private:
  // The widest that has been stored.
  enum class Form : std::uint8_t { Integers, Short, Long };

  void store_widening(std::size_t index, const Value& value);

  // The first form uses `integers_` alone, and the others `values_` alone.
  Pages<std::int32_t> integers_;
  Pages<Value> values_;
  std::size_t length_ = 0;
  Form form_ = Form::Integers;
};

}  // namespace bc::vm
