// A bc array. It costs time and memory by the elements that were set: they lie side by side from subscript 0
// for as far as that wastes little, and the others are in a hash table.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

#include "number/value/value.h"

namespace bc::vm {

class Array {
 public:
  static constexpr std::size_t kMaxSubscript = 16'777'215;

  // The copy shares the elements until either array is written to.
  Array copy();

  // The highest subscript used, plus one.
  std::size_t length() const { return std::max(extent_, scattered_length_); }

  void load(std::size_t index, Value& out);
  void store(std::size_t index, const Value& value);

  // The quick ways, for the elements that lie side by side. Each returns false or null if it cannot serve.
  [[gnu::always_inline]] bool try_load(std::uint64_t index, Value& out) {
    if (!reach(index)) return false;
    if (form_ == Form::Words) {
      out.set_word(at<std::int32_t>(index));
    } else if (form_ == Form::Bytes) {
      out.set_word(at<std::int8_t>(index));
    } else {
      out = at<Value>(index);
    }
    return true;
  }
  [[gnu::always_inline]] bool try_store(std::uint64_t index, const Value& value) {
    if (writable_form_ == Form::Words) return try_store_integer<std::int32_t>(index, value);
    if (writable_form_ == Form::Bytes) return try_store_integer<std::int8_t>(index, value);
    Value* const element = try_change(index);
    if (element != nullptr) *element = value;
    return element != nullptr;
  }
  [[gnu::always_inline]] Value* try_change(std::uint64_t index) {
    return writable_form_ == Form::Values && reach(index) ? &at<Value>(index) : nullptr;
  }

 private:
  // Flags, counts and digits are the usual contents, so elements are no wider than the widest stored.
  enum class Form : std::uint8_t { Bytes, Words, Values, None };
  struct Elements;

  static Form form_of(const Value& value);

  template <typename Element>
  Element& at(std::uint64_t index) const {
    return static_cast<Element*>(dense_)[index];
  }
  [[gnu::always_inline]] bool reach(std::uint64_t index) {
    if (index >= extent_) [[unlikely]] {
      if (index >= capacity_) return false;
      extent_ = static_cast<std::size_t>(index) + 1;
    }
    return true;
  }
  template <typename Integer>
  [[gnu::always_inline]] bool try_store_integer(std::uint64_t index, const Value& value) {
    const auto narrowed = static_cast<Integer>(value.word());
    if (!value.is_integer_word() || narrowed != value.word() || !reach(index)) return false;
    at<Integer>(index) = narrowed;
    return true;
  }

  void unshare();
  void reshape(Form form, std::size_t capacity);
  void gather(std::size_t newcomer, Form form);
  void refresh();

  // What the quick ways need to know of `elements_`. The dense part has room for `capacity_` elements, of
  // which `extent_` have been used.
  void* dense_ = nullptr;
  std::size_t extent_ = 0;
  std::size_t capacity_ = 0;
  Form form_ = Form::Bytes;
  // None while the elements may be shared.
  Form writable_form_ = Form::None;
  std::size_t scattered_length_ = 0;
  std::shared_ptr<Elements> elements_;
};

}  // namespace bc::vm
