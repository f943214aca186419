// Lines of text from a stream of bytes, whatever its line ends and encoding.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "text/source_text.h"

namespace bc {

class ByteSource {
 public:
  virtual ~ByteSource() = default;
  // Waits for some bytes and returns how many came; none means the end.
  virtual std::size_t read(std::span<char> buffer) = 0;
  // Whether there may be more after all, as there is at a terminal after Ctrl-D has ended a read().
  virtual bool goes_on_after_end() const { return false; }
  // Whether read() would not have to wait.
  virtual bool is_ready() const { return false; }
  // Whether another bc would want its last line to end in a newline.
  virtual bool is_file() const { return true; }
};

class StringSource final : public ByteSource {
 public:
  explicit StringSource(std::string text) : text_(std::move(text)) {}
  std::size_t read(std::span<char> buffer) override;
  bool is_ready() const override { return true; }
  bool is_file() const override { return false; }

 private:
  std::string text_;
  std::size_t position_ = 0;
};

// Never waits for more than the line asked for, since a program may be driving bc line by line.
class TextReader {
 public:
  // `name` must outlive everything read from here.
  TextReader(std::string_view name, std::unique_ptr<ByteSource> source);

  // Appends the next line with its line end, which a last line gains if it lacks one. Returns where
  // the line starts, or nothing at the end of input. After std::bad_alloc the rest of the line is skipped.
  std::optional<Offset> append_line(Bytes& text) {
    // Usually the line starts a block, and lies whole in plain text that has been read.
    const bool is_usual = text.empty() && pending_is_plain_ && !inside_line_ && !line_feed_may_follow_ &&
                          data_position_ >= data_.size();
    const std::size_t end = is_usual ? pending_.find('\n') : pending_.npos;
    if (end == pending_.npos) return append_line_in_pieces(text);
    count_line();
    inside_line_ = true;
    text.append({pending_.data(), end + 1});
    pending_.remove_prefix(end + 1);
    inside_line_ = false;
    return 0;
  }
  // Hands on, in pieces, the rest of a line that append_line() failed in, or else the next line. Needs no
  // memory. Returns false at the end of input.
  bool pass_line(const std::function<void(std::string_view)>& receive);
  bool is_inside_line() const { return inside_line_; }

  // The line that starts this many bytes into what is yet to be read. Empty at the end of input, and if the
  // line would have to be waited for.
  std::string_view line_ahead(std::size_t distance);
  // Whether append_line() may have to wait.
  bool may_wait() const;

  // For read(): what is left of the current line, or else the next one; empty at the end of input.
  // What read() does not consume is program text again.
  std::string_view peek_data();
  // The same, but a new line is left as it was written, since it may be program text.
  std::string_view peek_line();
  void consume_data(std::size_t count) { data_position_ += count; }

  // Whether a no-break or thin space in the line of peek_data() was made a plain one.
  bool data_has_typeset_space() const { return data_has_typeset_space_; }

  // How many bytes the source has given beyond the last line that was used, as program or as data.
  std::size_t unused_bytes() const;

  std::string_view name() const { return name_; }
  std::uint32_t line_number() const { return line_number_; }
  // If true, the latest line is all ASCII.
  bool line_is_ascii() const { return line_is_ascii_; }
  // Whether the latest line ended a file without a line end.
  bool lacked_line_end() const { return lacked_line_end_; }
  bool has_line_feeds() const { return has_line_feeds_; }

 private:
  enum class Encoding { Unknown, Bytes, Utf16Little, Utf16Big };

  bool fill();
  bool read_ahead();
  std::optional<Offset> append_line_in_pieces(Bytes& text);
  bool start_line(Bytes* text);
  void count_line() {
    ++line_number_;
    line_is_ascii_ = true;
    lacked_line_end_ = false;
  }
  template <typename Receive>
  void take_line(Receive receive);
  void grow_buffer();

  std::string_view name_;
  std::unique_ptr<ByteSource> source_;
  std::string buffer_;
  bool wants_full_buffer_ = false;
  // Bytes of an unfinished UTF-16 character, kept at the start of the buffer.
  std::size_t undecoded_ = 0;
  std::string decoded_;
  // What line_ahead() has gathered from several reads.
  std::string joined_;
  // The text that is yet to be read. It lies in one of the three strings above.
  std::string_view pending_;
  // The line that read() is at.
  Bytes data_;
  std::size_t data_position_ = 0;
  std::uint32_t line_number_ = 0;
  Encoding encoding_ = Encoding::Unknown;
  bool pending_is_plain_ = true;
  bool line_is_ascii_ = true;
  bool has_line_feeds_ = false;
  bool line_feed_may_follow_ = false;
  bool inside_line_ = false;
  bool ended_ = false;
  bool lacked_line_end_ = false;
  bool data_has_typeset_space_ = false;
};

}  // namespace bc
