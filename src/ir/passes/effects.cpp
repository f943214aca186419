#include "ir/passes/effects.h"

#include <unordered_set>

#include "ir/opcodes.h"

namespace bc::ir {
namespace {

// It keeps the summaries of a large program from taking quadratic time.
constexpr std::size_t kMostInstructionsRead = 20'000;

template <typename T>
void sort_and_drop_repeats(std::vector<T>& items) {
  std::ranges::sort(items);
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

class Summariser {
 public:
  Summariser(const Chunk& root, const Program& program)
      : root_(root), program_(program), hidden_by_root_(root.hidden) {
    std::ranges::sort(hidden_by_root_);
    reach(root);
  }

  Effects summarise(std::size_t first) {
    std::size_t instructions_read = 0;
    while (!pending_.empty()) {
      const Chunk& code = *pending_.back();
      pending_.pop_back();
      instructions_read += code.code.size();
      if (instructions_read > kMostInstructionsRead) return Effects::unknown();
      hidden_ = code.hidden;
      std::ranges::sort(hidden_);
      for (const Instruction& instruction : std::span(code.code).subspan(&code == &root_ ? first : 0)) {
        if (instruction.op == Op::RunChain) return Effects::unknown();
        read(instruction);
      }
    }
    sort_and_drop_repeats(effects_.used);
    sort_and_drop_repeats(effects_.written);
    std::ranges::sort(effects_.reached);
    return std::move(effects_);
  }

 private:
  void reach(const Chunk& code) {
    if (!seen_.insert(&code).second) return;
    pending_.push_back(&code);
    if (code.function != nullptr) effects_.reached.push_back(code.function);
  }

  void read(const Instruction& instruction) {
    for_each_input(instruction, [&](Register input) { note(effects_.used, input); });
    if (has_result(instruction.op)) {
      note(effects_.used, instruction.a);
      note(effects_.written, instruction.a);
    }
    if (has_trait(instruction.op, kWritesArray)) effects_.writes_arrays = true;
    if (instruction.op == Op::ArrayLength) effects_.measures_arrays = true;
    if (instruction.op == Op::StoreSetting) note_setting(static_cast<syntax::SettingName>(instruction.b));
    if (instruction.op != Op::Call) return;
    const CallSite& site = site_of(instruction);
    for (const Register argument : site.arguments) note(effects_.used, argument);
    if (const Function* const callee = program_.callee(site)) {
      reach(*callee);
    } else if (site.shape.find('a') != std::string::npos) {
      effects_.writes_arrays = effects_.measures_arrays = true;
    }
  }

  void note(std::vector<Register>& list, Register r) const {
    const Program::Role role = program_.use(r).role;
    const bool is_named = role == Program::Role::Variable || role == Program::Role::Array;
    if (is_named && !std::ranges::binary_search(hidden_, r) &&
        !std::ranges::binary_search(hidden_by_root_, r)) {
      list.push_back(r);
    }
  }

  void note_setting(syntax::SettingName which) {
    effects_.stores_scale = effects_.stores_scale || which == syntax::SettingName::Scale;
    effects_.stores_ibase = effects_.stores_ibase || which == syntax::SettingName::Ibase;
    effects_.stores_obase = effects_.stores_obase || which == syntax::SettingName::Obase;
  }

  const Chunk& root_;
  const Program& program_;
  // Whatever the root's callees do with these names, they do to its locals.
  std::vector<Register> hidden_by_root_;
  // The registers hidden by the chunk that is being read.
  std::vector<Register> hidden_;
  std::unordered_set<const Chunk*> seen_;
  std::vector<const Chunk*> pending_;
  Effects effects_;
};

}  // namespace

Effects effects_of(const Chunk& code, const Program& program, std::size_t first) {
  return Summariser(code, program).summarise(first);
}

}  // namespace bc::ir
