#include "vm/array.h"

namespace bc::vm {

void Array::store_widening(std::size_t index, const Value& value) {
  if (form_ == Form::Integers) {
    values_ = Pages<Value>::copy_of(integers_);
    integers_ = {};
  }
  form_ = std::max(form_, value.is_long() ? Form::Long : Form::Short);
  values_.writable(index) = value;
}

}  // namespace bc::vm
