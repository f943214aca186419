// The variables that steer arithmetic and printing, and the choices made at start-up.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "diagnostics/rule.h"
#include "dialect/dialect.h"

namespace bc {

inline constexpr std::int64_t kMaxScale = 2147483647;
inline constexpr std::int64_t kMaxIbase = 36;
inline constexpr std::int64_t kMaxObase = 2147483647;
inline constexpr std::size_t kDefaultLineLength = 70;

struct Settings {
  std::size_t scale = 0;
  unsigned ibase = 10;
  unsigned obase = 10;
};

struct Configuration {
  Settings initial;
  Standard standard;
  // With the backslash and the newline; 0 for no wrapping.
  std::size_t line_length = kDefaultLineLength;
  bool math_library = false;
  bool leading_zero = false;
  bool global_stacks = false;
  // Otherwise a digit too large for the base keeps its face value.
  bool clamps_digits = true;
  // --strict: a doubtful number is an error.
  bool is_strict = false;
  RuleChoice rules;
  // How numbers are printed: --round, --trim, --format and --test.
  std::optional<std::size_t> rounded_places;
  bool trims_zeros = false;
  std::optional<std::string> format;
  bool prints_values = true;
  // Only --round or --format raised the starting scale above 0.
  bool scale_is_for_printing = false;

  // Whose meaning a run takes where the dialects differ. In a list, POSIX's wins, and then GNU's.
  bool is_posix() const { return standard.enforces(Dialect::Posix); }
  bool is_bsd() const { return standard.dialects == kBsdOnly; }
  // A program that starts in scientific notation must be able to save obase and restore it.
  std::int64_t least_obase() const { return is_bsd() || initial.obase < 2 ? 0 : 2; }
};

}  // namespace bc
