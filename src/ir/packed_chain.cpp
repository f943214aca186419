// An instruction is packed as its difference from the latest one with its opcode, since a long chain repeats
// itself. The first byte is the opcode. Unless kSame is added to it, a byte follows with a bit for each field
// that differs, and then each such field's exclusive or with its old value, seven bits to a byte.
#include "ir/packed_chain.h"

#include <array>
#include <bit>

#include "ir/opcodes.h"

namespace bc::ir {
namespace {

constexpr std::uint8_t kSame = 0x80;
constexpr std::uint8_t kMore = 0x80;
static_assert(kGeneralOpcodes.size() <= kSame);

// The operands, and the distance in the source from the instruction before.
using Fields = std::array<std::uint32_t, 4>;
using LatestByOpcode = std::array<Fields, kGeneralOpcodes.size()>;
constexpr std::size_t kLongestInstruction = 2 + 5 * std::tuple_size_v<Fields>;

}  // namespace

void PackedChain::pack() {
  LatestByOpcode latest{};
  std::uint8_t* out = &bytes_.add(code.size() * kLongestInstruction);
  const Offset* offset = offsets.data();
  Offset previous_offset = 0;
  for (const Instruction& instruction : code) {
    const auto opcode = static_cast<std::uint8_t>(instruction.op);
    const Fields fields{instruction.a, instruction.b, instruction.c, *offset - previous_offset};
    previous_offset = *offset++;
    std::uint8_t* const head = out;
    out += 2;
    unsigned changed = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < fields.size(); ++i) {
      std::uint32_t difference = fields[i] ^ latest[opcode][i];
      if (difference == 0) continue;
      latest[opcode][i] = fields[i];
      changed |= 1U << i;
      for (; difference >= kMore; difference >>= 7) *out++ = difference | kMore;
      *out++ = difference;
    }
    head[0] = changed == 0 ? opcode | kSame : opcode;
    head[1] = changed;
    if (changed == 0) --out;
  }
  bytes_.truncate(out - bytes_.data());
}

void PackedChain::start(const Instruction& call, Chunk& caller) {
  call_ = &call;
  caller_ = &caller;
  position_ = 0;
  source = caller.source;
  function = caller.function;
  // Each piece was once here, so this is room for the longest.
  code.resize(code.capacity());
  offsets.resize(offsets.capacity());
}

bool PackedChain::unpack() {
  if (position_ == bytes_.size()) return false;
  LatestByOpcode latest{};
  const std::uint8_t* in = &bytes_[position_];
  Instruction* instruction = code.data();
  Offset* offset = offsets.data();
  Offset previous_offset = 0;
  for (Op op = Op::Move; op != Op::NextPiece; ++instruction) {
    const std::uint8_t head = *in++;
    op = static_cast<Op>(head & ~kSame);
    Fields& fields = latest[head & ~kSame];
    for (unsigned changed = (head & kSame) != 0 ? 0 : *in++; changed != 0; changed &= changed - 1) {
      std::uint32_t difference = *in & ~kMore;
      for (unsigned shift = 7; (*in++ & kMore) != 0; shift += 7)
        difference |= std::uint32_t(*in & ~kMore) << shift;
      fields[std::countr_zero(changed)] ^= difference;
    }
    *instruction = {op, kScale, fields[0], fields[1], fields[2]};
    *offset++ = previous_offset += fields[3];
    if (op == Op::Call) attach_site(*instruction, calls);
  }
  position_ = in - bytes_.data();
  return true;
}

}  // namespace bc::ir
