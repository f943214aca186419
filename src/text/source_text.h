// The text of the block being read, and the way from an offset in it to a file, line and column.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "text/growing_array.h"

namespace bc {

using Offset = std::uint32_t;
using Bytes = GrowingArray<char>;

inline std::string_view view(const Bytes& bytes) {
  return {bytes.data(), bytes.size()};
}

struct TextRange {
  Offset offset;
  std::uint32_t length;
};

struct Location {
  std::string_view file;
  std::uint32_t line = 0;
  // The line up to the place, and from the place to the line's end.
  std::string_view before;
  std::string_view rest;

  std::size_t indentation() const { return std::min(before.find_first_not_of(" \t"), before.size()); }
};

class SourceText {
 public:
  // Appending to bytes() after this call adds to the new line. `file` must outlive the text.
  void start_line(Offset start, std::string_view file, std::uint32_t number) {
    lines_.push_back({start, number, file});
  }
  Bytes& bytes() { return bytes_; }
  void clear() {
    bytes_.clear();
    lines_.clear();
    block_start_ = 0;
  }
  // For a block that starts in a line of the one before it, whose text then stays.
  void start_block_at(Offset offset) { block_start_ = offset; }
  Offset block_start() const { return block_start_; }
  void release() {
    block_start_ = 0;
    bytes_.release();
    lines_.release();
  }

  Offset end() const { return origin_ + static_cast<Offset>(bytes_.size()); }
  std::string_view from(Offset offset) const { return view(bytes_).substr(offset - origin_); }
  std::string_view slice(Offset offset, std::uint32_t length) const {
    return {bytes_.data() + (offset - origin_), length};
  }
  Location locate(Offset offset) const;
  bool on_one_line(Offset a, Offset b) const { return line_index(a) == line_index(b); }

  // A copy of a part, in which offsets keep their meaning.
  SourceText excerpt(Offset first, Offset last) const;
  SourceText lines_of_block() const {
    return block_start_ == 0 ? *this : excerpt(lines_[line_index(block_start_)].start, end() - 1);
  }

 private:
  struct Line {
    Offset start;
    std::uint32_t number;
    std::string_view file;
  };

  std::size_t line_index(Offset offset) const;

  Bytes bytes_;
  GrowingArray<Line> lines_;
  Offset origin_ = 0;
  Offset block_start_ = 0;
};

}  // namespace bc
