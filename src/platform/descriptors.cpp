#include "platform/descriptors.h"

#include <sys/select.h>
#include <unistd.h>

#include <cerrno>

namespace bc::platform {
namespace {

enum class Direction { Read, Write };
enum class Outcome { Ready, TimedOut, Interrupted };

// This uses select, since the poll of macOS refuses /dev/tty.
Outcome wait_once(int descriptor, Direction direction, int milliseconds, const sigset_t* mask = nullptr) {
  // A descriptor too large for the set is left to wait in read() or write().
  if (descriptor >= FD_SETSIZE) return milliseconds == kForever ? Outcome::Ready : Outcome::TimedOut;
  fd_set set;
  FD_ZERO(&set);
  FD_SET(descriptor, &set);
  timespec limit{};
  limit.tv_sec = milliseconds / 1000;
  limit.tv_nsec = milliseconds % 1000 * 1'000'000L;
  const int ready = pselect(descriptor + 1, direction == Direction::Read ? &set : nullptr,
                            direction == Direction::Write ? &set : nullptr, nullptr,
                            milliseconds == kForever ? nullptr : &limit, mask);
  if (ready < 0 && errno == EINTR) return Outcome::Interrupted;
  return ready == 0 ? Outcome::TimedOut : Outcome::Ready;
}

bool wait(int descriptor, Direction direction, int milliseconds) {
  Outcome outcome = Outcome::Interrupted;
  while (outcome == Outcome::Interrupted) outcome = wait_once(descriptor, direction, milliseconds);
  return outcome == Outcome::Ready;
}

}  // namespace

bool wait_until_readable(int descriptor, int milliseconds) {
  return wait(descriptor, Direction::Read, milliseconds);
}

bool wait_until_writable(int descriptor, int milliseconds) {
  return wait(descriptor, Direction::Write, milliseconds);
}

bool wait_until_readable_or_signal(int descriptor, const sigset_t& mask) {
  return wait_once(descriptor, Direction::Read, kForever, &mask) == Outcome::Ready;
}

int write_fully(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EAGAIN) {
      wait_until_writable(descriptor);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

}  // namespace bc::platform
