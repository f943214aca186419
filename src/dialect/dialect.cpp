#include "dialect/dialect.h"

#include <algorithm>
#include <span>

namespace bc {
namespace {

struct DialectName {
  Dialect dialect;
  std::string_view word;
  std::string_view title;
};

constexpr DialectName kDialectNames[] = {{Dialect::Posix, "posix", "POSIX"},
                                         {Dialect::Gnu, "gnu", "GNU bc"},
                                         {Dialect::Bsd, "bsd", "BSD bc"},
                                         {Dialect::Busybox, "busybox", "BusyBox bc"}};

constexpr std::string_view kBsdWords[] = {
    "abs",       "asciify",      "divmod",      "global_stacks", "irand",    "is_number",
    "is_string", "leading_zero", "line_length", "maxibase",      "maxobase", "maxrand",
    "maxscale",  "modexp",       "rand",        "seed",          "stream"};
// The keywords beyond POSIX's that BSD bc shares with GNU bc.
constexpr std::string_view kSharedWords[] = {"continue", "else", "halt", "last", "limits", "print", "read"};

}  // namespace

bool is_reserved_by_bsd(std::string_view word) {
  return std::ranges::count(kBsdWords, word) != 0;
}

bool is_reserved_by_gnu(std::string_view word) {
  return word == "void" || word == "random" || word == "warranty";
}

std::uint32_t FreedWords::bit(std::string_view word) {
  std::uint32_t bit = 1;
  for (const auto words : {std::span<const std::string_view>(kBsdWords), {kSharedWords}}) {
    for (const std::string_view each : words) {
      if (each == word) return bit;
      bit <<= 1;
    }
  }
  return 0;
}

std::string name_of(DialectSet dialects) {
  std::string names;
  for (const DialectName& each : kDialectNames) {
    if (!dialects.has(each.dialect)) continue;
    dialects = dialects.without({each.dialect});
    names.append(names.empty() ? "" : dialects.empty() ? " or " : ", ").append(each.title);
  }
  return names;
}

std::optional<Dialect> dialect_named(std::string_view word) {
  for (const DialectName& each : kDialectNames) {
    if (each.word == word) return each.dialect;
  }
  return std::nullopt;
}

}  // namespace bc
