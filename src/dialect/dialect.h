// The other bcs that a program can be held to.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace bc {

enum class Dialect : std::uint8_t { Posix, Gnu, Bsd };

// The dialects that have a construct or a function. They overlap and do not nest.
class DialectSet {
 public:
  constexpr DialectSet(std::initializer_list<Dialect> dialects) {
    for (const Dialect dialect : dialects) bits_ |= bit(dialect);
  }
  constexpr bool has(Dialect dialect) const { return (bits_ & bit(dialect)) != 0; }

 private:
  static constexpr std::uint8_t bit(Dialect dialect) { return 1U << static_cast<unsigned>(dialect); }

  std::uint8_t bits_ = 0;
};

inline constexpr DialectSet kEveryDialect{Dialect::Posix, Dialect::Gnu, Dialect::Bsd};
inline constexpr DialectSet kGnuAndBsd{Dialect::Gnu, Dialect::Bsd};
inline constexpr DialectSet kGnuOnly{Dialect::Gnu};
inline constexpr DialectSet kBsdOnly{Dialect::Bsd};
inline constexpr DialectSet kNoDialect = std::initializer_list<Dialect>{};

// As in "is not in POSIX".
constexpr std::string_view name_of(Dialect dialect) {
  return dialect == Dialect::Posix ? "POSIX" : dialect == Dialect::Gnu ? "GNU bc" : "BSD bc";
}

// What happens to a construct that the dialect lacks.
enum class ExtensionPolicy : std::uint8_t { Allow, Warn, Refuse };

struct Standard {
  Dialect dialect = Dialect::Posix;
  ExtensionPolicy policy = ExtensionPolicy::Allow;

  bool enforces(Dialect wanted) const { return policy == ExtensionPolicy::Refuse && dialect == wanted; }
  // Whether a thing that only these dialects have draws a warning or is refused.
  bool objects_to(DialectSet having) const {
    return policy != ExtensionPolicy::Allow && !having.has(dialect);
  }
  bool refuses(DialectSet having) const { return policy == ExtensionPolicy::Refuse && !having.has(dialect); }
};

}  // namespace bc
