// The other bcs that a program can be held to.
#pragma once

#include <cstdint>

namespace bc::syntax {

enum class Dialect : std::uint8_t { Posix, Gnu, Bsd };

// What happens to a construct that the dialect lacks.
enum class ExtensionPolicy : std::uint8_t { Allow, Warn, Refuse };

struct Standard {
  Dialect dialect = Dialect::Posix;
  ExtensionPolicy policy = ExtensionPolicy::Allow;

  bool enforces(Dialect wanted) const { return policy == ExtensionPolicy::Refuse && dialect == wanted; }
};

}  // namespace bc::syntax
