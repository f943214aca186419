#include "vm/storage.h"

#include <algorithm>
#include <new>
#include <span>
#include <string>

#include "number/error.h"

namespace bc::vm {
namespace {

constexpr std::size_t kFirstCapacity = 64;
// A stack up to this size is kept from one block to the next.
constexpr std::size_t kKeptCapacity = 65536;

}  // namespace

Storage::Storage(const ir::Program& program)
    : program_(program), frames_(1), frame_(frames_.data()), last_frame_(frame_) {
  grow();
}

void Storage::trim() noexcept {
  // Sweeping every temporary after each line would let one wide expression slow all that follow.
  constexpr std::size_t kSweptTemporaries = 8;
  const Registers r = registers();
  for (const ir::Pool pool : ir::kPools) {
    const auto& temporaries = program_.temporaries(pool);
    const std::size_t swept = std::min(temporaries.size(), kSweptTemporaries);
    for (const ir::Register each : std::span(temporaries.data(), swept)) r[each].set_word(0);
  }
  if (in_call() || (frames_.size() <= kKeptCapacity && saved_.size() <= kKeptCapacity)) return;
  saved_ = decltype(saved_)();
  saved_arrays_ = decltype(saved_arrays_)();
  next_saved_ = saved_end_ = saved_.data();
  frames_.resize(1);
  frames_.shrink_to_fit();
  frame_ = last_frame_ = frames_.data();
}

Array& Storage::array(ir::NameId name) {
  ArraySlot& slot = arrays_[name];
  if (slot.array == &unused_array_) slot.array = (slot.owned = std::make_unique<Array>()).get();
  return *slot.array;
}

void Storage::enter(const ir::CallSite& site, const Frame& frame) {
  const ir::Link& link = site.link;
  make_room(link.count);
  if (link.hides_arrays) bind_arrays(*link.callee, site);
  // All arguments are read before any parameter is bound, since they may be the same variables.
  const Registers r = registers();
  Value* next = push(link, frame);
  for (const ir::Binding& binding : link.bindings) *next++ = r[binding.source];
  for (const ir::Binding& binding : link.bindings) next_saved_++->swap(r[binding.target]);
}

void Storage::enlarge(std::size_t values) {
  const std::size_t calls = depth();
  if (calls == kMaxCallDepth) {
    throw MathError("Too many nested calls: the limit is " + std::to_string(kMaxCallDepth));
  }
  if (frame_ == last_frame_) {
    frames_.resize(std::clamp(2 * calls, kFirstCapacity, kMaxCallDepth) + 1);
    frame_ = &frames_[calls];
    last_frame_ = &frames_.back();
  }
  const std::size_t used = next_saved_ - saved_.data();
  if (used + values > saved_.size()) {
    saved_.resize(std::max({used + values, 2 * saved_.size(), kFirstCapacity}));
    next_saved_ = saved_.data() + used;
    saved_end_ = saved_.data() + saved_.size();
  }
}

void Storage::bind_arrays(const ir::Function& callee, const ir::CallSite& site) {
  const std::size_t first = saved_arrays_.size();
  try {
    for (std::size_t i = 0; i < callee.arrays.size(); ++i) {
      ArraySlot& slot = saved_arrays_.emplace_back();
      if (i >= site.arrays.size()) {
        slot.array = &unused_array_;
      } else if (Array& argument = array(site.arrays[i]); callee.arrays[i].by_reference) {
        slot.array = &argument;
      } else {
        slot.array = (slot.owned = std::make_unique<Array>(argument.copy())).get();
      }
    }
  } catch (const std::bad_alloc&) {
    saved_arrays_.resize(first);
    throw;
  }
  for (std::size_t i = 0; i < callee.arrays.size(); ++i) {
    std::swap(saved_arrays_[first + i], arrays_[callee.arrays[i].name]);
  }
}

void Storage::unbind_arrays(const ir::Function& callee) noexcept {
  for (auto local = callee.arrays.rbegin(); local != callee.arrays.rend(); ++local) {
    arrays_[local->name] = std::move(saved_arrays_.back());
    saved_arrays_.pop_back();
  }
}

}  // namespace bc::vm
