// Text put together from pieces of a shell script, with the way back from each byte to its place there.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/source_text.h"

namespace bc::check::shell {

// Stands for text that only running the script would give. No script holds this byte.
inline constexpr char kExpansion = '\0';

class MappedText {
 public:
  const std::string& bytes() const { return bytes_; }
  std::size_t size() const { return bytes_.size(); }
  bool has_expansion() const { return bytes_.find(kExpansion) != std::string::npos; }
  // The offset in the script of the byte at `position`. The text must not be empty.
  Offset origin(std::size_t position) const;

  // For bytes that lie in a row in the script, from `origin` on.
  void append(std::string_view bytes, Offset origin);
  void append(char byte, Offset origin) { append({&byte, 1}, origin); }
  void append(const MappedText& other, std::size_t position = 0, std::size_t count = std::string::npos);
  // For a byte that the shell adds, such as the newline after an echo. It is placed after the last one.
  void push_back(char byte) { append(byte, bytes_.empty() ? 0 : origin(size() - 1) + 1); }
  void truncate(std::size_t size);

 private:
  // Bytes that lie in a row in the script too.
  struct Run {
    Offset position;
    Offset origin;
  };

  std::vector<Run>::const_iterator run_at(std::size_t position) const;

  std::string bytes_;
  std::vector<Run> runs_;
};

}  // namespace bc::check::shell
