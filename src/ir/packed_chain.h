// The code of a very long chain of operators or statements. It is kept at a few bytes an instruction, and
// unpacked a piece at a time as it runs.
#pragma once

#include <cstdint>

#include "ir/chunk.h"
#include "text/growing_array.h"

namespace bc::ir {

// As a chunk, it holds the piece that is being lowered or run. Its first temporary carries the chain's value
// from one piece to the next.
class PackedChain : public Chunk {
 public:
  // Adds the code to the chain. It ends in NextPiece, and its calls have no sites attached.
  void pack();

  // A chain is never run from within itself, so it can remember where it was called.
  void start(const Instruction& call, Chunk& caller);
  // Replaces the code by the next piece. Returns false if there is none. It needs no memory.
  bool unpack();
  const Instruction& call() const { return *call_; }
  Chunk& caller() const { return *caller_; }

 private:
  GrowingArray<std::uint8_t> bytes_;
  std::size_t position_ = 0;
  const Instruction* call_ = nullptr;
  Chunk* caller_ = nullptr;
};

}  // namespace bc::ir
