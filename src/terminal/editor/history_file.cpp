#include "terminal/editor/history_file.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>

#include "platform/descriptors.h"

namespace bc::terminal {
namespace {

constexpr mode_t kPrivateFile = 0600;
constexpr mode_t kPrivateDirectory = 0700;
// A bc that is suspended while it holds the lock must not hang the others.
constexpr int kLockAttempts = 200;
constexpr int kLockPauseMilliseconds = 5;

// An open regular file, locked against other bcs if that was possible.
class LockedFile {
 public:
  LockedFile(const std::string& path, int flags) {
    for (int attempt = 1; reopen(path, flags); ++attempt) {
      const bool has_lock = flock(descriptor_, LOCK_EX | LOCK_NB) == 0;
      const bool is_busy = !has_lock && errno == EWOULDBLOCK;
      // Whoever held the lock may have trimmed, which puts a new file in this one's place.
      is_locked_ = has_lock && is_at(path);
      if (is_locked_ || (!has_lock && !is_busy) || attempt == kLockAttempts) return;
      if (is_busy) poll(nullptr, 0, kLockPauseMilliseconds);
    }
  }
  LockedFile(const LockedFile&) = delete;
  LockedFile& operator=(const LockedFile&) = delete;
  ~LockedFile() { close_file(); }

  int descriptor() const { return descriptor_; }
  bool is_open() const { return descriptor_ >= 0; }
  bool is_locked() const { return is_locked_; }

  std::string contents() const {
    std::string text;
    std::array<char, 16384> piece{};
    for (ssize_t count = 0; is_open() && (count = read(descriptor_, piece.data(), piece.size())) != 0;) {
      if (count < 0) return {};
      text.append(piece.data(), count);
    }
    return text;
  }

 private:
  bool reopen(const std::string& path, int flags) {
    close_file();
    descriptor_ = open(path.c_str(), flags | O_CLOEXEC | O_NOCTTY | O_NONBLOCK, kPrivateFile);
    if (is_open() && (fstat(descriptor_, &status_) != 0 || !S_ISREG(status_.st_mode))) close_file();
    return is_open();
  }

  bool is_at(const std::string& path) const {
    struct stat named {};
    return stat(path.c_str(), &named) == 0 && named.st_dev == status_.st_dev &&
           named.st_ino == status_.st_ino;
  }

  void close_file() {
    if (is_open()) close(descriptor_);
    descriptor_ = -1;
  }

  int descriptor_ = -1;
  bool is_locked_ = false;
  struct stat status_ {};
};

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::string find_path() {
  if (const char* chosen = std::getenv("BC_HISTORY")) return chosen;
  // The XDG specification says to ignore a relative path.
  if (const auto state = environment("XDG_STATE_HOME"); state.starts_with('/')) {
    return std::string(state) + "/bc/history";
  }
  const std::string_view home = environment("HOME");
  return home.empty() ? "" : std::string(home) + "/.local/state/bc/history";
}

// A missing home, such as /nonexistent, is missing on purpose.
void make_parent_directories(const std::string& path) {
  const std::string home(environment("HOME"));
  const bool is_at_home = !home.empty() && path.starts_with(home.ends_with('/') ? home : home + '/');
  if (is_at_home && access(home.c_str(), F_OK) != 0) return;
  for (std::size_t slash = 0; (slash = path.find('/', slash + 1)) != std::string::npos;) {
    mkdir(path.substr(0, slash).c_str(), kPrivateDirectory);
  }
}

std::string_view kept_part(std::string_view text) {
  std::size_t start = text.size();
  for (std::size_t count = 0; count < HistoryFile::kKeptLines && start > 0; ++count) {
    start = text.substr(0, start - 1).rfind('\n') + 1;
  }
  return text.substr(start);
}

// A kill leaves either the old file or the new one.
bool replace_file(const std::string& path, std::string_view contents) {
  std::array<char, PATH_MAX> target{};
  // The history may be a symbolic link, which should stay one.
  if (realpath(path.c_str(), target.data()) == nullptr) return false;
  std::string temporary = std::string(target.data()) + ".XXXXXX";
  const int descriptor = mkstemp(temporary.data());
  if (descriptor < 0) return false;
  const bool is_written = platform::write_fully(descriptor, contents) == 0;
  const bool is_replaced =
      close(descriptor) == 0 && is_written && std::rename(temporary.c_str(), target.data()) == 0;
  if (!is_replaced) unlink(temporary.c_str());
  return is_replaced;
}

}  // namespace

HistoryFile::HistoryFile() : path_(find_path()) {}

std::vector<std::string> HistoryFile::load() const {
  const std::string text = LockedFile(path_, O_RDONLY).contents();
  std::vector<std::string> lines;
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t end = std::min(rest.find('\n'), rest.size() - 1) + 1;
    std::string& line = lines.emplace_back(rest.substr(0, end));
    if (line.ends_with('\n')) line.pop_back();
    rest.remove_prefix(end);
  }
  return lines;
}

void HistoryFile::append(std::string_view line) const {
  if (access(path_.c_str(), F_OK) != 0) make_parent_directories(path_);
  const LockedFile file(path_, O_RDWR | O_APPEND | O_CREAT);
  if (!file.is_open()) return;
  fchmod(file.descriptor(), kPrivateFile);
  std::string text = file.contents();
  const std::size_t old_size = text.size();
  // A full disk or an editor may have left the last line without its end.
  if (!text.empty() && !text.ends_with('\n')) text += '\n';
  text.append(line).append("\n");
  const std::string_view kept = kept_part(text);
  if (kept.size() < text.size() && file.is_locked() && replace_file(path_, kept)) return;
  platform::write_fully(file.descriptor(), std::string_view(text).substr(old_size));
}

}  // namespace bc::terminal
