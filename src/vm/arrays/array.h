// A bc array. It costs time and memory by the elements that were set, and a copy by those that it changes.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>

#include "number/value/value.h"
#include "vm/arrays/narrow_vector.h"

namespace bc::vm {

class SharedElements;

class Array {
 public:
  static constexpr std::size_t kMaxSubscript = 16'777'215;

  Array() = default;
  Array(Array&& other) noexcept { swap(other); }
  Array& operator=(Array other) noexcept {
    swap(other);
    return *this;
  }
  ~Array() { release(); }

  Array copy();

  // The highest subscript used, plus one.
  std::size_t length() const { return std::max(length_, view_.readable[view_.form]); }

  void load(std::size_t index, Value& out);
  void store(std::size_t index, const Value& value);

  // The quick ways, for the elements that lie side by side. They take any index. Each returns false or null
  // if it cannot serve, and then load() or store() does.
  [[gnu::always_inline]] bool try_load(std::uint64_t index, Value& out) const {
    const Bounds& end = view_.readable;
    if (usually(index < end[Form::Int32])) {
      unpack(out, at<std::int32_t>(index));
    } else if (usually(index < end[Form::Int8])) {
      unpack(out, at<std::int8_t>(index));
    } else if (usually(index < end[Form::Value])) {
      unpack(out, at<Value>(index));
    } else if (usually(index < end[Form::Scaled])) {
      unpack(out, at<ScaledWord>(index));
    } else {
      return false;
    }
    return true;
  }
  // It also fails if the element is no integer word.
  [[gnu::always_inline]] bool try_load_word(std::uint64_t index, std::int64_t& out) const {
    const Bounds& end = view_.readable;
    if (usually(index < end[Form::Int32])) {
      out = at<std::int32_t>(index);
    } else if (usually(index < end[Form::Int8])) {
      out = at<std::int8_t>(index);  // NOLINT(bugprone-signed-char-misuse): a number, not a character
    } else if (usually(index < end[Form::Scaled]) && usually(at<ScaledWord>(index).scale() == 0)) {
      out = at<ScaledWord>(index).mantissa();
    } else if (usually(index < end[Form::Value]) && usually(at<Value>(index).is_integer_word())) {
      out = at<Value>(index).word();
    } else {
      return false;
    }
    return true;
  }
  [[gnu::always_inline]] bool try_store(std::uint64_t index, const Value& value) {
    const Bounds& end = view_.writable;
    do {
      if (usually(index < end[Form::Int32])) return try_pack(at<std::int32_t>(index), value);
      if (usually(index < end[Form::Int8])) return try_pack(at<std::int8_t>(index), value);
      if (usually(index < end[Form::Value])) return try_pack(at<Value>(index), value);
      if (usually(index < end[Form::Scaled])) return try_pack(at<ScaledWord>(index), value);
    } while (try_lengthen(index));
    return false;
  }
  [[gnu::always_inline]] bool try_store_word(std::uint64_t index, std::int64_t word) {
    return try_store(index, Value(word));
  }
  [[gnu::always_inline]] Value* try_change(std::uint64_t index) {
    return index < view_.writable[Form::Value] ? &at<Value>(index) : nullptr;
  }

 private:
  using Form = ElementForm;

  // For each form, how many elements can be reached directly. It is 0 for all but the current form, so one
  // comparison checks both the form and the subscript.
  struct Bounds {
    std::array<std::size_t, kElementForms> ends{};

    std::size_t& operator[](Form form) { return ends[static_cast<std::size_t>(form)]; }
    const std::size_t& operator[](Form form) const { return ends[static_cast<std::size_t>(form)]; }
  };

  // What the quick ways know of the dense part of the elements. They stop at length().
  struct View {
    void* data = nullptr;
    Bounds readable;
    Bounds writable;
    // How far a store may lengthen the array.
    std::size_t room = 0;
    Form form = Form::Int8;
  };

  template <typename Element>
  Element& at(std::uint64_t index) const {
    return static_cast<Element*>(view_.data)[index];
  }
  [[gnu::always_inline]] bool try_lengthen(std::uint64_t index) {
    if (index >= view_.room) return false;
    view_.readable[view_.form] = view_.writable[view_.form] = static_cast<std::size_t>(index) + 1;
    return true;
  }

  void open_view() noexcept;
  void close_view() noexcept;
  void prepare_to_change(std::size_t index);
  void catch_up();
  void take_own_elements();
  void release() noexcept;
  void swap(Array& other) noexcept;

  View view_;
  std::size_t length_ = 0;
  // Null until the first store.
  std::shared_ptr<SharedElements> shared_;
  std::size_t version_ = 0;
};

}  // namespace bc::vm
