// A routine's basic blocks, and the sets that flow through them.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "ir/passes/routine.h"

namespace bc::ir {

class BitSet {
 public:
  explicit BitSet(std::size_t size) : words_((size + 63) / 64) {}

  bool has(std::size_t i) const { return (words_[i / 64] >> i % 64 & 1) != 0; }
  void add(std::size_t i) { words_[i / 64] |= std::uint64_t{1} << i % 64; }
  void remove(std::size_t i) { words_[i / 64] &= ~(std::uint64_t{1} << i % 64); }
  // Both return whether this set has changed.
  bool add_all(const BitSet& other) {
    return combine(other, [](std::uint64_t a, std::uint64_t b) { return a | b; });
  }
  bool keep_only(const BitSet& other) {
    return combine(other, [](std::uint64_t a, std::uint64_t b) { return a & b; });
  }

 private:
  template <typename Combine>
  bool combine(const BitSet& other, Combine combined) {
    std::uint64_t changes = 0;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      const std::uint64_t word = combined(words_[i], other.words_[i]);
      changes |= word ^ words_[i];
      words_[i] = word;
    }
    return changes != 0;
  }

  std::vector<std::uint64_t> words_;
};

// Only its first step is jumped to, and only its last jumps.
struct BasicBlock {
  std::size_t begin;
  std::size_t end;
  std::vector<std::size_t> successors{};
};

// In the order of the steps. The first is the entry, which nothing leads back to.
std::vector<BasicBlock> basic_blocks(const Routine& routine);

// By label, the index of its step.
std::vector<std::size_t> label_positions(const Routine& routine);

// For each block, the slots whose values may be read after it.
std::vector<BitSet> live_after_blocks(const Routine& routine, const std::vector<BasicBlock>& blocks);
void step_back(BitSet& live, const Step& step);

// Calls visit(index, live) for each step, from the last, with the slots whose values may be read after it.
// It may change that step and earlier ones, so long as it makes no slot live earlier.
template <typename Visit>
void for_each_step_backwards(Routine& routine, Visit visit) {
  const std::vector<BasicBlock> blocks = basic_blocks(routine);
  std::vector<BitSet> live = live_after_blocks(routine, blocks);
  for (std::size_t block = blocks.size(); block-- != 0;) {
    for (std::size_t index = blocks[block].end; index-- != blocks[block].begin;) {
      visit(index, std::as_const(live[block]));
      step_back(live[block], routine.steps[index]);
    }
  }
}

// A step is deleted by making it a Label that nothing names, so that the others keep their indices until
// drop_deleted().
inline constexpr LabelId kNoLabel = ~LabelId{0};
inline void erase(Step& step) {
  step = step.with(Op::Label, kNoLabel);
}
inline bool is_deleted(const Step& step) {
  return step.op == Op::Label && step.a == kNoLabel;
}
inline void drop_deleted(Routine& routine) {
  std::erase_if(routine.steps, is_deleted);
}

}  // namespace bc::ir
