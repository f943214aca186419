// Also runs the program, under a budget. Running out of it is an interrupt or a lack of memory, so the
// fuzzer tries those at every point too.
#include <atomic>
#include <cstdlib>
#include <new>

#include "number/interrupt.h"
#include "tests/fuzz/options.h"

namespace {

constexpr long kSteps = 2000;
// Room for numbers that reach the transform, and little more.
constexpr std::size_t kLargestBlock = 100'000;
constexpr std::size_t kAllBlocks = 8'000'000;

std::atomic<bool> has_budget = false;
std::atomic<std::size_t> allocated = 0;

}  // namespace

void* operator new(std::size_t bytes) {
  if (has_budget) {
    if (bytes > kLargestBlock) throw std::bad_alloc();
    if ((allocated += bytes) > kAllBlocks) bc::polls_left = 0;
  }
  return std::malloc(bytes);
}

void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return std::malloc(bytes);
}

void operator delete(void* block) noexcept {
  std::free(block);
}

void operator delete(void* block, std::size_t /*bytes*/) noexcept {
  std::free(block);
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  bc::polls_left = kSteps;
  allocated = 0;
  has_budget = true;
  bc::test::run_fuzz_input({data, size}, bc::cli::Options::Action::Run);
  has_budget = false;
  return 0;
}
