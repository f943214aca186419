// The names among which to look for a near one, as long as the looking stays cheap.
#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace bc::check {

class Candidates {
 public:
  void add(std::string_view name) { names_.push_back(name); }

  // Each search reads every name, so a program with many mistakes and many names gets none after a while.
  std::span<const std::string_view> for_one_search() {
    if (comparisons_left_ < names_.size()) return {};
    comparisons_left_ -= names_.size();
    return names_;
  }

 private:
  std::vector<std::string_view> names_;
  // About a tenth of a second.
  std::size_t comparisons_left_ = 2'000'000;
};

}  // namespace bc::check
