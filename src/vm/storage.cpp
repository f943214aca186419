#include "vm/storage.h"

#include <algorithm>
#include <cstring>
#include <new>
#include <span>
#include <string>

#include "number/error.h"

namespace bc::vm {
namespace {

constexpr std::size_t kFirstCapacity = 64;
// A stack up to this size is kept from one block to the next.
constexpr std::ptrdiff_t kKeptCapacity = 65536;

}  // namespace

Storage::Storage(const ir::Program& program)
    : program_(program),
      stack_(new Slot[kFirstCapacity]),
      top_(stack_.get()),
      last_slot_(top_ + kFirstCapacity - 1) {
  top_->frame = {nullptr, 0, 0};
  grow();
}

void Storage::add_registers_and_names() {
  values_.resize(program_.register_count());
  while (arrays_.size() < program_.names().size()) arrays_.push_back({&unused_array_, nullptr});
  known_count_ = values_.size() + arrays_.size();
}

void Storage::sweep(ir::Pool pool) noexcept {
  // Sweeping every temporary after each line would let one wide expression slow all that follow.
  constexpr std::size_t kMostSwept = 16;
  const auto& temporaries = program_.temporaries(pool);
  const Registers r = registers();
  for (const ir::Register each : std::span(temporaries.data(), std::min(temporaries.size(), kMostSwept))) {
    r[each].set_word(0);
  }
}

void Storage::trim(bool has_called) noexcept {
  if (!has_called) return sweep(ir::Pool::Block);
  for (const ir::Pool pool : ir::kPools) sweep(pool);
  if (last_slot_ - top_ < kKeptCapacity) return;
  saved_arrays_ = decltype(saved_arrays_)();
  if (Slot* const slots = new (std::nothrow) Slot[kFirstCapacity]) {
    move_stack(std::unique_ptr<Slot[]>(slots), kFirstCapacity);
  }
}

Array& Storage::array(ir::NameId name) {
  ArraySlot& slot = arrays_[name];
  if (slot.array == &unused_array_) slot.array = (slot.owned = std::make_unique<Array>()).get();
  return *slot.array;
}

void Storage::enter(const ir::CallSite& site, unsigned base) {
  const ir::Link& link = site.link;
  if (!has_room_for(link)) enlarge(link.saved);
  if (link.hides_arrays) bind_arrays(*link.callee, site);
  const Registers r = registers();
  if (link.saved == 0) return enter_plainly(r, link, base);
  // All arguments are read before any parameter is bound, since they may be the same variables.
  Slot* const slots = top_ + 1;
  for (std::size_t i = 0; i < link.saved; ++i) std::construct_at(&slots[i].value, r[link.bindings[i].source]);
  for (std::size_t i = 0; i < link.saved; ++i) slots[i].value.swap(r[link.bindings[i].target]);
  push(link, base);
}

void Storage::assign(Registers r, const ir::Link& link) noexcept {
  for (const ir::Binding& binding : link.bindings) r[binding.target] = r[binding.source];
}

void Storage::restore(Registers r, const ir::Binding* binding, Slot* slot, const Slot* end) noexcept {
  for (; slot != end; ++binding, ++slot) r[binding->target] = take(*slot);
}

void Storage::enlarge(std::size_t values) {
  if (depth() == kMaxCallDepth) {
    throw RuntimeError("Too many nested calls: the limit is " + std::to_string(kMaxCallDepth));
  }
  const std::size_t capacity = 2 * (top_ + 1 - stack_.get()) + values;
  move_stack(std::unique_ptr<Slot[]>(new Slot[capacity]), capacity);
}

void Storage::move_stack(std::unique_ptr<Slot[]> slots, std::size_t capacity) noexcept {
  const std::size_t used = top_ + 1 - stack_.get();
  std::memcpy(static_cast<void*>(slots.get()), static_cast<void*>(stack_.get()), used * sizeof(Slot));
  stack_ = std::move(slots);
  top_ = &stack_[used - 1];
  last_slot_ = &stack_[capacity - 1];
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
