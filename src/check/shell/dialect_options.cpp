#include "check/shell/dialect_options.h"

#include <string>

namespace bc::check::shell {
namespace {

struct DialectOptions {
  Dialect dialect;
  std::string_view letters;
  // Each between spaces.
  std::string_view names;
};

constexpr DialectOptions kOptions[] = {
    {Dialect::Posix, "l", ""},
    {Dialect::Gnu, "chilqsvw", " compile help interactive mathlib quiet standard version warn "},
    {Dialect::Busybox, "ilqsvw", " help interactive mathlib quiet standard version warn "},
    {Dialect::Bsd, "cefghilqrsvwzCEILOPRSV",
     " digit-clamp expression file global-stacks help ibase interactive leading-zeroes mathlib no-digit-clamp"
     " no-line-length no-prompt no-read-prompt obase quiet redefine scale seed standard version warn "},
};

DialectSet dialects_listing(std::string_view DialectOptions::*list, std::string_view item) {
  DialectSet dialects = kNoDialect;
  for (const DialectOptions& row : kOptions) {
    if ((row.*list).find(item) != std::string_view::npos) dialects.add(row.dialect);
  }
  return dialects;
}

}  // namespace

DialectSet dialects_with_option(char letter) {
  return dialects_listing(&DialectOptions::letters, {&letter, 1});
}

DialectSet dialects_with_option(std::string_view name) {
  return dialects_listing(&DialectOptions::names, std::string(" ").append(name).append(" "));
}

}  // namespace bc::check::shell
