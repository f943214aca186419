#include "vm/arrays/shared_elements.h"

namespace bc::vm {
namespace {

// Logging a change and undoing it take about as long as copying this many bytes.
constexpr std::size_t kCostOfChange = 1024;
// Below this a copy takes no more memory than a version and its log.
constexpr std::size_t kLeastCostLogged = 256;

}  // namespace

// If memory runs out on the way, the next try goes on from there.
bool SharedElements::try_undo(Version version) {
  for (; later_.size() > version; later_.pop_back()) {
    if (later_.back().holders != 0) return false;
    for (; log_.size() > later_.back().first_change; log_.pop_back()) {
      elements.store(log_.back().index, log_.back().old_value);
    }
  }
  return true;
}

Elements SharedElements::copy_of(Version version) const {
  Elements copy = elements;
  const std::size_t kept = version < later_.size() ? later_[version].first_change : log_.size();
  for (std::size_t i = log_.size(); i-- > kept;) copy.store(log_[i].index, log_[i].old_value);
  return copy;
}

SharedElements::Version SharedElements::forget_history() {
  first_holders_ = 1;
  later_.clear();
  log_.clear();
  return 0;
}

bool SharedElements::is_worth_logging() const {
  const bool starts_version = later_.empty() || later_.back().holders > 1;
  const std::size_t logged = starts_version ? 0 : log_.size() - later_.back().first_change;
  return kLeastCostLogged + logged * kCostOfChange <= elements.copying_cost();
}

void SharedElements::log_change(Version& version, std::size_t index) {
  if (holders_of(version) > 1) {
    later_.push_back({1, log_.size()});
    release(version++);
  }
  Value old_value;
  elements.load(index, old_value);
  log_.push_back({index, std::move(old_value)});
}

}  // namespace bc::vm
