// The share of CPU time that Linux's control groups allow this process.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

namespace bc::platform {

// In CPUs, rounded up: the least of the process's own group and those above it, under version 1 or 2.
// Nothing if there is no limit, as on any other system. `root` is put before every path.
std::optional<std::size_t> cpu_quota(const std::string& root);

}  // namespace bc::platform
