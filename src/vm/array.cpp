#include "vm/array.h"

#include <bit>
#include <type_traits>
#include <unordered_map>
#include <variant>
#include <vector>

namespace bc::vm {
namespace {

// The dense part reaches a subscript below this many times the count of elements that are set, so that one
// of them costs at most 2 KB. Any fewer would leave tables of primes or of known results to the hash table.
constexpr std::size_t kSlotsPerElement = 64;
constexpr std::size_t kLeastCapacity = 16;

// In the order of Array::Form.
using Dense = std::variant<std::vector<std::int8_t>, std::vector<std::int32_t>, std::vector<Value>>;

bool is_set(std::int32_t integer) {
  return integer != 0;
}
bool is_set(const Value& value) {
  return !value.is_integer_word() || value.word() != 0;
}

// `Element` is at least as wide as what `dense` holds. If this throws, `dense` is unchanged.
template <typename Element>
void widen(Dense& dense, std::size_t capacity) {
  std::vector<Element> wider;
  wider.reserve(capacity);
  const auto take = [&]<typename Old>(std::vector<Old>& old) {
    if constexpr (std::is_same_v<Old, Element>) {
      wider.assign(std::make_move_iterator(old.begin()), std::make_move_iterator(old.end()));
    } else if constexpr (sizeof(Old) < sizeof(Element)) {
      for (const Old integer : old) wider.emplace_back(integer);
    }
  };
  std::visit(take, dense);
  wider.resize(capacity);
  dense = std::move(wider);
}

}  // namespace

struct Array::Elements {
  Dense dense;
  // Subscripts past the dense part.
  std::unordered_map<std::size_t, Value> scattered;
  // Counting the elements takes a pass over them, so it waits until `scattered` has grown to this.
  std::size_t next_review = 0;
};

Array Array::copy() {
  writable_form_ = Form::None;
  return *this;
}

void Array::load(std::size_t index, Value& out) {
  if (try_load(index, out)) return;
  scattered_length_ = std::max(scattered_length_, index + 1);
  if (elements_) {
    if (const auto found = elements_->scattered.find(index); found != elements_->scattered.end()) {
      out = found->second;
      return;
    }
  }
  out.set_word(0);
}

void Array::store(std::size_t index, const Value& value) {
  unshare();
  auto& scattered = elements_->scattered;
  if (index >= capacity_ && is_set(value) && scattered.size() >= elements_->next_review) {
    gather(index, form_of(value));
  }
  if (index < capacity_) {
    if (form_of(value) > form_) reshape(form_of(value), capacity_);
    try_store(index, value);
    return;
  }
  if (is_set(value)) {
    scattered[index] = value;
  } else {
    scattered.erase(index);
  }
  scattered_length_ = std::max(scattered_length_, index + 1);
}

Array::Form Array::form_of(const Value& value) {
  if (!value.is_integer_word() || !std::in_range<std::int32_t>(value.word())) return Form::Values;
  return std::in_range<std::int8_t>(value.word()) ? Form::Bytes : Form::Words;
}

void Array::unshare() {
  if (writable_form_ != Form::None) return;
  if (!elements_) {
    elements_ = std::make_shared<Elements>();
  } else if (elements_.use_count() > 1) {
    // In libstdc++ 12, a variant's own copy crashes if memory runs out.
    Dense dense = std::visit([](auto copied) { return Dense(std::move(copied)); }, elements_->dense);
    elements_ =
        std::make_shared<Elements>(Elements{std::move(dense), elements_->scattered, elements_->next_review});
  }
  refresh();
}

void Array::reshape(Form form, std::size_t capacity) {
  switch (form) {
    case Form::Bytes: widen<std::int8_t>(elements_->dense, capacity); break;
    case Form::Words: widen<std::int32_t>(elements_->dense, capacity); break;
    default: widen<Value>(elements_->dense, capacity);
  }
  refresh();
}

// Extends the dense part over as many of the scattered elements, and one about to join them, as it should.
void Array::gather(std::size_t newcomer, Form form) {
  auto& scattered = elements_->scattered;
  const auto count_set = [](const auto& dense) {
    return static_cast<std::size_t>(
        std::ranges::count_if(dense, [](const auto& each) { return is_set(each); }));
  };
  const std::size_t limit =
      kSlotsPerElement * (std::visit(count_set, elements_->dense) + scattered.size() + 1);
  std::size_t wanted = newcomer < limit ? newcomer + 1 : 0;
  for (const auto& [index, value] : scattered) {
    if (index < limit) wanted = std::max(wanted, index + 1);
  }
  if (wanted != 0) {
    const std::size_t capacity = std::bit_ceil(std::max(wanted, kLeastCapacity));
    form = newcomer < capacity ? std::max(form, form_) : form_;
    for (const auto& [index, value] : scattered) {
      if (index < capacity) form = std::max(form, form_of(value));
    }
    reshape(form, capacity);
    std::erase_if(scattered, [&](const auto& entry) { return try_store(entry.first, entry.second); });
    if (scattered.empty()) scattered = std::remove_reference_t<decltype(scattered)>();
  }
  elements_->next_review = 2 * scattered.size() + (newcomer < capacity_ ? 0 : 1);
}

void Array::refresh() {
  const auto note = [&](auto& dense) {
    dense_ = dense.data();
    capacity_ = dense.size();
  };
  std::visit(note, elements_->dense);
  form_ = writable_form_ = static_cast<Form>(elements_->dense.index());
}

}  // namespace bc::vm
