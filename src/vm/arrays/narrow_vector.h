// A vector of values whose elements are no wider than the widest one needs. Flags, counts and sums of money
// are the usual contents of an array, and a Value takes 16 bytes.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "number/value/value.h"

namespace bc::vm {

// Each form holds all that those before it do. In each, zero bytes are the integer 0.
enum class ElementForm : std::uint8_t { Int8, Int32, Scaled, Value };
inline constexpr std::size_t kElementForms = 4;

// A number of up to 17 digits in one word: its mantissa, above six bits of scale.
struct ScaledWord {
  static constexpr int kScaleBits = 6;
  static_assert(Value::kMaxShortScale == (1U << kScaleBits) - 1);

  std::int64_t bits;

  std::int64_t mantissa() const { return bits >> kScaleBits; }
  unsigned scale() const { return bits & Value::kMaxShortScale; }
};

// A pair of these for each form. try_pack() returns false, and does nothing, if the value does not fit.
template <std::signed_integral Integer>
[[gnu::always_inline]] inline bool try_pack(Integer& element, const Value& value) {
  const auto narrowed = static_cast<Integer>(value.word());
  if (!usually(value.is_integer_word()) || !usually(narrowed == value.word())) return false;
  element = narrowed;
  return true;
}
template <std::signed_integral Integer>
[[gnu::always_inline]] inline void unpack(Value& out, Integer element) {
  out.set_word(element);
}

[[gnu::always_inline]] inline bool try_pack(ScaledWord& element, const Value& value) {
  const ScaledWord packed{value.word() << ScaledWord::kScaleBits};
  if (!usually(value.is_word()) || !usually(packed.mantissa() == value.word())) return false;
  element.bits = packed.bits | value.word_scale();
  return true;
}
[[gnu::always_inline]] inline void unpack(Value& out, ScaledWord element) {
  out.set_word(element.mantissa(), element.scale());
}

[[gnu::always_inline]] inline bool try_pack(Value& element, const Value& value) {
  element = value;
  return true;
}
[[gnu::always_inline]] inline void unpack(Value& out, const Value& element) {
  out = element;
}

inline ElementForm narrowest_form(const Value& value) {
  if (std::int8_t element = 0; try_pack(element, value)) return ElementForm::Int8;
  if (std::int32_t element = 0; try_pack(element, value)) return ElementForm::Int32;
  if (ScaledWord element{}; try_pack(element, value)) return ElementForm::Scaled;
  return ElementForm::Value;
}

// An element that holds the integer 0 cannot be told from one that was never assigned.
inline bool is_set(const Value& value) {
  return !value.is_integer_word() || value.word() != 0;
}

// Whatever throws std::bad_alloc leaves the values as they were.
class NarrowVector {
 public:
  static constexpr std::size_t width_of(ElementForm form) {
    return form == ElementForm::Int8 ? 1 : std::size_t{2} << static_cast<int>(form);
  }

  NarrowVector() = default;
  NarrowVector(const NarrowVector& other);
  NarrowVector(NarrowVector&& other) noexcept { swap(other); }
  NarrowVector& operator=(NarrowVector other) noexcept {
    swap(other);
    return *this;
  }
  ~NarrowVector();

  std::size_t size() const { return size_; }
  std::size_t size_in_bytes() const { return size_ * width_of(form_); }
  ElementForm form() const { return form_; }
  void* data() const { return data_; }

  void load(std::size_t index, Value& out) const {
    visit([&](const auto* elements) { unpack(out, elements[index]); });
  }
  // Returns false if the value needs a wider form.
  bool try_store(std::size_t index, const Value& value) {
    return visit([&](auto* elements) { return try_pack(elements[index], value); });
  }
  void store(std::size_t index, const Value& value);
  void insert(std::size_t index, const Value& value);
  // Adds zeros up to that size, and widens the elements to at least that form.
  void grow(std::size_t size, ElementForm form);

  // Of the elements from `first` up to `end`, how many are set.
  std::size_t count_set(std::size_t first, std::size_t end) const;

 private:
  // Calls `use` with a pointer to the elements, of the type that the form names.
  template <typename Use>
  static auto visit(void* data, ElementForm form, Use use) {
    switch (form) {
      case ElementForm::Int8: return use(static_cast<std::int8_t*>(data));
      case ElementForm::Int32: return use(static_cast<std::int32_t*>(data));
      case ElementForm::Scaled: return use(static_cast<ScaledWord*>(data));
      case ElementForm::Value: break;
    }
    return use(static_cast<Value*>(data));
  }
  template <typename Use>
  std::invoke_result_t<Use, Value*> visit(Use use) const {
    return visit(data_, form_, use);
  }

  void swap(NarrowVector& other) noexcept;
  void make_room(std::size_t size, ElementForm form);

  void* data_ = nullptr;
  std::uint32_t size_ = 0;
  std::uint32_t capacity_in_bytes_ = 0;
  ElementForm form_ = ElementForm::Int8;
};

}  // namespace bc::vm
