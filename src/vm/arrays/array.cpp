#include "vm/arrays/array.h"

#include <utility>

#include "vm/arrays/shared_elements.h"

namespace bc::vm {

static_assert(Array::kMaxSubscript < SparseVector::kEnd);

Array Array::copy() {
  close_view();
  Array copied;
  copied.length_ = length_;
  if (shared_) shared_->hold(version_);
  copied.shared_ = shared_;
  copied.version_ = version_;
  return copied;
}

void Array::load(std::size_t index, Value& out) {
  length_ = std::max(length_, index + 1);
  if (!shared_) return out.set_word(0);
  if (view_.data == nullptr) catch_up();
  shared_->elements.load(index, out);
  if (index < shared_->elements.dense().size()) open_view();
}

void Array::store(std::size_t index, const Value& value) {
  close_view();
  if (shared_.use_count() != 1 || !shared_->has_one_version()) prepare_to_change(index);
  if (index == length_ && !is_set(value)) shared_->elements.expect_run(index);
  shared_->elements.store(index, value);
  length_ = std::max(length_, index + 1);
  open_view();
}

// Makes sure that no other array will see a change to this element. The view must be closed.
void Array::prepare_to_change(std::size_t index) {
  if (!shared_) shared_ = std::make_shared<SharedElements>();
  catch_up();
  if (shared_.use_count() == 1) {
    version_ = shared_->forget_history();
  } else if (shared_->direct_readers == 0 && shared_->is_worth_logging()) {
    shared_->log_change(version_, index);
  } else {
    take_own_elements();
  }
}

// The shared elements must be this array's version.
void Array::open_view() noexcept {
  const NarrowVector& dense = shared_->elements.dense();
  if (dense.size() == 0) return;
  if (view_.data == nullptr) ++shared_->direct_readers;
  const std::size_t end = std::min(length(), dense.size());
  view_.data = dense.data();
  view_.form = dense.form();
  view_.readable[view_.form] = end;
  if (shared_.use_count() > 1) return;
  view_.writable[view_.form] = end;
  view_.room = dense.size();
}

void Array::close_view() noexcept {
  if (view_.data == nullptr) return;
  --shared_->direct_readers;
  length_ = length();
  view_.data = nullptr;
  view_.readable[view_.form] = view_.writable[view_.form] = view_.room = 0;
}

// Makes the shared elements this array's version. Its view must be closed.
void Array::catch_up() {
  if (!shared_->try_return_to(version_)) take_own_elements();
}

void Array::take_own_elements() {
  auto own = std::make_shared<SharedElements>(shared_->copy_of(version_));
  release();
  shared_ = std::move(own);
  version_ = 0;
}

void Array::release() noexcept {
  close_view();
  if (shared_) shared_->release(version_);
}

void Array::swap(Array& other) noexcept {
  std::swap(view_, other.view_);
  std::swap(length_, other.length_);
  std::swap(shared_, other.shared_);
  std::swap(version_, other.version_);
}

}  // namespace bc::vm
