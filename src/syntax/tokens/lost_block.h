// Follows a block that there was no memory to read, so that its later lines do not run by themselves.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "syntax/tokens/scanner.h"

namespace bc::syntax {

class LostBlock {
 public:
  // Takes the text of the block from its start, in pieces of any size.
  void pass(std::string_view text);
  // At the end of a line: whether the next one belongs to the block too.
  bool goes_on();

 private:
  static constexpr std::size_t kWindowSize = 256;

  void scan_window(std::size_t count);

  Scanner scanner_;
  std::array<char, kWindowSize + Scanner::kPadding> window_{};
  std::size_t size_ = 0;
  std::ptrdiff_t open_braces_ = 0;
  bool is_continued_ = false;
};

}  // namespace bc::syntax
