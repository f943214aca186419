#include "ir/listing.h"

#include <array>
#include <string_view>
#include <unordered_map>

#include "diagnostics/diagnostic.h"
#include "ir/numerals.h"
#include "ir/opcodes.h"

namespace bc::ir {
namespace {

void append_item(std::string& list, const std::string& item) {
  if (!list.empty()) list += ", ";
  list += item;
}

std::string quoted(std::string_view text) {
  std::string out = "\"";
  for (const char c : text) out += c == '\n' ? std::string_view("\\n") : std::string_view(&c, 1);
  return out + '"';
}

class Lister {
 public:
  Lister(const Chunk& chunk, const Program& program) : chunk_(chunk), program_(program) {
    if (chunk.optimised == nullptr) return;
    for (const Optimised::Constant& constant : chunk.optimised->constants) {
      private_names_.emplace(constant.target, "#" + abridge(constant.spelling));
    }
  }

  std::string heading() {
    if (chunk_.function == nullptr) return "block\n";
    std::string parameters;
    std::string hidden;
    for (const Register each : chunk_.parameters) append_item(parameters, name(each));
    for (const Register each : chunk_.hidden) append_item(hidden, name(each));
    return (chunk_.function->is_void ? "void function " : "function ") +
           program_.names()[chunk_.function->name] + "(" + parameters + ")" +
           (hidden.empty() ? "" : " hides " + hidden) + "\n";
  }

  std::string line(const Instruction& instruction) {
    const OpcodeFacts& facts = facts_of(instruction.op);
    std::string operands;
    for (std::size_t i = 0; i < kOperands.size(); ++i) {
      if (facts.operands[i] != '-')
        append_item(operands, operand(facts.operands[i], instruction.*kOperands[i], instruction));
    }
    if (instruction.scale != kScale) operands += " at scale " + name(instruction.scale);

    const Op single = unpaired(instruction.op);
    const std::string opcode = std::string(facts.name) + (single != general_form(single) ? ".w" : "");
    const std::string position = std::to_string(&instruction - chunk_.code.data());
    // The mark says that this and the next run as one step.
    std::string out = std::string(position.size() < 5 ? 5 - position.size() : 0, ' ') + position +
                      (single != instruction.op ? "+ " : "  ") + opcode;
    if (!operands.empty()) out.append(19 - opcode.size(), ' ').append(operands);
    return out + '\n';
  }

 private:
  // Temporaries are %0, %1 and so on, in order of appearance, and constants are #10.
  std::string name(Register r) {
    constexpr std::array<const char*, 5> kShared{"last", "seed", "%seed_is_set", "%failed_if",
                                                 "%scale_was_set"};
    const Program::RegisterUse use = program_.use(r);
    switch (use.role) {
      case Program::Role::Digit: return std::string("#").append(std::to_string(use.id));
      case Program::Role::Scale: return "scale";
      case Program::Role::Shared: return kShared[(r - kLast) / kRegisterSize];
      case Program::Role::Variable: return program_.names()[use.id];
      case Program::Role::Array: return program_.names()[use.id] + "[]";
      case Program::Role::Private: break;
    }
    std::string& known = private_names_[r];
    if (known.empty()) known.append("%").append(std::to_string(temporaries_named_++));
    return known;
  }

  std::string call(const CallSite& site) {
    std::string arguments;
    std::string saved;
    for (const Register each : site.arguments) append_item(arguments, name(each));
    for (const Register each : site.saved) append_item(saved, name(each));
    return program_.names()[site.function] + "(" + arguments + ")" +
           (saved.empty() ? "" : " saving " + saved);
  }

  std::string operand(char kind, std::uint32_t field, const Instruction& instruction) {
    constexpr std::array<const char*, 4> kSettings{"scale", "ibase", "obase", "history"};
    switch (kind) {
      case 'w':
      case 'r':
      case 'n': return name(field);
      case 'j': return "-> " + std::to_string(instruction.target() - chunk_.code.data());
      case 's': return kSettings[field];
      case 'f': return call(site_of(instruction));
      case 'd': return std::string(ShortSpelling(instruction).text());
      case 't':
        return instruction.op == Op::Number ? abridge(chunk_.text_of(instruction))
                                            : quoted(chunk_.text_of(instruction));
      default: return std::to_string(field);
    }
  }

  const Chunk& chunk_;
  const Program& program_;
  std::unordered_map<Register, std::string> private_names_;
  std::size_t temporaries_named_ = 0;
};

}  // namespace

std::string listing(const Chunk& code, const Program& program) {
  Lister lister(code, program);
  std::string out = lister.heading();
  for (const Instruction& instruction : code.code) out += lister.line(instruction);
  return out;
}

}  // namespace bc::ir
