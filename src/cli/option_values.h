// The options whose values have to be read and checked. A bad value becomes the draft's mistake.
#pragma once

#include <string_view>
#include <vector>

#include "cli/option_table.h"

namespace bc::cli {

// The items of a list with commas between them.
std::vector<std::string_view> list_items(std::string_view list);

void set_scale(Draft& draft, std::string_view text);
void set_ibase(Draft& draft, std::string_view text);
void set_obase(Draft& draft, std::string_view text);
void set_rounding(Draft& draft, std::string_view text);
void set_dialects(Draft& draft, std::string_view list);
void set_seed(Draft& draft, std::string_view text);
// From NAME=NUMBER.
void set_variable(Draft& draft, std::string_view assignment);

// How far scale starts beyond the places that --round prints.
inline constexpr std::size_t kRoundingGuard = 20;

}  // namespace bc::cli
