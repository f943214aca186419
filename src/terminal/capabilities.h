// What the terminal can do, and what the user wants of it.
#pragma once

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstddef>
#include <cstdlib>
#include <string_view>

namespace bc::cli {

// Every other terminal is taken to know the VT100's escape sequences.
inline bool terminal_is_dumb() {
  const char* name = std::getenv("TERM");
  return name != nullptr && std::string_view(name) == "dumb";
}

inline bool colour_is_welcome() {
  const char* refusal = std::getenv("NO_COLOR");
  return (refusal == nullptr || *refusal == '\0') && !terminal_is_dumb();
}

struct WindowSize {
  std::size_t rows;
  std::size_t columns;

  bool operator==(const WindowSize&) const = default;
};

// These two are safe in a signal handler.
inline WindowSize window_size() {
  winsize size{};
  ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
  return {size.ws_row != 0 ? size.ws_row : 24U, size.ws_col > 1 ? size.ws_col : 80U};
}

// A terminal without job control belongs to whoever has it open.
inline bool is_in_foreground() {
  const pid_t owner = tcgetpgrp(STDIN_FILENO);
  return owner <= 0 || owner == getpgrp();
}

}  // namespace bc::cli
