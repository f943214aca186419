#include "ir/listing.h"

#include <array>
#include <string_view>
#include <unordered_map>

#include "diagnostics/diagnostic.h"

namespace bc::ir {
namespace {

struct Format {
  std::string_view name;
  std::string_view operands;
};

// In the order of their opcodes, which follow those of single instructions.
constexpr std::array kFirstOfPair{
#define BC_FIRST(first, second) Op::first,
    BC_PAIRS(BC_FIRST)
#undef BC_FIRST
};

constexpr std::array kFormats{
#define BC_FORMAT(name, operands) Format{#name, operands},
    BC_OPCODES(BC_FORMAT)
#undef BC_FORMAT
};

constexpr std::array<std::string_view, 4> kSettings{"scale", "ibase", "obase", "history"};

void append_item(std::string& list, const std::string& item) {
  if (!list.empty()) list += ", ";
  list += item;
}

class Lister {
 public:
  Lister(const Chunk& chunk, const Program& program) : chunk_(chunk), program_(program) {
    for (const Constant& constant : chunk.constants) constants_.emplace(constant.target, constant);
  }
  Lister(const Function& function, const Program& program)
      : Lister(static_cast<const Chunk&>(function), program) {
    for (const auto& [name, local] : function.locals) local_names_.emplace(local, name);
  }

  std::string instructions() const {
    std::string out;
    for (std::uint32_t at = 0; at < chunk_.code.size(); ++at) {
      const Instruction& instruction = chunk_.code[at];
      const auto op = static_cast<std::size_t>(instruction.op);
      const bool is_pair = op >= kFormats.size();
      const Format& format =
          kFormats[is_pair ? static_cast<std::size_t>(kFirstOfPair[op - kFormats.size()]) : op];
      const std::array<std::uint32_t, 4> fields{instruction.a, instruction.b, instruction.c, 0};
      std::string operands;
      for (std::size_t i = 0; i < 3; ++i) {
        if (format.operands[i] != '-')
          append_item(operands, operand(format.operands[i], fields[i], fields[i + 1], at));
      }
      const std::string position = std::to_string(at);
      out.append(position.size() < 5 ? 5 - position.size() : 0, ' ').append(position);
      // The mark says that this and the next run as one step.
      out.append(is_pair ? "+ " : "  ");
      out.append(format.name);
      if (!operands.empty()) out.append(17 - format.name.size(), ' ').append(operands);
      out += '\n';
    }
    return out;
  }

  // Temporaries are %0, %1 and so on, a leaf's local is %x, and constants are #10.
  std::string register_name(Register r) const {
    const Program::RegisterUse use = program_.use(r);
    switch (use.role) {
      case Program::Role::Digit: return {'#', "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[use.id]};
      case Program::Role::Last: return "last";
      case Program::Role::SeedIsSet: return "%seed_is_set";
      case Program::Role::FailedIf: return "%failed_if";
      case Program::Role::Variable: return program_.names()[use.id];
      case Program::Role::LeafLocal: return "%" + program_.names()[local_names_.at(r)];
      case Program::Role::Temporary: return std::string("%").append(std::to_string(use.id));
      case Program::Role::Constant: break;
    }
    const Constant& constant = constants_.at(r);
    return std::string(constant.is_negated ? "#-" : "#").append(source(constant.offset, constant.length));
  }

 private:
  std::string source(Offset offset, std::uint32_t length) const {
    return abridge(chunk_.text->slice(offset, length));
  }

  std::string call(const CallSite& site) const {
    std::string arguments;
    auto scalar = site.scalars.begin();
    auto array = site.arrays.begin();
    for (const char kind : site.shape) {
      append_item(arguments, kind == 'n' ? register_name(*scalar++) : program_.names()[*array++] + "[]");
    }
    return program_.names()[site.function] + "(" + arguments + ")";
  }

  static std::string quoted(std::string_view text) {
    std::string out = "\"";
    for (const char c : text) out += c == '\n' ? std::string_view("\\n") : std::string_view(&c, 1);
    return out + '"';
  }

  std::string operand(char kind, std::uint32_t field, std::uint32_t next, std::uint32_t position) const {
    switch (kind) {
      case 'r': return register_name(field);
      case 'n': return program_.names()[field] + "[]";
      case 'j':
        return "-> " + std::to_string(position +
                                      static_cast<std::int32_t>(field) / std::int64_t{sizeof(Instruction)});
      case 's': return std::string(kSettings[field]);
      case 't': return quoted(chunk_.strings[field]);
      case 'f': return call(site_of(chunk_.code[position]));
      case 'x': return source(field, next);
      default: return std::to_string(field);
    }
  }

  const Chunk& chunk_;
  const Program& program_;
  std::unordered_map<Register, Constant> constants_;
  std::unordered_map<Register, NameId> local_names_;
};

}  // namespace

std::string list_block(const Chunk& block, const Program& program) {
  const bool is_empty = block.code.size() == 1;
  return is_empty ? "" : "block\n" + Lister(block, program).instructions();
}

std::string list_function(const Function& function, const Program& program) {
  const Lister lister(function, program);
  auto scalar = function.scalars.begin();
  auto array = function.arrays.begin();
  const auto next_array = [&] {
    const Function::LocalArray& local = *array++;
    return (local.by_reference ? "*" : "") + program.names()[local.name] + "[]";
  };
  std::string parameters;
  for (const char kind : function.shape) {
    append_item(parameters, kind == 'n' ? lister.register_name(*scalar++) : next_array());
  }
  std::string autos;
  while (scalar != function.scalars.end()) append_item(autos, lister.register_name(*scalar++));
  while (array != function.arrays.end()) append_item(autos, next_array());
  return (function.is_void ? "void function " : "function ") + program.names()[function.name] + "(" +
         parameters + ")" + (autos.empty() ? "" : " auto " + autos) + "\n" + lister.instructions();
}

}  // namespace bc::ir
