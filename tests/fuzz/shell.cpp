// Checks the input as a shell script.
#include <string>

#include "tests/fuzz/options.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  bc::test::run_fuzz_input(std::string("#!/bin/sh\n").append(data, size), bc::cli::Options::Action::Check);
  return 0;
}
