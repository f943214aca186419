#include "ir/passes/optimise.h"

#include "ir/passes/passes.h"
#include "ir/passes/translate.h"
#include "ir/passes/words.h"

namespace bc::ir {
namespace {

void run_later_passes(Routine& routine, Tuning tuning) {
  const auto run = [&](Pass pass, void (*apply)(Routine&)) {
    if (tuning.runs(pass)) apply(routine);
  };
  const auto tidy = [&] {
    run(Pass::Reuse, reuse_values);
    run(Pass::Fold, fold_constants);
    run(Pass::Jumps, shorten_jumps);
    run(Pass::Reuse, remove_dead_moves);
  };
  run(Pass::OwnLocals, own_locals);
  run(Pass::Elements, update_in_place);
  tidy();
  run(Pass::Scale, follow_scale);
  tidy();
  run(Pass::Elements, update_in_place);
  run(Pass::Peel, peel_loops);
  tidy();
}

}  // namespace

std::unique_ptr<Optimised> optimise(Plain& code, std::uint32_t start, unsigned base, Program& program,
                                    Tuning tuning) {
  // The registers that a recursive call saves still take time by the square of the length.
  constexpr std::size_t kLongestRecursive = 10 * kLongestAnalysed;
  if (code.function != nullptr && !code.calls.empty() && code.code.size() > kLongestRecursive) {
    code.heat = 0;
    return nullptr;
  }
  if (code.code.size() > kLongestAnalysed) tuning.passes &= 1U << static_cast<unsigned>(Pass::Fold);
  Routine routine(code, start, base, program);
  Optimised& result = *routine.result;
  result.optimised = &result;
  result.source = code.source;
  result.function = code.function;
  result.hidden = code.hidden;
  result.start = start;
  result.base = base;
  result.has_pairs = tuning.runs(Pass::Pairs);
  routine.steps = translate(routine, code, {}, 0, start);
  if (start == 0) {
    for (const Register parameter : code.parameters) routine.parameters.push_back(routine.fixed(parameter));
  }

  if (tuning.runs(Pass::Jumps)) shorten_jumps(routine);
  if (tuning.runs(Pass::Inline)) inline_calls(routine);
  if (code.heat < tuning.threshold(routine.steps.size())) {
    code.expected_length = routine.steps.size();
    return nullptr;
  }
  run_later_passes(routine, tuning);
  std::unique_ptr<Optimised> version = assemble(
      routine, tuning.runs(Pass::Words) ? assume_words(routine) : std::vector<Optimised::Assumption>());
  choose_forms(*version);
  return version;
}

}  // namespace bc::ir
