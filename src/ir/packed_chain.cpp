// A long chain repeats itself, so an instruction is packed as its difference from the latest one with its
// opcode. It has two fields of eight bytes: b above c, and a above the distance in the source from the
// instruction before. The first byte is the opcode. Unless kSame is added to it, a byte follows with two
// lengths, and then so many low bytes of each field's exclusive or with its old value.
#include "ir/packed_chain.h"

#include <array>
#include <bit>
#include <cstring>

#include "ir/opcodes.h"

namespace bc::ir {
namespace {

constexpr std::uint8_t kSame = 0x80;
static_assert(kGeneralOpcodes.size() <= kSame);

struct Fields {
  std::uint64_t inputs;
  std::uint64_t result_and_distance;
};
using LatestByOpcode = std::array<Fields, kGeneralOpcodes.size()>;
// A field is written and read whole, whatever its length.
constexpr std::size_t kRoom = 2 + sizeof(Fields);

std::uint64_t little_endian(std::uint64_t word) {
  return std::endian::native == std::endian::little ? word : __builtin_bswap64(word);
}

// Returns the length.
unsigned write_difference(std::uint64_t field, std::uint64_t& latest, std::uint8_t*& out) {
  const std::uint64_t difference = field ^ latest;
  if (difference == 0) return 0;
  latest = field;
  const std::uint64_t bytes = little_endian(difference);
  std::memcpy(out, &bytes, sizeof bytes);
  const unsigned length = (71 - std::countl_zero(difference)) / 8;
  out += length;
  return length;
}

void read_difference(unsigned length, std::uint64_t& latest, const std::uint8_t*& in) {
  if (length == 0) return;
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, in, sizeof bytes);
  latest ^= little_endian(bytes) & ~std::uint64_t{0} >> (64 - 8 * length);
  in += length;
}

}  // namespace

void PackedChain::pack() {
  LatestByOpcode latest{};
  bytes_.reserve_more((code.size() + 1) * kRoom);
  std::uint8_t* out = bytes_.data() + bytes_.size();
  const Offset* offset = offsets.data();
  Offset previous_offset = 0;
  for (const Instruction& instruction : code) {
    const auto opcode = static_cast<std::uint8_t>(instruction.op);
    const Fields fields{std::uint64_t{instruction.b} << 32 | instruction.c,
                        std::uint64_t{instruction.a} << 32 | (*offset - previous_offset)};
    previous_offset = *offset++;
    Fields& old = latest[opcode];
    if (fields.inputs == old.inputs && fields.result_and_distance == old.result_and_distance) {
      *out++ = opcode | kSame;
      continue;
    }
    std::uint8_t* const head = out;
    out += 2;
    const unsigned first_length = write_difference(fields.inputs, old.inputs, out);
    head[1] = first_length | write_difference(fields.result_and_distance, old.result_and_distance, out) << 4;
    head[0] = opcode;
  }
  // So that the last field can be read whole.
  std::memset(out, 0, sizeof(std::uint64_t));
  bytes_.truncate(out - bytes_.data());
}

void PackedChain::start(const Instruction& call, Chunk& caller) {
  call_ = &call;
  caller_ = &caller;
  position_ = 0;
  source = caller.source;
  function = caller.function;
  // Every piece was lowered into these vectors, so their capacity is enough for the longest.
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
    const unsigned head = *in++;
    op = static_cast<Op>(head & ~kSame);
    Fields& fields = latest[head & ~kSame];
    if ((head & kSame) == 0) {
      const unsigned lengths = *in++;
      read_difference(lengths & 0xF, fields.inputs, in);
      read_difference(lengths >> 4, fields.result_and_distance, in);
    }
    *instruction = {op, kScale, static_cast<std::uint32_t>(fields.result_and_distance >> 32),
                    static_cast<std::uint32_t>(fields.inputs >> 32),
                    static_cast<std::uint32_t>(fields.inputs)};
    *offset++ = previous_offset += static_cast<Offset>(fields.result_and_distance);
  }
  position_ = in - bytes_.data();
  if (!calls.empty()) attach_sites({code.data(), instruction}, calls);
  return true;
}

}  // namespace bc::ir
