// The known name that a mistyped one probably meant.
#pragma once

#include <cstddef>
#include <string_view>

namespace bc {

// Offer it each candidate. Of those that are equally near, the first wins.
class NearName {
 public:
  explicit NearName(std::string_view typed);

  // The candidate must outlive this object.
  void consider(std::string_view candidate);
  // Empty if none was near enough. It is never the typed name itself.
  std::string_view best() const { return best_; }

 private:
  std::string_view typed_;
  std::string_view best_;
  std::size_t most_edits_;
};

}  // namespace bc
