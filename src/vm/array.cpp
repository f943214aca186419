#include "vm/array.h"

namespace bc::vm {

Array::Page& Array::make_writable(std::size_t index) {
  if (pages_.use_count() != 1) {
    auto own = std::make_shared<Pages>(covered_ / kPageSize);
    for (std::size_t i = 0; i < own->size(); ++i) {
      if (const auto& page = (*pages_)[i]) (*own)[i] = std::make_unique<Page>(*page);
    }
    pages_ = std::move(own);
    table_ = pages_->data();
  }
  if (index >= covered_) {
    pages_->resize(index / kPageSize + 1);
    table_ = pages_->data();
    covered_ = pages_->size() * kPageSize;
  }
  auto& page = (*pages_)[index / kPageSize];
  if (!page) page = std::make_unique<Page>();
  return *page;
}

}  // namespace bc::vm
