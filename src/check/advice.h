// The traps that both --check and the hints know, and the words for them.
#pragma once

#include <string>
#include <string_view>

#include "dialect/configuration.h"
#include "syntax/ast.h"

namespace bc::check {

// How to use a built-in function, as in "pi()" or "pi() under bc -l". Empty if the dialect lacks it.
std::string offer(std::string_view call, const Configuration& configuration);

// What to type in place of a never-assigned name that other programs give a meaning, such as pi. Or nothing.
std::string usual_meaning(std::string_view name, const Configuration& configuration);

inline bool is_setting(const syntax::Node& node, syntax::SettingName which) {
  return node.is<syntax::Setting>() && node.as<syntax::Setting>()->which == which;
}
inline bool is_unary(const syntax::Node& node, syntax::UnaryOperator op) {
  return node.is<syntax::Unary>() && node.as<syntax::Unary>()->op == op;
}
// What a Binary or an Update does.
inline std::optional<syntax::Binary> operation_of(const syntax::Node& node) {
  if (const auto* update = node.as<syntax::Update>())
    return syntax::Binary{update->op, update->place, update->value};
  return node.is<syntax::Binary>() ? std::optional(*node.as<syntax::Binary>()) : std::nullopt;
}

// The length of `1.5E-3` or `1E3` at the start of the text, or 0 if it has another form.
std::size_t capital_exponent_length(std::string_view text);

// Whether a name would be a number in base sixteen if it were in upper case.
bool looks_hexadecimal(std::string_view name);
std::string in_upper_case(std::string_view text);

// For a number of several digits of which one is too large for the base. Otherwise nothing.
std::string explain_large_digit(std::string_view number, unsigned base, const Configuration& configuration);

// For `setting`=`number`, where the number was written for base ten and is read in another. Otherwise
// nothing.
std::string explain_misread_base(std::string_view setting, std::string_view number, unsigned base);

}  // namespace bc::check
