// What bc says about itself.
#pragma once

#include <string_view>

namespace bc::cli {

inline constexpr std::string_view kVersion = "bc " BC_VERSION "\n";

inline constexpr std::string_view kUsage = R"(usage: bc [options] [file ...]
An arbitrary-precision calculator. It runs each file, then standard input.

  -l, --mathlib          load the math library, and set scale to 20
  -e, --expression=EXPR  run EXPR, and do not read standard input afterwards
  -f, --file=FILE        run FILE likewise; - is standard input
  -S, --scale=N          start with this scale
  -I, --ibase=N          start with this input base
  -O, --obase=N          start with this output base
  -z, --leading-zeroes   print 0.5, not .5
  -L, --no-line-length   do not wrap long lines
  -g, --global-stacks    restore scale, ibase and obase when a function returns
  -s, --standard         refuse everything that is not POSIX
  -w, --warn             warn of everything that is not POSIX
      --check            report every problem, and run nothing
      --fail-fast        stop at the first error, with status 1
  -c, --compile          list the compiled code, and run nothing
  -i, --interactive      let Ctrl-C stop a calculation rather than bc
  -q, --quiet            show no banner at a terminal
  -h, --help             show this text
  -v, --version          show the version

-P, -R and -r WORD are accepted and do nothing. The manual is: man bc
)";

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
