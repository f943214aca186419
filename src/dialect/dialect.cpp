#include "dialect/dialect.h"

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

}  // namespace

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
