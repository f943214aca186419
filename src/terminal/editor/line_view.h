// Draws the line being edited, with its prompt.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "terminal/device.h"
#include "terminal/screen.h"

namespace bc::terminal {

class LineView {
 public:
  // Returns the prompt: what the program has printed on the row, such as a question before read(), or else
  // the marker.
  std::wstring begin(Screen& screen, std::string_view marker);
  // Of a line taller than the window, shows the rows down to the cursor's.
  void show(std::wstring line, std::size_t cursor);
  // Shows all of the line, and goes on to a fresh row.
  void finish(std::wstring line);

  // Leaves the cursor where the prompt began.
  void erase();
  // After something else has put the cursor at the start of an empty row.
  void forget();
  // The terminal is taken to have wrapped the line anew, as most do.
  void follow_resize();

 private:
  void draw(std::wstring line, std::size_t cursor, WindowSize window);

  WindowSize window_{};
  // What the screen shows.
  std::wstring line_;
  std::size_t cursor_ = 0;
};

}  // namespace bc::terminal
