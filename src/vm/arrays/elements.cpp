#include "vm/arrays/elements.h"

#include <algorithm>
#include <array>
#include <bit>

namespace bc::vm {
namespace {

constexpr std::size_t kPageSize = SparseVector::kPageSize;

// A range of subscripts is made dense if it meets either bound. They are set to stay below GNU bc, which
// takes 512 bytes for each page of 64 subscripts in use, and 80 for each number. The second goes by form, and
// is tighter for the narrowest, since GNU bc's 0 and 1 take no memory of their own.
constexpr std::size_t kMostBytesPerPage = 384;
constexpr std::array<std::size_t, kElementForms> kMostSlotsPerElement{6, 12, 8, 4};

// An array that is filled upward gains a quarter at a time, up to this many pages, which stay in the cache
// from when they are cleared until they are filled.
constexpr std::size_t kMostPagesPerStep = 256;
constexpr std::size_t kLeastSize = 8;

// Reviews are far enough apart to cost little for each element that was added since the last.
constexpr std::size_t kLeastReviewed = 8;
constexpr std::size_t kSlotsPerReview = 1024;

}  // namespace

void Elements::Census::add_page(std::size_t set) {
  elements += set;
  pages += set != 0 ? 1 : 0;
}

bool Elements::Census::justifies(std::size_t slots, ElementForm form) const {
  return slots * NarrowVector::width_of(form) <= pages * kMostBytesPerPage ||
         slots <= elements * kMostSlotsPerElement[static_cast<std::size_t>(form)];
}

void Elements::store(std::size_t index, const Value& value) {
  if (index < dense_.size()) {
    if (dense_.try_store(index, value)) return;
    if (dense_justifies(0, narrowest_form(value))) return dense_.store(index, value);
    scatter();
  }
  if (index < next_size() && is_set(value) && try_step(index, narrowest_form(value), LastStep::Unknown)) {
    dense_.store(index, value);
  } else if (sparse_.store(index, value) && sparse_.size() >= next_review_) {
    review();
  }
}

void Elements::expect_run(std::size_t index) {
  if (index == dense_.size()) try_step(index, dense_.form(), LastStep::Used);
}

// Whether enough of the dense part, from `first` on, is set for it to be worth having in that form.
bool Elements::dense_justifies(std::size_t first, ElementForm form) const {
  if (dense_.size() <= kPageSize) return true;
  Census census;
  for (std::size_t start = first; start < dense_.size(); start += kPageSize) {
    census.add_page(dense_.count_set(start, start + kPageSize));
    if (census.justifies(dense_.size() - first, form)) return true;
  }
  return false;
}

// `form` must hold the sparse elements below `size`.
bool Elements::try_extend(std::size_t size, ElementForm form) {
  if (form > dense_.form() && !dense_justifies(0, form)) return false;
  const std::size_t first = dense_.size();
  dense_.grow(size, form);
  sparse_.move_into(dense_, first);
  return true;
}

// Where the dense part would end after a step.
std::size_t Elements::next_size() const {
  const std::size_t pages = dense_.size() / kPageSize;
  return std::min((pages + std::clamp<std::size_t>(pages / 4, 1, kMostPagesPerStep)) * kPageSize,
                  SparseVector::kEnd);
}

// Grows the dense part to cover a subscript just past its end, if the slots it last gained were put to use.
bool Elements::try_step(std::size_t index, ElementForm form, LastStep last_step) {
  form = std::max(form, dense_.form());
  if (index < kPageSize && sparse_.size() == 0) {
    // Most arrays are short, and a deep recursion may have a million of them.
    dense_.grow(std::bit_ceil(std::max(index + 1, kLeastSize)), form);
    return true;
  }
  if (has_stopped_growing_) return false;
  const std::size_t size = dense_.size() / kPageSize * kPageSize;
  const std::size_t end = next_size();
  sparse_.for_each_page(size, end, [&](std::size_t /*first*/, const SparseVector::Page& page) {
    form = std::max(form, page.values.form());
  });
  const bool is_used =
      last_step == LastStep::Used || dense_justifies(size - std::min(size, end - size), form);
  has_stopped_growing_ = !is_used || !try_extend(end, form);
  return !has_stopped_growing_;
}

// Extends the dense part as far as the sparse elements justify.
void Elements::review() {
  Census census;
  ElementForm form = dense_.form();
  std::size_t best_size = 0;
  ElementForm best_form = form;
  const auto count = [&](std::size_t first, const SparseVector::Page& page) {
    census.add_page(page.values.size());
    form = std::max(form, page.values.form());
    if (!census.justifies(first + kPageSize - dense_.size(), form)) return;
    best_size = first + kPageSize;
    best_form = form;
  };
  // No further than if each element had a page to itself, in the narrowest form.
  const std::uint64_t reach = dense_.size() + std::uint64_t{sparse_.size()} * kMostBytesPerPage;
  sparse_.for_each_page(dense_.size(), std::min<std::uint64_t>(reach, SparseVector::kEnd), count);
  if (best_size != 0 && try_extend(best_size, best_form)) has_stopped_growing_ = false;
  next_review_ = sparse_.size() + sparse_.size() / 2 + dense_.size() / kSlotsPerReview + kLeastReviewed;
}

// Makes every element sparse.
void Elements::scatter() {
  SparseVector all = sparse_;
  Value value;
  for (std::size_t index = 0; index < dense_.size(); ++index) {
    dense_.load(index, value);
    if (is_set(value)) all.store(index, value);
  }
  sparse_ = std::move(all);
  dense_ = {};
  has_stopped_growing_ = true;
}

}  // namespace bc::vm
