// The program's operator new, which moves a growing heap onto huge pages.
//
// Touching a fresh 4 KB page costs more than most of the work then done on it, above all in a virtual
// machine. A short script pays only a comparison for each allocation.
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <new>

#include "platform/huge_pages.h"

namespace {

constexpr std::uintptr_t kHugePage = std::uintptr_t{2} << 20;
// Past this much heap, clearing a whole huge page is cheaper than the faults that it saves.
constexpr std::uintptr_t kLargeHeap = std::uintptr_t{512} << 10;
// The heap then grows by this much at a time. Larger blocks are mapped apart, and freed at once.
constexpr std::uintptr_t kHeapStep = std::uintptr_t{32} << 20;
// Under a tighter limit on memory, an unused step could be just what a stack or the C library lacks.
constexpr rlim_t kRoomForSteps = 8 * kHeapStep;
// malloc's default, both for growing the heap and for mapping a block apart.
constexpr int kSmallStep = 128 << 10;
// MADV_COLLAPSE, which older headers lack and older kernels refuse harmlessly.
constexpr int kCollapse = 25;

std::atomic<std::uintptr_t> first_break = 0;
std::atomic<std::uintptr_t> advised_break = 0;
// The heap goes through these in order.
enum class Growth { Usual, LargeSteps, Thrifty };
std::atomic<Growth> growth = Growth::Usual;

std::uintptr_t current_break() {
  return reinterpret_cast<std::uintptr_t>(sbrk(0));
}

void advise(std::uintptr_t from, std::uintptr_t to, int advice) {
  static const auto page = static_cast<std::uintptr_t>(getpagesize());
  from -= from % page;
  madvise(reinterpret_cast<void*>(from), to - from, advice);
}

// malloc has already written a header here, which would leave the whole huge page in small ones.
void collapse_around(std::uintptr_t address) {
  // Unlike other advice, a collapse is carried out even where huge pages are turned off.
  static const bool is_allowed = bc::platform::huge_pages_are_allowed();
  if (!is_allowed) return;
  const std::uintptr_t start = address - address % kHugePage;
  advise(start, start + kHugePage, kCollapse);
}

void set_steps(int step) {
  mallopt(M_MMAP_THRESHOLD, step);
  mallopt(M_TOP_PAD, step);
  mallopt(M_TRIM_THRESHOLD, 2 * step);
}

void become_thrifty() {
  growth = Growth::Thrifty;
  set_steps(kSmallStep);
  // Each further arena reserves 64 MB.
  mallopt(M_ARENA_MAX, 1);
}

bool is_tight(int resource) {
  rlimit limit{};
  return getrlimit(resource, &limit) == 0 && limit.rlim_cur < kRoomForSteps;
}

void switch_to_large_steps() {
  if (Growth usual = Growth::Usual; !growth.compare_exchange_strong(usual, Growth::LargeSteps)) return;
  if (is_tight(RLIMIT_AS) || is_tight(RLIMIT_DATA)) return become_thrifty();
  set_steps(kHeapStep);
}

// malloc asks the system for the block and a whole step more, and does not try again with less.
[[gnu::noinline, gnu::cold]] void* allocate_thriftily(std::size_t bytes) {
  become_thrifty();
  malloc_trim(0);
  void* block = std::malloc(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

[[gnu::noinline]] void follow_heap(std::uintptr_t block, std::size_t bytes) {
  const std::uintptr_t now = current_break();
  if (block > now && bytes >= kHeapStep) advise(block, block + bytes, MADV_HUGEPAGE);
  const std::uintptr_t before = advised_break.exchange(now);
  if (before == 0) first_break = now;
  if (growth == Growth::Usual) {
    if (now > first_break + kLargeHeap) switch_to_large_steps();
  } else if (growth == Growth::LargeSteps && now > before) {
    advise(first_break, now, MADV_HUGEPAGE);
    collapse_around(before);
    if (block < now) collapse_around(block + bytes);
  }
}

}  // namespace

void* operator new(std::size_t bytes) {
  if (bytes >= kLargeHeap / 2) [[unlikely]] {
    switch_to_large_steps();
  }
  void* block = std::malloc(bytes);
  if (block == nullptr) block = allocate_thriftily(bytes);
  if (current_break() != advised_break.load(std::memory_order_relaxed) || bytes >= kHeapStep) [[unlikely]] {
    follow_heap(reinterpret_cast<std::uintptr_t>(block), bytes);
  }
  return block;
}

void operator delete(void* block) noexcept {
  std::free(block);
}

void operator delete(void* block, std::size_t /*bytes*/) noexcept {
  std::free(block);
}
