#include "diagnostics/near_name.h"

#include <algorithm>

namespace bc {
namespace {

// An edit adds, drops or changes a letter, or swaps two neighbours. With at most two, the search is short.
bool is_within(std::string_view a, std::string_view b, std::size_t edits) {
  const auto same = static_cast<std::size_t>(std::ranges::mismatch(a, b).in1 - a.begin());
  a.remove_prefix(same);
  b.remove_prefix(same);
  if (a.empty() || b.empty()) return a.size() + b.size() <= edits;
  if (edits == 0) return false;
  const bool is_swap = a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0];
  return is_within(a.substr(1), b, edits - 1) || is_within(a, b.substr(1), edits - 1) ||
         is_within(a.substr(1), b.substr(1), edits - 1) ||
         (is_swap && is_within(a.substr(2), b.substr(2), edits - 1));
}

}  // namespace

// Every name of one or two letters is an edit away from many others, so it has no near name.
NearName::NearName(std::string_view typed)
    : typed_(typed),
      most_edits_(typed.size() < 3   ? 0
                  : typed.size() < 6 ? 1
                                     : 2) {}

void NearName::consider(std::string_view candidate) {
  if (candidate == typed_) return;
  for (std::size_t edits = 1; edits <= most_edits_; ++edits) {
    if (is_within(typed_, candidate, edits)) {
      best_ = candidate;
      most_edits_ = edits - 1;
    }
  }
}

}  // namespace bc
