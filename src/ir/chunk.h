// The code of one execution block or one function.
#pragma once

#include <string>
#include <vector>

#include "ir/instruction.h"
#include "syntax/ast.h"
#include "syntax/names.h"
#include "syntax/source_text.h"

namespace bc::ir {

using syntax::NameId;

// A number in a loop or a function. Its register is filled once, and again only if the base changes.
struct Constant {
  Register target;
  syntax::Offset offset;
  std::uint32_t length;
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

struct Function;

// Scalars and arrays are kept apart so that a call without arrays never looks at them.
// The shape has a character for each argument or parameter, in order: 'n' for a number, 'a' for an array.
struct CallSite {
  NameId function = 0;
  bool is_statement = false;
  // Temporaries are shared by all code, so the call saves those that hold pending operands.
  std::uint32_t live_temporaries = 0;
  std::vector<Register> scalars;
  std::vector<NameId> arrays;
  std::string shape;
  // The call was read before the user first defined the name.
  bool precedes_definition = false;

  // Filled by a call that has found its function and checked the arguments. They hold for as long as
  // Program::generation() is the same.
  std::uint64_t generation = 0;
  Function* callee = nullptr;
  // The callee's scalars and the live temporaries.
  std::uint32_t saved_values = 0;
};

struct Chunk {
  std::vector<Instruction> code;
  // For each instruction, its place in `text`.
  std::vector<syntax::Offset> offsets;
  const syntax::SourceText* text = nullptr;
  std::vector<Constant> constants;
  std::vector<CallSite> calls;
  std::vector<std::string> strings;
  // In order of position.
  std::vector<Watch> watches;
  // The base in which the constants' registers were filled; 0 before the first run.
  unsigned constants_base = 0;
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
  std::vector<LocalArray> arrays;
  std::string shape;
  syntax::SourceText source;
};

}  // namespace bc::ir
