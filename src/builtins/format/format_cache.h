// What printf keeps between calls, so that a row of a table is neither parsed nor allocated anew.
#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "builtins/format/format.h"

namespace bc::builtins {

class FormatCache {
 public:
  // The result is valid until the next call. Throws as Format::apply does.
  std::string_view apply(std::string_view format, std::span<const Value* const> arguments,
                         const Configuration& configuration) {
    if (text_.size() > kLongestKept) text_.release();
    text_.clear();
    parsed(format).apply(arguments, configuration, text_);
    return view(text_);
  }

 private:
  // More formats than one loop is likely to have.
  static constexpr std::size_t kMostKept = 16;
  static constexpr std::size_t kLongestKept = 65536;

  struct Entry {
    std::string written;
    Format format;
  };

  const Format& parsed(std::string_view written) {
    const auto found = std::ranges::find(entries_, written, &Entry::written);
    if (found != entries_.end()) return found->format;
    if (entries_.size() == kMostKept) entries_.clear();
    return entries_.emplace_back(Entry{std::string(written), Format(written)}).format;
  }

  std::vector<Entry> entries_;
  Bytes text_;
};

}  // namespace bc::builtins
