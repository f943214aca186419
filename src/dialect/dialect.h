// The other bcs that a program can be held to.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace bc {

enum class Dialect : std::uint8_t { Posix, Gnu, Bsd, Busybox };

// Dialects overlap and do not nest, so each construct and each function has a set of them.
class DialectSet {
 public:
  constexpr DialectSet(std::initializer_list<Dialect> dialects) {
    for (const Dialect dialect : dialects) add(dialect);
  }
  constexpr void add(Dialect dialect) { bits_ |= bit(dialect); }
  constexpr bool has(Dialect dialect) const { return (bits_ & bit(dialect)) != 0; }
  constexpr bool empty() const { return bits_ == 0; }
  constexpr DialectSet without(DialectSet others) const {
    others.bits_ = bits_ & ~others.bits_;
    return others;
  }
  constexpr bool operator==(const DialectSet&) const = default;

 private:
  static constexpr std::uint8_t bit(Dialect dialect) { return 1U << static_cast<unsigned>(dialect); }

  std::uint8_t bits_ = 0;
};

inline constexpr DialectSet kEveryDialect{Dialect::Posix, Dialect::Gnu, Dialect::Bsd, Dialect::Busybox};
inline constexpr DialectSet kAllButPosix{Dialect::Gnu, Dialect::Bsd, Dialect::Busybox};
inline constexpr DialectSet kPosixOnly{Dialect::Posix};
inline constexpr DialectSet kGnuOnly{Dialect::Gnu};
inline constexpr DialectSet kBsdOnly{Dialect::Bsd};
inline constexpr DialectSet kBusyboxOnly{Dialect::Busybox};
inline constexpr DialectSet kNoDialect = std::initializer_list<Dialect>{};

// As in "is not in POSIX or GNU bc".
std::string name_of(DialectSet dialects);
// From the word that --std takes.
std::optional<Dialect> dialect_named(std::string_view word);

// What happens to a construct that a dialect lacks.
enum class ExtensionPolicy : std::uint8_t { Allow, Warn, Refuse };

// Whether BSD bc keeps this word for one of its functions or statements, where GNU bc does not.
bool is_reserved_by_bsd(std::string_view word);

// Whether GNU bc keeps this word, where BSD bc and BusyBox bc do not.
bool is_reserved_by_gnu(std::string_view word);

// The reserved words that -r has made ordinary names.
class FreedWords {
 public:
  // Any word that cannot be freed is passed over.
  void add(std::string_view word) { bits_ |= bit(word); }
  bool has(std::string_view word) const { return bits_ != 0 && (bits_ & bit(word)) != 0; }

 private:
  static std::uint32_t bit(std::string_view word);

  std::uint32_t bits_ = 0;
};

// The language that a program is read in: the dialects that it is held to, and the words that it has freed.
struct Standard {
  DialectSet dialects = kNoDialect;
  ExtensionPolicy policy = ExtensionPolicy::Allow;
  FreedWords freed_words{};

  bool enforces(Dialect wanted) const { return policy == ExtensionPolicy::Refuse && dialects.has(wanted); }
  // These three are about a thing that only the dialects in `having` have.
  DialectSet lacking(DialectSet having) const { return dialects.without(having); }
  bool objects_to(DialectSet having) const { return !lacking(having).empty(); }
  bool refuses(DialectSet having) const { return policy == ExtensionPolicy::Refuse && objects_to(having); }
};

}  // namespace bc
