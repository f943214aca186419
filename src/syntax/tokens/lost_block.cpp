#include "syntax/tokens/lost_block.h"

#include <algorithm>

#include "syntax/tokens/token_kinds.h"

namespace bc::syntax {

void LostBlock::pass(std::string_view text) {
  while (!text.empty()) {
    if (size_ == kWindowSize) {
      // The window must not end inside a comment's mark or a continuation.
      const std::size_t last = std::string_view(window_.data(), size_).find_last_not_of("/*\\\r");
      scan_window(last == std::string_view::npos ? size_ : last + 1);
    }
    const std::size_t count = text.copy(&window_[size_], kWindowSize - size_);
    size_ += count;
    text.remove_prefix(count);
  }
}

bool LostBlock::goes_on() {
  scan_window(size_);
  return open_braces_ > 0 || is_continued_ || scanner_.context() != Scanner::Context::Code;
}

// Scans the first `count` bytes, and keeps the others.
void LostBlock::scan_window(std::size_t count) {
  auto scanned = window_;
  scanner_.open({scanned.data(), count}, 0);
  for (Token token; (token = scanner_.next()).kind != TOKEN_END_OF_TEXT;) {
    if (token.kind == TOKEN_OPEN_BRACE) ++open_braces_;
    if (token.kind == TOKEN_CLOSE_BRACE) --open_braces_;
    is_continued_ = token.kind == TOKEN_CONTINUATION || token.kind == TOKEN_CUT_NUMBER;
  }
  std::shift_left(window_.begin(), window_.begin() + size_, static_cast<std::ptrdiff_t>(count));
  size_ -= count;
}

}  // namespace bc::syntax
