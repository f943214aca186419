#include "text/text_reader.h"

#include <algorithm>
#include <cstring>
#include <new>
#include <utility>

#include "text/encoding.h"

namespace bc {
namespace {

// The buffer starts small, so that a short script touches few pages, and grows once a read fills it.
constexpr std::size_t kFirstBufferSize = 1024;
constexpr std::size_t kFullBufferSize = 65536;
// The scanner counts its text in an int, and a number's length shares a word with a flag.
constexpr std::size_t kLongestText = 1'000'000'000;

std::size_t find_line_end(std::string_view text, std::size_t start) {
  const auto* end =
      std::find_if(text.begin() + start, text.end(), [](char c) { return c == '\n' || c == '\r'; });
  return end == text.end() ? text.npos : end - text.begin();
}

}  // namespace

std::size_t StringSource::read(std::span<char> buffer) {
  const std::size_t count = text_.copy(buffer.data(), buffer.size(), position_);
  position_ += count;
  return count;
}

TextReader::TextReader(std::string_view name, std::unique_ptr<ByteSource> source)
    : name_(name), source_(std::move(source)), buffer_(kFirstBufferSize, '\0') {}

// With memory full, reading goes on in small pieces.
void TextReader::grow_buffer() {
  try {
    buffer_.resize(kFullBufferSize);
  } catch (const std::bad_alloc&) {
    wants_full_buffer_ = false;
  }
}

bool TextReader::fill() {
  ended_ = ended_ && !source_->goes_on_after_end();
  if (wants_full_buffer_) grow_buffer();
  while (pending_.empty() && !ended_) {
    const std::size_t count = source_->read({buffer_.data() + undecoded_, buffer_.size() - undecoded_});
    const std::string_view bytes(buffer_.data(), undecoded_ + count);
    ended_ = count == 0;
    wants_full_buffer_ = bytes.size() == buffer_.size();
    if (encoding_ == Encoding::Unknown) {
      if (!ended_ && (bytes == "\xFF" || bytes == "\xFE")) {
        undecoded_ = 1;
        continue;
      }
      encoding_ = bytes.starts_with("\xFF\xFE")   ? Encoding::Utf16Little
                  : bytes.starts_with("\xFE\xFF") ? Encoding::Utf16Big
                                                  : Encoding::Bytes;
    }
    std::size_t used = bytes.size();
    pending_ = bytes;
    if (encoding_ != Encoding::Bytes) {
      pending_ = {};
      decoded_.clear();
      used = decode_utf16(bytes, encoding_ == Encoding::Utf16Big, decoded_);
      if (ended_ && used < bytes.size()) decoded_ += "\uFFFD";
      pending_ = decoded_;
    }
    undecoded_ = bytes.size() - used;
    std::memmove(buffer_.data(), buffer_.data() + used, undecoded_);
  }
  pending_is_plain_ = is_plain_ascii(pending_);
  has_line_feeds_ = has_line_feeds_ || pending_.find('\n') != std::string_view::npos;
  return !pending_.empty();
}

// Returns false at the end of input. `text` is null, or holds the previous line.
inline bool TextReader::start_line(Bytes* text) {
  if (pending_.empty() && !fill()) return false;
  if (std::exchange(line_feed_may_follow_, false) && pending_.starts_with('\n')) {
    // The second half of the previous line end, which matters if it is inside a string.
    if (text != nullptr && view(*text).ends_with('\r')) text->push_back('\n');
    pending_.remove_prefix(1);
    if (pending_.empty() && !fill()) return false;
  }
  count_line();
  return true;
}

// Hands on the rest of the line in pieces.
template <typename Receive>
void TextReader::take_line(Receive receive) {
  const auto take = [&](std::size_t count) {
    receive(std::string_view(pending_.data(), count));
    pending_.remove_prefix(count);
  };
  inside_line_ = true;
  while (true) {
    if (pending_.empty() && !fill()) {
      receive("\n");
      lacked_line_end_ = source_->is_file();
      break;
    }
    const std::size_t end = pending_is_plain_ ? pending_.find('\n') : find_line_end(pending_, 0);
    if (!pending_is_plain_) line_is_ascii_ = line_is_ascii_ && is_plain_ascii(pending_.substr(0, end));
    if (end == std::string_view::npos) {
      take(pending_.size());
      continue;
    }
    const bool is_return = pending_[end] == '\r';
    take(end + 1);
    if (is_return) {
      // Waiting for a line feed is safe only where the writer is known to send them.
      if (pending_.empty() && has_line_feeds_) fill();
      line_feed_may_follow_ = pending_.empty();
      if (pending_.starts_with('\n')) take(1);
    }
    break;
  }
  inside_line_ = false;
}

std::optional<Offset> TextReader::append_line_in_pieces(Bytes& text) {
  if (data_position_ < data_.size()) {
    const std::size_t start = text.size();
    text.append(view(data_).substr(std::exchange(data_position_, data_.size())));
    return start;
  }
  if (inside_line_) take_line([](std::string_view /*piece*/) {});
  if (!start_line(&text)) return std::nullopt;
  const std::size_t start = text.size();
  take_line([&text](std::string_view piece) {
    if (text.size() + piece.size() > kLongestText) throw std::bad_alloc();
    text.append(piece);
  });
  return start;
}

bool TextReader::pass_line(const std::function<void(std::string_view)>& receive) {
  if (!inside_line_ && !start_line(nullptr)) return false;
  take_line(std::cref(receive));
  return true;
}

bool TextReader::may_wait() const {
  return find_line_end(pending_, 0) == pending_.npos && !ended_ && !source_->is_ready();
}

// Adds to the pending text what can be read without waiting.
bool TextReader::read_ahead() {
  if (ended_ || !source_->is_ready()) return false;
  // With room for all that one read can give once decoded, nothing can be lost for lack of memory.
  const std::size_t needed = pending_.size() + 2 * kFullBufferSize;
  if (pending_.data() != joined_.data() || pending_.size() != joined_.size() || joined_.capacity() < needed) {
    std::string joined;
    joined.reserve(needed + pending_.size());
    joined.append(pending_);
    joined_ = std::move(joined);
  }
  const bool was_plain = pending_is_plain_;
  pending_ = {};
  try {
    fill();
  } catch (...) {
    pending_ = joined_;
    throw;
  }
  pending_ = joined_ += pending_;
  pending_is_plain_ = pending_is_plain_ && was_plain;
  return true;
}

std::string_view TextReader::line_ahead(std::size_t distance) {
  std::size_t searched = distance;
  do {
    const std::size_t end = find_line_end(pending_, searched);
    if (end != pending_.npos) return pending_.substr(distance, end + 1 - distance);
    searched = pending_.size();
  } while (read_ahead());
  return ended_ ? pending_.substr(distance) : std::string_view();
}

std::size_t TextReader::unused_bytes() const {
  if (encoding_ == Encoding::Unknown || encoding_ == Encoding::Bytes) return undecoded_ + pending_.size();
  std::size_t count = undecoded_;
  for (const char byte : pending_)
    count += is_continuation_byte(byte) ? 0 : continuation_count(byte) == 3 ? 4 : 2;
  return count;
}

std::string_view TextReader::peek_line() {
  if (data_position_ >= data_.size()) {
    data_.clear();
    data_position_ = 0;
    Bytes line;
    append_line(line);
    data_ = std::move(line);
  }
  return view(data_).substr(data_position_);
}

std::string_view TextReader::peek_data() {
  if (data_position_ >= data_.size()) {
    peek_line();
    data_has_typeset_space_ =
        !line_is_ascii_ && std::ranges::count(replace_typeset(data_), " ", &Replacement::ascii) != 0;
  }
  return view(data_).substr(data_position_);
}

}  // namespace bc
