// The elements of an array and of its copies. A copy lives only as long as a call, and most calls change
// little of it or nothing. So a copy writes to the shared elements and logs the old values, which are put
// back when an older version is next wanted. Backtracking then costs nothing for the size of its arrays.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "vm/arrays/elements.h"

namespace bc::vm {

// Each array holds one version. `elements` is the newest.
class SharedElements {
 public:
  using Version = std::size_t;

  // It starts with one holder, of version 0.
  explicit SharedElements(Elements first = {}) : elements(std::move(first)) {}

  void hold(Version version) { ++holders_of(version); }
  void release(Version version) { --holders_of(version); }

  bool has_one_version() const { return later_.empty(); }
  // Makes this version the newest, unless a newer one is still held.
  bool try_return_to(Version version) { return version == later_.size() || try_undo(version); }
  Elements copy_of(Version version) const;

  // For the only holder, who has the newest version and needs no other.
  Version forget_history();
  // Whether a holder of the newest version had better log one more change than copy the elements.
  bool is_worth_logging() const;
  // Such a holder is about to change this element. If others hold its version, it is given a new one.
  void log_change(Version& version, std::size_t index);

  Elements elements;
  // How many arrays read the dense part directly, and so would see a change that is not theirs.
  std::size_t direct_readers = 0;

 private:
  struct Change {
    std::size_t index;
    Value old_value;
  };
  struct LaterVersion {
    std::size_t holders;
    // Where in the log the changes start that made it from the version before.
    std::size_t first_change;
  };

  std::size_t& holders_of(Version version) {
    return version == 0 ? first_holders_ : later_[version - 1].holders;
  }
  bool try_undo(Version version);

  // Version 0 stands apart from the later ones, since most arrays have no other.
  std::size_t first_holders_ = 1;
  std::vector<LaterVersion> later_;
  std::vector<Change> log_;
};

}  // namespace bc::vm
