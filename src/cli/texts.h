// What bc says about itself.
#pragma once

#include <string_view>

namespace bc::cli {

inline constexpr std::string_view kVersion = "bc " BC_VERSION "\n";

inline constexpr std::string_view kBlockTooLarge =
    "Out of memory: this part of the program is too large to read, and is skipped";

// Scripts read these lines, so they are GNU bc's, even though names have no limit here.
inline constexpr std::string_view kLimits = R"(BC_BASE_MAX     = 2147483647
BC_DIM_MAX      = 16777215
BC_SCALE_MAX    = 2147483647
BC_STRING_MAX   = 2147483647
MAX Exponent    = 9223372036854775807
Number of vars  = 32767
)";

inline constexpr std::string_view kWarranty =
    "bc " BC_VERSION R"( comes as it is, with no warranty of any kind, as far as the law allows.
Its authors are not liable for what comes of using it.
)";

}  // namespace bc::cli
