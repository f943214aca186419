#include "vm/call_trace.h"

namespace bc::vm {
namespace {

// Calls note(function, source, offset) for each call that a frame stands for, innermost first.
template <typename Note>
void for_each_call(const ir::Chunk& code, const ir::Instruction& at, Note note) {
  const std::size_t index = &at - code.code.data();
  Offset offset = code.offsets[index];
  for (std::uint32_t inlined = code.optimised != nullptr ? code.optimised->origins[index].inlined_call : 0;
       inlined != 0;) {
    const ir::Optimised::InlinedCall& call = code.optimised->inlined_calls[inlined - 1];
    note(call.callee, call.callee->text, offset);
    offset = call.offset;
    inlined = call.outer;
  }
  note(code.function, *code.source, offset);
}

}  // namespace

CallTrace::CallTrace(const CallStack& stack, const ir::Instruction& at, const syntax::Names& names,
                     Extent extent) {
  std::size_t total = stack.top().depth;
  for_each_call(*stack.top().running, at, [&](const auto&...) { ++total; });
  const std::size_t omitted = total > places_.size() ? total - kInnermostShown - kOutermostShown : 0;

  std::size_t seen = 0;
  const auto note = [&](const ir::Function* function, const SourceText& source, Offset offset) {
    const std::size_t rank = seen++;
    if (rank >= kInnermostShown && rank < kInnermostShown + omitted) return;
    places_[count_++] = {function != nullptr ? std::string_view(names[function->name]) : "(main)",
                         source.locate(offset), rank == kInnermostShown + omitted ? omitted : 0};
  };
  const ir::Instruction* instruction = &at;
  for (const CallStack::Frame* frame = &stack.top();; frame = &CallStack::caller_of(*frame)) {
    for_each_call(*frame->running, *instruction, note);
    instruction = frame->call;
    if (instruction == nullptr || extent == Extent::Innermost) break;
  }
  if (extent == Extent::Innermost) count_ = 1;
}

}  // namespace bc::vm
