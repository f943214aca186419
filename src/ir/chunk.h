// The code of one execution block or one function.
#pragma once

#include <array>
#include <cstddef>
#include <cstring>
#include <string>
#include <unordered_map>
#include <vector>

#include "ir/instruction.h"
#include "syntax/ast.h"
#include "syntax/names.h"
#include "text/source_text.h"

namespace bc::ir {

using syntax::NameId;

// A number in a loop or a function. Its register is filled once, and again only if the base changes.
struct Constant {
  // It has four registers: its value, its reciprocal, and the same two in the base that was used before.
  static constexpr std::uint32_t kRegisters = 4;
  static constexpr Register kToReciprocal = kRegisterSize;
  static constexpr Register kToFormer = 2 * kRegisterSize;

  Register target;
  Offset offset;
  std::uint32_t length;
  bool is_negated;
};

// A place where the host is shown a node's operands, the first time that it is reached. Like a debugger's
// breakpoint it stands in for an instruction, so a loop pays for it once.
struct Watch {
  std::uint32_t position;
  syntax::NodeId node;
  Register left;
  Register right;
  Op replaced;
};

// Blocks, functions that make calls and those that make none each share a set of temporaries. So a call
// has to save them only from one of the second kind to another. Nothing else can see the locals of a leaf,
// which makes no calls, so they too are in a pool, and hide no variable.
enum class Pool : std::uint8_t { Block, Caller, Leaf, LeafLocal };
inline constexpr std::array kPools{Pool::Block, Pool::Caller, Pool::Leaf, Pool::LeafLocal};

struct Chunk;
struct Function;

// A register of the callee's, and what it starts with.
struct Binding {
  Register target;
  Register source;
};

// What the first call from a site finds out. It holds for as long as Program::generation() is the same.
struct Link {
  std::uint64_t generation = 0;
  // The same if the call needs nothing but its bindings, made one by one in order.
  std::uint64_t plain_generation = 0;
  // The callee's parameters and autos, and the caller's live temporaries.
  std::vector<Binding> bindings;
  // How many of their registers are saved until the return: all, or for a leaf none.
  std::size_t saved = 0;
  const Instruction* call = nullptr;
  const Instruction* entry = nullptr;
  Register result = 0;
  // If that register is saved, how far it then lies below the frame; otherwise 0.
  std::size_t result_depth = 0;
  Chunk* caller = nullptr;
  // Either the user's function or the machine's built-in one.
  Function* callee = nullptr;
  const void* builtin = nullptr;
  bool is_void = false;
  // What else the return has to restore.
  bool hides_arrays = false;
  bool hides_more = false;
};

// Scalars and arrays are kept apart so that a call without arrays never looks at them.
// The shape has a character for each argument or parameter, in order: 'n' for a number, 'a' for an array.
struct CallSite {
  NameId function = 0;
  bool is_statement = false;
  // How many temporaries hold pending operands.
  std::uint32_t live_temporaries = 0;
  std::vector<Register> scalars;
  std::vector<NameId> arrays;
  std::string shape;
  // The call was read before the user first defined the name.
  bool precedes_definition = false;
  Link link;
};

// A Call holds the address of its site in b and c.
inline void attach_site(Instruction& call, CallSite* site) {
  std::memcpy(reinterpret_cast<char*>(&call) + offsetof(Instruction, b), &site, sizeof(void*));
}
inline CallSite& site_of(const Instruction& call) {
  CallSite* site = nullptr;
  std::memcpy(&site, reinterpret_cast<const char*>(&call) + offsetof(Instruction, b), sizeof(void*));
  return *site;
}

struct Chunk {
  std::vector<Instruction> code;
  // For each instruction, its place in `text`.
  std::vector<Offset> offsets;
  const SourceText* text = nullptr;
  std::vector<Constant> constants;
  std::vector<CallSite> calls;
  std::vector<std::string> strings;
  // In order of position.
  std::vector<Watch> watches;
  // The base in which the constants' registers were filled, and the one before it; 0 for none.
  unsigned constants_base = 0;
  unsigned former_base = 0;
  Pool pool = Pool::Block;
};

struct Function : Chunk {
  struct LocalArray {
    NameId name;
    bool by_reference;
  };

  NameId name = 0;
  bool is_void = false;
  // Parameters first, then autos.
  std::vector<Register> scalars;
  // The same by name.
  std::unordered_map<NameId, Register> locals;
  std::vector<LocalArray> arrays;
  std::string shape;
  SourceText source;
};

}  // namespace bc::ir
