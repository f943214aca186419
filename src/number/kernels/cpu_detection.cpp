// Finds which kernels the processor can run.
#include <iterator>

#include "number/kernels/kernels.h"

#if defined(__x86_64__)
#include <cpuid.h>
#endif

namespace bc {

namespace portable {
extern const Kernels kKernels;
}

#if defined(__x86_64__)

namespace avx2 {
extern const Kernels kKernels;
}
namespace avx512 {
extern const Kernels kKernels;
}

namespace {

constexpr const Kernels* kTables[] = {&avx512::kKernels, &avx2::kKernels, &portable::kKernels};

bool has_all(unsigned bits, unsigned wanted) {
  return (bits & wanted) == wanted;
}

// __builtin_cpu_supports would link in a constructor that runs at every start.
std::size_t first_supported() {
  constexpr unsigned kAvxState = 0x06, kAvx512State = 0xe6;
  unsigned eax = 0, ebx = 0, ecx = 0, edx = 0;
  __cpuid(1, eax, ebx, ecx, edx);
  if (!has_all(ecx, bit_OSXSAVE | bit_AVX | bit_FMA)) return 2;
  unsigned saved_state = 0;
  asm volatile("xgetbv" : "=a"(saved_state), "=d"(edx) : "c"(0));
  // XSAVE is described by leaf 13, so leaf 7 exists.
  __cpuid_count(7, 0, eax, ebx, ecx, edx);
  if (!has_all(saved_state, kAvxState) || !has_all(ebx, bit_AVX2)) return 2;
  const unsigned avx512 = bit_AVX512F | bit_AVX512DQ | bit_AVX512BW | bit_AVX512VL;
  return has_all(saved_state, kAvx512State) && has_all(ebx, avx512) ? 0 : 1;
}

}  // namespace

const Kernels* supported_kernels(std::size_t rank) {
  const std::size_t index = first_supported() + rank;
  return index < std::size(kTables) ? kTables[index] : nullptr;
}

#else

const Kernels* supported_kernels(std::size_t rank) {
  return rank == 0 ? &portable::kKernels : nullptr;
}

#endif

const Kernels& choose_kernels() {
  const Kernels* fastest = supported_kernels(0);
  chosen_kernels.store(fastest, std::memory_order_relaxed);
  return *fastest;
}

}  // namespace bc
