// What can be found out about the terminal, and about who is at it.
#pragma once

#include <unistd.h>

#include <cstddef>
#include <string_view>

namespace bc::terminal {

// Who is at the other end of a file descriptor.
enum class Peer {
  NoTerminal,
  // The terminal is dumb or does not echo, as under Emacs or Expect. It gets nothing that it did not ask for.
  Program,
  // The terminal is taken to know the VT100's escape sequences.
  Person
};

Peer peer_at(int descriptor);
bool colour_is_welcome();

struct WindowSize {
  std::size_t rows;
  std::size_t columns;

  bool operator==(const WindowSize&) const = default;
};

// These three are safe in a signal handler.
WindowSize window_size();
bool is_in_foreground(int descriptor = STDIN_FILENO);
// Writes at once. A failure is left for the program's next output to report.
void send_to_terminal(std::string_view bytes);

}  // namespace bc::terminal
