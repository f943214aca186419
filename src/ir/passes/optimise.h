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

// Only the tests change these.
struct Tuning {
  // The heat at which code is optimised, in place of the usual rule.
  std::optional<std::uint64_t> hot_at{};
  // A bit for each pass.
  std::uint32_t passes = ~std::uint32_t{0};

  bool runs(Pass pass) const { return (passes >> static_cast<unsigned>(pass) & 1) != 0; }
  // Optimising an instruction costs about what is saved on 200 runs of it, and the first use of the
  // optimiser's pages what is saved on 10,000.
  std::uint64_t threshold(const Plain& code) const {
    return hot_at.value_or(10'000 + 200 * code.code.size());
  }
};

// The version takes over at `start`: see Optimised. Null if the code is too long to be worth it.
std::unique_ptr<Optimised> optimise(const Plain& code, std::uint32_t start, unsigned base, Program& program,
                                    Tuning tuning);

}  // namespace bc::ir
