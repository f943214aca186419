// Plain code counts its work, and gives way to an optimised version once that is likely to pay.
#include <new>

#include "ir/passes/words.h"
#include "vm/interpreter/fast_paths.h"
#include "vm/machine.h"

namespace bc::vm {

const ir::Instruction* Machine::review_loop(const Instruction& loop) {
  auto& code = static_cast<ir::Plain&>(running());
  const auto position = static_cast<std::uint32_t>(&loop - code.code.data());
  ir::Optimised* const version = hot_version(code, position + 1, stack_.top().base);
  if (version == nullptr) return &loop + 1;
  stack_.top().running = version;
  return version->entry;
}

// Null while the plain code should go on.
ir::Optimised* Machine::hot_version(ir::Plain& code, std::uint32_t start, unsigned base) {
  if (stack_.top().depth >= CallStack::kMaxOptimisedDepth) return nullptr;
  if (std::exchange(code.generation, generation_) != generation_) program_.drop_versions(code);
  for (const auto& version : code.versions) {
    if (version->start == start && version->base == base) return version.get();
  }
  const std::uint64_t threshold = tuning_.threshold(std::max(code.code.size(), code.expected_length));
  code.next_review = code.versions.empty() ? threshold : 0;
  if (code.heat < threshold) return nullptr;

  try {
    code.versions.reserve(code.versions.size() + 1);
    std::unique_ptr<ir::Optimised> version = optimise(code, start, base, program_, tuning_);
    if (!version) return nullptr;
    code.heat = code.next_review = 0;
    storage_.grow();
    const Registers r = storage_.registers();
    for (std::uint32_t i = 0; i < version->register_count; ++i)
      r[version->first_register + i * ir::kRegisterSize] = Value();
    for (const ir::Optimised::Constant& constant : version->constants)
      set_constant(&r[constant.target], constant.value);
    return code.versions.emplace_back(std::move(version)).get();
  } catch (const std::bad_alloc&) {
    // The plain code needs no more memory than it has.
    code.heat = 0;
    return nullptr;
  }
}

void Machine::check_word(ir::Register subject) noexcept {
  if (!storage_.registers()[subject].is_integer_word()) drop_assumption(*running().optimised, subject);
}

}  // namespace bc::vm
