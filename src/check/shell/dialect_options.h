// Which bc takes which option.
#pragma once

#include <string_view>

#include "dialect/dialect.h"

namespace bc::check::shell {

DialectSet dialects_with_option(char letter);
// By its whole name, without the dashes.
DialectSet dialects_with_option(std::string_view name);

}  // namespace bc::check::shell
