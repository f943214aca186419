#include "terminal/mode.h"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>

#include "platform/descriptors.h"
#include "platform/signals.h"
#include "terminal/device.h"

namespace bc::terminal {
namespace {

constexpr std::array kFatalSignals{SIGABRT, SIGALRM, SIGBUS, SIGFPE,  SIGHUP,  SIGILL,  SIGINT,  SIGPIPE,
                                   SIGQUIT, SIGSEGV, SIGSYS, SIGTERM, SIGTRAP, SIGUSR1, SIGUSR2, SIGXCPU};

// Bracketed paste: the terminal marks pasted text, in which a tab is not a request to complete.
constexpr std::string_view kMarkPastes = "\033[?2004h";
constexpr std::string_view kStopMarkingPastes = "\033[?2004l";

std::atomic<TerminalMode*> current_mode = nullptr;

}  // namespace

TerminalMode::TerminalMode(Screen& screen) : screen_(screen) {
  current_mode = this;
  for (const int signal : kFatalSignals) platform::handle_if_default(signal, on_fatal_signal);
  platform::handle_if_default(SIGTSTP, on_suspend);
  platform::handle_signal(SIGCONT, on_continue);
  platform::handle_signal(SIGWINCH, on_resize);
  // A limit on the size of files may cost the history, but not the session.
  platform::handle_signal(SIGXFSZ, SIG_IGN);
}

TerminalMode::~TerminalMode() {
  knows_editing_ = false;
  leave();
  current_mode = nullptr;
}

void TerminalMode::remember_original() {
  // This stops a background process, which would otherwise find the settings of the shell's own editor.
  tcdrain(STDIN_FILENO);
  is_changed_ = tcgetattr(STDIN_FILENO, &original_) == 0;
}

void TerminalMode::remember_editing() {
  knows_editing_ = tcgetattr(STDIN_FILENO, &editing_) == 0;
}

void TerminalMode::enter() {
  if (!knows_editing_) return;
  is_changed_ = true;
  tcsetattr(STDIN_FILENO, TCSANOW, &editing_);
  if (!is_marking_pastes_.exchange(true)) send_to_terminal(kMarkPastes);
}

void TerminalMode::leave() {
  screen_.erase_status();
  restore_settings();
  if (is_marking_pastes_.exchange(false) && is_in_foreground()) send_to_terminal(kStopMarkingPastes);
}

void TerminalMode::restore_settings() {
  if (is_changed_ && is_in_foreground()) tcsetattr(STDIN_FILENO, TCSANOW, &original_);
  is_changed_ = false;
}

void TerminalMode::on_fatal_signal(int signal) {
  // A terminal that takes no output, as after Ctrl-S, must not keep bc from ending.
  constexpr int kPatienceMilliseconds = 200;
  if (TerminalMode* mode = current_mode) {
    mode->restore_settings();
    if (platform::wait_until_writable(STDOUT_FILENO, kPatienceMilliseconds)) mode->leave();
  }
  platform::take_default_action(signal);
}

void TerminalMode::on_suspend(int signal) {
  const int interrupted_errno = errno;
  if (TerminalMode* mode = current_mode) mode->leave();
  platform::take_default_action(signal);
  platform::handle_signal(signal, on_suspend);
  // With no shell to continue it a process is not stopped, and then no SIGCONT follows.
  on_continue(SIGCONT);
  errno = interrupted_errno;
}

void TerminalMode::on_continue(int /*signal*/) {
  TerminalMode* mode = current_mode;
  if (mode == nullptr) return;
  const int interrupted_errno = errno;
  // In the background a calculation goes on, and the editor enters the mode when it is next needed.
  if (is_in_foreground()) mode->enter();
  mode->was_resumed_ = true;
  mode->needs_redrawing_ = true;
  errno = interrupted_errno;
}

void TerminalMode::on_resize(int /*signal*/) {
  if (TerminalMode* mode = current_mode) mode->needs_redrawing_ = true;
}

}  // namespace bc::terminal
