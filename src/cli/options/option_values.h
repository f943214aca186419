// The options whose values have to be read and checked. A bad value becomes the options' mistake.
#pragma once

#include <string_view>
#include <vector>

#include "cli/options/option_table.h"

namespace bc::cli {

// The items of a list with commas between them.
std::vector<std::string_view> list_items(std::string_view list);

void set_scale(OptionsSoFar& options, std::string_view text);
void set_ibase(OptionsSoFar& options, std::string_view text);
void set_obase(OptionsSoFar& options, std::string_view text);
void set_rounding(OptionsSoFar& options, std::string_view text);
void set_format(OptionsSoFar& options, std::string_view text);
void set_dialects(OptionsSoFar& options, std::string_view list);
void enable_rules(OptionsSoFar& options, std::string_view list);
void allow_rules(OptionsSoFar& options, std::string_view list);
void set_seed(OptionsSoFar& options, std::string_view text);
// From NAME=NUMBER.
void set_variable(OptionsSoFar& options, std::string_view assignment);

// Once all options are read: the scale that they ask for together.
void settle_scale(OptionsSoFar& options);

}  // namespace bc::cli
