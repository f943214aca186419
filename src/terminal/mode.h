// Gives the terminal back as it was found, however bc stops or ends.
#pragma once

#include <termios.h>

#include <atomic>

#include "terminal/screen.h"

namespace bc::terminal {

// A process has at most one, since it handles the signals that stop or end it.
class TerminalMode {
 public:
  explicit TerminalMode(Screen& screen);
  TerminalMode(const TerminalMode&) = delete;
  TerminalMode& operator=(const TerminalMode&) = delete;
  ~TerminalMode();

  // Call before anything changes the settings. Waits until bc is in the foreground.
  void remember_original();
  const termios& original() const { return original_; }
  // The present settings are the ones for editing, which enter() returns to.
  void remember_editing();
  // Waits until bc is in the foreground.
  void enter();
  // Restores the original settings and erases the status line.
  void leave();

  // Set when the window changes size or bc is continued, and cleared by the editor as it redraws.
  std::atomic<bool>& needs_redrawing() { return needs_redrawing_; }
  // Whether the shell has had the screen since the last call.
  bool take_resumption() { return was_resumed_.exchange(false); }

 private:
  void restore_settings();
  static void on_fatal_signal(int signal);
  static void on_suspend(int signal);
  static void on_continue(int signal);
  static void on_resize(int signal);

  Screen& screen_;
  termios original_{};
  termios editing_{};
  std::atomic<bool> knows_editing_ = false;
  std::atomic<bool> is_changed_ = false;
  std::atomic<bool> is_marking_pastes_ = false;
  std::atomic<bool> needs_redrawing_ = false;
  std::atomic<bool> was_resumed_ = false;
};

}  // namespace bc::terminal
