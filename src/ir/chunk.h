// A run of instructions, with all that they refer to.
#pragma once

#include <cstddef>
#include <cstring>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "ir/instruction.h"
#include "ir/watch.h"
#include "syntax/ast.h"
#include "text/source_text.h"

namespace bc::ir {

using syntax::NameId;

struct Chunk;
struct Function;
struct Optimised;
class PackedChain;

struct CallSite {
  NameId function = 0;
  bool is_statement = false;
  // The call was read before the user first defined the name.
  bool precedes_definition = false;
  // A character for each argument, in order: 'n' for a number, 'a' for an array.
  std::string shape{};
  std::vector<Register> arguments{};
  // In plain code, how many temporaries hold pending operands.
  std::uint32_t pending = 0;

  // How many calls deeper it goes: itself, and those that it was inlined in.
  std::uint32_t levels = 1;
  // The caller's temporaries that are saved until the return, since the callee may run the same code again.
  std::span<const Register> saved{};

  // What the latest call found out: a function of the user's, or else a built-in one. It holds for one
  // Program::generation().
  std::uint64_t generation = 0;
  Function* callee = nullptr;
  const void* builtin = nullptr;
  // While this equals Machine::key_ (the generation and ibase), the call goes straight to `target`.
  std::uint64_t key = 0;
  Chunk* target = nullptr;
  // The bytes of registers that a call to `target` saves on the stack.
  std::size_t saved_size = 0;
};

// A Call holds the index of its site in b, until this puts the site's address in b and c.
inline void attach_sites(std::span<Instruction> code, std::vector<CallSite>& sites) {
  for (Instruction& call : code) {
    if (call.op != Op::Call) continue;
    CallSite* const site = &sites[call.b];
    std::memcpy(reinterpret_cast<char*>(&call) + offsetof(Instruction, b), &site, sizeof(void*));
  }
}
inline CallSite& site_of(const Instruction& call) {
  CallSite* site = nullptr;
  std::memcpy(&site, reinterpret_cast<const char*>(&call) + offsetof(Instruction, b), sizeof(void*));
  return *site;
}

struct Chunk {
  std::vector<Instruction> code;
  // For each instruction, its place in the source.
  std::vector<Offset> offsets;
  const SourceText* source = nullptr;
  // Whose code it is; null for a block's.
  Function* function = nullptr;
  // This chunk again, if it is optimised.
  Optimised* optimised = nullptr;

  // Its strings and the spellings of its numbers, end to end.
  Bytes texts;
  std::vector<CallSite> calls;
  std::vector<std::shared_ptr<Watch>> watches;
  std::vector<std::shared_ptr<PackedChain>> chains;
  // Of an optimised chunk, only those that may hold a long number.
  std::vector<Register> temporaries;

  // A call saves the hidden registers, puts its arguments in the parameters, and goes to the entry. That
  // gives dynamic scope with one register a name.
  std::vector<Register> hidden;
  std::vector<Register> parameters;
  const Instruction* entry = nullptr;
  // Whether a return has more to do than to restore registers.
  bool needs_cleanup = true;

  // For an instruction with a text.
  std::string_view text_of(const Instruction& instruction) const {
    return {texts.data() + instruction.c, instruction.b};
  }
};

// Code as the optimiser leaves it. It holds for one base, and for the definitions of one generation.
struct Optimised : Chunk {
  // A call that was inlined. It has no frame, but an error's trace must still show it.
  struct InlinedCall {
    const Function* callee;
    Offset offset;
    // The inlined call that contains this one, as an index into `inlined_calls` plus 1; or 0 for none.
    std::uint32_t outer;
  };
  struct Origin {
    // The inlined call that the instruction came from, counted as `outer` is.
    std::uint32_t inlined_call;
    // For messages: the source's name for the array that the instruction uses, if any.
    NameId array;
    // The array stands in for a copy of itself, so reading past its end does not lengthen it.
    bool is_borrowed = false;
  };
  struct Constant {
    Register target;
    Value value;
    std::string spelling;
  };
  // A register that the word forms take to hold an integer word, until it is seen not to.
  struct Assumption {
    Register subject;
    bool holds;
  };

  // Where it takes over from the plain code: just after a Loop, or else at 0 for a call.
  std::uint32_t start = 0;
  unsigned base = 0;
  std::vector<Origin> origins;
  std::vector<InlinedCall> inlined_calls;
  std::vector<Constant> constants;
  // Its constants and temporaries lie side by side.
  Register first_register = 0;
  std::uint32_t register_count = 0;
  // What the `saved` of each call site refers to.
  std::vector<std::vector<Register>> saved_lists;
  // In the order of their registers.
  std::vector<Assumption> assumptions;
  unsigned failed_assumptions = 0;
  bool has_pairs = true;
  // Whether it has local arrays, or settings to restore.
  bool always_needs_cleanup = false;
  std::vector<Register> all_temporaries;
};

// Code as lowering leaves it, which runs until it is hot.
struct Plain : Chunk {
  // About how many of its instructions have run since it was last optimised, or found hot.
  std::uint64_t heat = 0;
  // Below this heat the code need not ask whether there is, or should be, a version for it.
  std::uint64_t next_review = 0;
  // Its length with its calls inlined, once the optimiser has found that too long for its heat; else 0.
  std::size_t expected_length = 0;
  std::vector<std::unique_ptr<Optimised>> versions;
  // The Program::generation() that the heat and the versions belong to.
  std::uint64_t generation = 0;
};

struct Function : Plain {
  NameId name = 0;
  bool is_void = false;
  // Parameters first, then autos.
  std::vector<syntax::Local> locals;
  // Of the parameters, as in CallSite.
  std::string shape;
  SourceText text;
};

}  // namespace bc::ir
