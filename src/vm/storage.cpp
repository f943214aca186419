#include "vm/storage.h"

#include <algorithm>
#include <string>

#include "number/error.h"

namespace bc::vm {
namespace {

constexpr std::size_t kFirstCapacity = 64;
// A stack up to this size is kept from one block to the next.
constexpr std::size_t kKeptCapacity = 65536;

}  // namespace

void Storage::trim() {
  // Sweeping every temporary after each line would let one wide expression slow all that follow.
  constexpr std::size_t kSweptTemporaries = 8;
  const auto& temporaries = program_.temporaries();
  const Registers r = registers();
  for (std::size_t i = 0; i < std::min(temporaries.size(), kSweptTemporaries); ++i)
    r[temporaries[i]].set_word(0);
  if (frames_.size() > kKeptCapacity || saved_.size() > kKeptCapacity) {
    frames_ = decltype(frames_)();
    saved_ = decltype(saved_)();
    saved_arrays_ = decltype(saved_arrays_)();
    next_frame_ = frames_end_ = frames_.data();
    next_saved_ = saved_end_ = saved_.data();
  }
}

const std::shared_ptr<Array>& Storage::create_array(ir::NameId name) {
  return arrays_[name] = std::make_shared<Array>();
}

void Storage::make_room(std::size_t saved_values) {
  const std::size_t calls = depth();
  if (calls == kMaxCallDepth) {
    throw MathError("Too many nested calls: the limit is " + std::to_string(kMaxCallDepth));
  }
  if (calls == frames_.size()) {
    frames_.resize(std::clamp(2 * calls, kFirstCapacity, kMaxCallDepth));
    next_frame_ = frames_.data() + calls;
    frames_end_ = frames_.data() + frames_.size();
  }
  const std::size_t used = next_saved_ - saved_.data();
  if (used + saved_values > saved_.size()) {
    saved_.resize(std::max({used + saved_values, 2 * saved_.size(), kFirstCapacity}));
    next_saved_ = saved_.data() + used;
    saved_end_ = saved_.data() + saved_.size();
  }
}

void Storage::bind_arrays(const ir::Function& callee, const ir::CallSite& site) {
  const std::size_t first = saved_arrays_.size();
  saved_arrays_.resize(first + callee.arrays.size());
  try {
    for (std::size_t i = 0; i < site.arrays.size(); ++i) {
      const Array& argument = array(site.arrays[i]);
      saved_arrays_[first + i] =
          callee.arrays[i].by_reference ? arrays_[site.arrays[i]] : std::make_shared<Array>(argument);
    }
  } catch (const std::bad_alloc&) {
    saved_arrays_.resize(first);
    throw;
  }
  for (std::size_t i = 0; i < callee.arrays.size(); ++i) {
    saved_arrays_[first + i].swap(arrays_[callee.arrays[i].name]);
  }
}

void Storage::unbind_arrays(const ir::Function& callee) noexcept {
  for (auto local = callee.arrays.rbegin(); local != callee.arrays.rend(); ++local) {
    arrays_[local->name] = std::move(saved_arrays_.back());
    saved_arrays_.pop_back();
  }
}

}  // namespace bc::vm
