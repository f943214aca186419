#include "cli/terminal/wide_text.h"

#include <array>
#include <climits>
#include <clocale>
#include <cwchar>

namespace bc::cli {
namespace {

// A stray byte stands as this plus its value. These are surrogates, which no character is.
constexpr wchar_t kStrayByte = 0xDC00;
constexpr std::size_t kTabWidth = 8;

}  // namespace

void use_utf8_characters() {
  if (std::setlocale(LC_CTYPE, "C.UTF-8") == nullptr) std::setlocale(LC_CTYPE, "");
}

std::wstring widen(std::string_view bytes) {
  std::wstring text;
  while (!bytes.empty()) {
    std::mbstate_t state{};
    wchar_t character = 0;
    std::size_t length = std::mbrtowc(&character, bytes.data(), bytes.size(), &state);
    if (length > bytes.size()) character = kStrayByte + static_cast<unsigned char>(bytes[0]);
    if (length > bytes.size() || length == 0) length = 1;
    text += character;
    bytes.remove_prefix(length);
  }
  return text;
}

std::string narrow(std::wstring_view text) {
  std::string bytes;
  for (const wchar_t character : text) {
    std::mbstate_t state{};
    std::array<char, MB_LEN_MAX> encoded{};
    if (character >= kStrayByte && character <= kStrayByte + UCHAR_MAX) {
      bytes += static_cast<char>(character - kStrayByte);
    } else if (const auto length = std::wcrtomb(encoded.data(), character, &state); length <= MB_LEN_MAX) {
      bytes.append(encoded.data(), length);
    }
  }
  return bytes;
}

std::size_t display_width(std::wstring_view text) {
  std::size_t width = 0;
  for (const wchar_t character : text) {
    if (character == L'\t') {
      width += kTabWidth - width % kTabWidth;
    } else if (const int cells = wcwidth(character); cells >= 0) {
      width += cells;
    } else {
      width += std::string_view(character <= UCHAR_MAX ? "^A" : "\\U+DC80").size();
    }
  }
  return width;
}

}  // namespace bc::cli
