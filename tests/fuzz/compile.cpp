// Scans, parses, lowers and lists, and then checks.
#include "tests/fuzz/options.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  bc::test::run_fuzz_input({data, size}, bc::cli::Options::Action::List);
  bc::test::run_fuzz_input({data, size}, bc::cli::Options::Action::Check);
  return 0;
}
