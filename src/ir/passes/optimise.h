// Makes a quicker version of plain code that has turned out to be hot. By then the functions that it calls
// are known, and so is the base of its numbers.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "ir/program.h"

namespace bc::ir {

enum class Pass : std::uint8_t { Inline, OwnLocals, Peel, Reuse, Fold, Scale, Jumps, Elements, Words, Pairs };
inline constexpr unsigned kPassCount = 10;

// Longer code gets only the passes that take linear time. It is bound by the cache anyway.
inline constexpr std::size_t kLongestAnalysed = 2000;

// Only the tests change these.
struct Tuning {
  // The heat at which code is optimised, in place of the usual rule.
  std::optional<std::uint64_t> hot_at{};
  // A bit for each pass.
  std::uint32_t passes = ~std::uint32_t{0};

  bool runs(Pass pass) const { return (passes >> static_cast<unsigned>(pass) & 1) != 0; }
  // The heat from which optimising code of this length pays. A plain instruction wastes about 20 of the
  // processor's, and optimising n of them takes about 500,000 + 8,000 n + 20 n^2, with the summaries of its
  // callees.
  std::uint64_t threshold(std::uint64_t length) const {
    return hot_at.value_or(25'000 + 400 * length + (length <= kLongestAnalysed ? length * length : 0));
  }
};

// The version takes over at `start`: see Optimised. Null if the code, with its calls inlined, is too long for
// its heat; it then has that length as its `expected_length`. Also null for a very long function with calls.
std::unique_ptr<Optimised> optimise(Plain& code, std::uint32_t start, unsigned base, Program& program,
                                    Tuning tuning);

}  // namespace bc::ir
