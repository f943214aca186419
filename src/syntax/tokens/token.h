// A token, and sets of the kinds that grammar/parser.y declares.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>

#include "text/source_text.h"

namespace bc::syntax {

struct Token {
  Offset start = 0;
  // A name's number, the length of a number or a string, or which operator or setting it is.
  std::uint32_t value = 0;
  Offset end = 0;
  // TOKEN_YYEOF, which is 0, also stands for no token at all.
  int kind = 0;

  bool touches(const Token& next) const { return end == next.start; }
};

// Added to the length of a number that may hold more than decimal digits and a point.
inline constexpr std::uint32_t kUnusualNumber = std::uint32_t{1} << 31;

class TokenSet {
 public:
  constexpr TokenSet(std::initializer_list<int> kinds) { add(kinds); }
  constexpr TokenSet with(std::initializer_list<int> kinds) const { return TokenSet(*this).add(kinds); }
  constexpr bool has(int kind) const { return members_[static_cast<unsigned>(kind)]; }

 private:
  constexpr TokenSet& add(std::initializer_list<int> kinds) {
    for (const int kind : kinds) members_[kind] = true;
    return *this;
  }

  // Indexed by kind. If the kinds outgrow it, the constexpr sets fail to compile.
  std::array<bool, 80> members_{};
};

}  // namespace bc::syntax
