#include "terminal/editor/wide_text.h"

#include <array>
#include <climits>
#include <clocale>
#include <cwchar>

namespace bc::terminal {
namespace {

// A byte that is no part of a character is kept as this plus its value. Those codes are surrogates, so no
// real character has them.
constexpr wchar_t kStrayByte = 0xDC00;

}  // namespace

void use_utf8_characters() {
  // The second is its name on macOS.
  for (const char* name : {"C.UTF-8", "UTF-8", ""}) {
    if (std::setlocale(LC_CTYPE, name) != nullptr) return;
  }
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

}  // namespace bc::terminal
