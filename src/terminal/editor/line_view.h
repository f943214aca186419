// The line being edited, as it stands on the screen. libedit draws it; this steps in where libedit cannot
// know what the screen shows, or would get it wrong.
#pragma once

#include <string>
#include <string_view>

#include "terminal/capabilities.h"
#include "terminal/editor/engine.h"
#include "terminal/editor/wide_text.h"
#include "terminal/screen.h"

namespace bc::cli {

class LineView {
 public:
  explicit LineView(Engine& engine) : engine_(engine) {}

  // What the program has printed on the row, such as a question before read(), serves in place of the marker.
  void begin(Screen& screen, std::string_view marker);
  // Call before waiting for a key, and then before libedit acts on it.
  void settle();
  void expect(std::wstring_view keys);
  // Leaves the cursor where the prompt began. Nothing shows until the next settle().
  void erase();
  void follow_window(bool was_resumed);
  // Ends the line with ^C.
  void cross_out();

  wchar_t* prompt() { return (stand_in_.empty() ? prompt_ : stand_in_).data(); }
  // Takes the prompt's place, unless it is empty.
  void set_stand_in(std::wstring text);

 private:
  Position position_of(std::size_t index);
  bool misleads_libedit();
  void draw();

  Engine& engine_;
  WindowSize window_{};
  std::wstring prompt_;
  std::wstring stand_in_;
  bool is_erased_ = false;
  // Whether libedit has had a key since the last settle() that may have made the line mislead it.
  bool needs_checking_ = false;
};

}  // namespace bc::cli
