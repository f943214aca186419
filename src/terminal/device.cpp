#include "terminal/device.h"

#include <sys/ioctl.h>
#include <termios.h>

#include <cstdlib>

#include "platform/descriptors.h"

namespace bc::terminal {

Peer peer_at(int descriptor) {
  termios settings;
  if (tcgetattr(descriptor, &settings) != 0) return Peer::NoTerminal;
  const char* name = std::getenv("TERM");
  if (name != nullptr && std::string_view(name) == "dumb") return Peer::Program;
  // In the background bc sees the settings of the shell's own line editor, which does not echo.
  return (settings.c_lflag & ECHO) == 0 && is_in_foreground(descriptor) ? Peer::Program : Peer::Person;
}

bool colour_is_welcome() {
  const char* refusal = std::getenv("NO_COLOR");
  return refusal == nullptr || *refusal == '\0';
}

WindowSize window_size() {
  winsize size{};
  ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
  return {size.ws_row != 0 ? size.ws_row : 24U, size.ws_col > 1 ? size.ws_col : 80U};
}

// A terminal without job control belongs to whoever has it open.
bool is_in_foreground(int descriptor) {
  const pid_t owner = tcgetpgrp(descriptor);
  return owner <= 0 || owner == getpgrp();
}

void send_to_terminal(std::string_view bytes) {
  platform::write_fully(STDOUT_FILENO, bytes);
}

}  // namespace bc::terminal
