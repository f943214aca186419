// The texts of the rules that the machine has to test itself, and that --check foresees.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace bc {

// `is_portable` means that the program is held to another bc, so that advice may name nothing of ours.
std::string setting_out_of_range(std::string_view name, std::int64_t asked, std::int64_t given,
                                 bool is_portable);
std::string subscript_out_of_range(std::string_view array, std::size_t largest);
// `has_real_powers` means that the dialects in force have the function p.
std::string exponent_has_fraction(bool has_real_powers);
std::string void_value_used(std::string_view function);

}  // namespace bc
