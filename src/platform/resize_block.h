#pragma once

#include <cstddef>

namespace bc::platform {

// realloc, which extends or remaps a large block where operator new would hold it twice. The system is asked
// to put a large block on huge pages. Throws std::bad_alloc, and the old block then stays.
void* resize_block(void* block, std::size_t bytes);

}  // namespace bc::platform
