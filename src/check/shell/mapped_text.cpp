#include "check/shell/mapped_text.h"

#include <algorithm>

namespace bc::check::shell {

std::vector<MappedText::Run>::const_iterator MappedText::run_at(std::size_t position) const {
  return std::ranges::upper_bound(runs_, position, {}, &Run::position) - 1;
}

Offset MappedText::origin(std::size_t position) const {
  const Run& run = *run_at(position);
  return run.origin + (position - run.position);
}

void MappedText::append(std::string_view bytes, Offset origin) {
  if (bytes.empty()) return;
  const auto end = static_cast<Offset>(size());
  const bool continues_run = !runs_.empty() && runs_.back().origin + (end - runs_.back().position) == origin;
  if (!continues_run) runs_.push_back({end, origin});
  bytes_ += bytes;
}

void MappedText::append(const MappedText& other, std::size_t position, std::size_t count) {
  std::string_view rest = std::string_view(other.bytes_).substr(position, count);
  if (rest.empty()) return;
  for (auto run = other.run_at(position); !rest.empty(); ++run) {
    const std::size_t run_end = run + 1 == other.runs_.end() ? other.size() : run[1].position;
    const std::string_view piece = rest.substr(0, run_end - position);
    append(piece, run->origin + (position - run->position));
    position += piece.size();
    rest.remove_prefix(piece.size());
  }
}

void MappedText::truncate(std::size_t size) {
  bytes_.resize(size);
  while (!runs_.empty() && runs_.back().position >= size) runs_.pop_back();
}

}  // namespace bc::check::shell
