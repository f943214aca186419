// Arrays and their copies against maps.
#include "vm/arrays/array.h"

#include <doctest/doctest.h>

#include <array>
#include <map>
#include <random>
#include <string>
#include <vector>

namespace bc::test {
namespace {

bool is_same(const Value& a, const Value& b) {
  if (a.is_string() || b.is_string()) return a.is_string() && b.is_string() && a.text() == b.text();
  return a.word() == b.word() && a.scale() == b.scale();
}

// Each access tries the quick ways first, as the interpreter does.
struct CheckedArray {
  vm::Array array;
  std::map<std::size_t, Value> model;

  CheckedArray copy() { return {array.copy(), model}; }
  void store(std::size_t index, const Value& value) {
    const bool is_stored =
        value.is_integer_word() ? array.try_store_word(index, value.word()) : array.try_store(index, value);
    if (!is_stored) array.store(index, value);
    model[index] = value;
  }
  bool loads_rightly(std::size_t index) {
    const Value& expected = model[index];
    if (std::int64_t word = 0; array.try_load_word(index, word) && !is_same(Value(word), expected))
      return false;
    Value found;
    if (!array.try_load(index, found)) array.load(index, found);
    return is_same(found, expected);
  }
  bool is_right() {
    if (array.length() != (model.empty() ? 0 : model.rbegin()->first + 1)) return false;
    return std::ranges::all_of(model, [&](const auto& entry) { return loads_rightly(entry.first); });
  }
};

// The first few of the kinds, which need ever wider elements.
Value any_value(std::mt19937_64& random, unsigned kinds) {
  constexpr std::array<unsigned, 6> kBits{1, 8, 32, 58, 59, 64};
  const unsigned kind = random() % kinds;
  if (kind >= kBits.size()) return Value::from_text(std::to_string(random()));
  Value value;
  value.set_word(static_cast<std::int64_t>(random()) >> (64 - kBits[kind]), kind == 3 ? random() % 64 : 0);
  return value;
}

TEST_CASE("an array holds what a map holds, and its copies keep what they had") {
  constexpr std::array<std::size_t, 5> kRanges{20, 300, 3000, 200'000, vm::Array::kMaxSubscript + 1};
  for (unsigned seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    std::mt19937_64 random(seed);
    std::vector<CheckedArray> arrays(1);
    for (std::size_t step = 0; step < 2000; ++step) {
      // As in calls, the latest copy is the one most used, and the first to go.
      const std::size_t which = random() % 20 == 0 ? random() % arrays.size() : arrays.size() - 1;
      const std::size_t index = random() % kRanges[random() % (1 + seed % kRanges.size())];
      const unsigned action = random() % (seed % 2 == 0 ? 10 : 200);
      if (action == 0 && arrays.size() < 6) {
        arrays.push_back(arrays[which].copy());
      } else if (action == 1 && arrays.size() > 1) {
        if (step % 16 == 0) REQUIRE(arrays[which].is_right());
        arrays.erase(arrays.begin() + static_cast<std::ptrdiff_t>(which));
      } else if (action % 3 == 0) {
        REQUIRE(arrays[which].loads_rightly(index));
      } else {
        arrays[which].store(index, any_value(random, 1 + step / 290));
      }
    }
    for (CheckedArray& each : arrays) REQUIRE(each.is_right());
  }
}

TEST_CASE("an array filled at any stride, up or down, keeps its elements when a wider one joins them") {
  constexpr std::size_t kCount = 1500;
  std::mt19937_64 random(1);
  for (const std::size_t stride : {1, 3, 60, 64, 300, 1200, 5087}) {
    for (unsigned kinds = 1; kinds <= 7; ++kinds) {
      CheckedArray checked;
      for (std::size_t i = 0; kinds % 3 == 0 && i < kCount; ++i) checked.store(i, Value());
      for (std::size_t i = 0; i < kCount; ++i) {
        checked.store((kinds % 2 == 0 ? i : kCount - 1 - i) * stride, any_value(random, kinds));
      }
      REQUIRE(checked.is_right());
      checked.store(stride, Value::from_text("wide"));
      checked.store(kCount * stride, Value(1));
      REQUIRE(checked.is_right());
    }
  }
}

}  // namespace
}  // namespace bc::test
