#include "ir/lower.h"

#include <pthread.h>

#include <csignal>
#include <exception>
#include <new>

#include "ir/lowering.h"

namespace bc::ir {
namespace {

// Lowering recurses once for each level of nesting. A level takes under 1 KB even when instrumented,
// so the main stack is safe up to here whatever its limit, and deeper trees get a stack of their own.
constexpr unsigned kDeepNesting = 200;
constexpr std::size_t kStackPerLevel = 4096;

template <typename Work>
void run_on_new_stack(std::size_t bytes, Work& work) {
  struct Job {
    Work& work;
    std::exception_ptr failure;
  } job{work, nullptr};
  const auto run = [](void* argument) -> void* {
    Job& own = *static_cast<Job*>(argument);
    try {
      own.work();
    } catch (...) {
      own.failure = std::current_exception();
    }
    return nullptr;
  };

  // The new thread inherits a full signal mask, which keeps the handlers on this one.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, bytes);
  pthread_t thread{};
  const bool started = pthread_create(&thread, &attributes, run, &job) == 0;
  pthread_attr_destroy(&attributes);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);

  if (!started) throw std::bad_alloc();
  pthread_join(thread, nullptr);
  if (job.failure) std::rethrow_exception(job.failure);
}

}  // namespace

void lower(const syntax::Block& block, const syntax::SourceText& text, Program& program,
           LoweredBlock& lowered, syntax::Diagnostics& problems) {
  program.recycle(lowered.statements);
  if (lowered.definition) program.recycle(*lowered.definition);
  lowered.definition.reset();
  lowered.notices.clear();
  lowered.pending_operators.clear();

  auto work = [&] {
    const Lowering::Context context{
        block.tree, text, program, problems, lowered.notices, lowered.pending_operators};
    lowered.statements.text = &text;
    // A node makes about one instruction, and room made now saves copying millions of them later.
    lowered.statements.code.reserve(block.tree.size());
    lowered.statements.offsets.reserve(block.tree.size());
    Lowering(context, lowered.statements, nullptr).lower_block(block.statements);
    if (block.definition == syntax::kNoNode) return;

    lowered.definition = std::make_unique<Function>();
    Function& function = *lowered.definition;
    function.is_void = block.is_void;
    function.source = text.excerpt(block.definition_start, block.tree[block.definition].offset);
    function.text = &function.source;
    Lowering(context, function, &function).lower_definition(block.tree[block.definition]);
  };
  if (block.depth < kDeepNesting) return work();
  run_on_new_stack(kStackPerLevel * block.depth, work);
}

}  // namespace bc::ir
