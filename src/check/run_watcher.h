// Watches a run for the hints, and for numbers that are read otherwise than they were meant.
#pragma once

#include <memory>

#include "check/hints.h"
#include "ir/program.h"
#include "ir/watch.h"

namespace bc::check {

class RunWatcher final : public ir::Watcher {
 public:
  explicit RunWatcher(const ir::Program& program) : program_(program) { give_hints(nullptr); }

  // Null for none.
  void give_hints(Hints* hints) {
    hints_ = hints;
    wants_every_node = hints != nullptr || program_.configuration().is_bsd();
  }
  std::shared_ptr<ir::Watch> watch(const ir::WatchSite& site) override;

 private:
  const ir::Program& program_;
  Hints* hints_ = nullptr;
};

}  // namespace bc::check
