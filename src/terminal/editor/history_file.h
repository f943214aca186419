// The lines kept between runs: a plain file of them, oldest first, each as typed and ended by a newline.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace bc::terminal {

// Several processes may share the file. Every failure is silent: bc is useful without a history.
class HistoryFile {
 public:
  static constexpr std::size_t kKeptLines = 1000;

  // Finds the file from BC_HISTORY, XDG_STATE_HOME and HOME.
  HistoryFile();

  std::vector<std::string> load() const;
  // Writes at once, so that a kill loses nothing, and drops all but the latest kKeptLines lines.
  void append(std::string_view line) const;

 private:
  // Empty if no history is kept.
  std::string path_;
};

}  // namespace bc::terminal
