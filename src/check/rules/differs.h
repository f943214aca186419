// The rule `differs` has one test for each way in which another bc reads a program otherwise.
#pragma once

#include <span>

#include "check/test.h"

namespace bc::check::rules {

using Difference = Test (*)(const Site& site);

// Those that BusyBox bc alone has.
std::span<const Difference> busybox_differences();

}  // namespace bc::check::rules
