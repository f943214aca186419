// Optimised code against plain code, on random programs. All output and every message must be the same, the
// calls in progress included.
#include <doctest/doctest.h>

#include <cstdlib>
#include <limits>

#include "tests/support/in_memory.h"
#include "tests/unit/random_programs.h"

namespace bc::test {
namespace {

// BC_OPTIMISER_SEEDS asks for a longer search.
unsigned seed_count(unsigned usual) {
  const char* const asked = std::getenv("BC_OPTIMISER_SEEDS");
  return asked != nullptr ? std::strtoul(asked, nullptr, 10) : usual;
}

cli::Options options_for(unsigned seed) {
  cli::Options options;
  Configuration& machine = options.machine;
  if (seed % 2 == 0) {
    const unsigned choice = seed / 2;
    machine.standard = {{static_cast<Dialect>(choice % 4)},
                        choice % 4 == 0 ? ExtensionPolicy::Refuse : ExtensionPolicy::Warn};
  }
  machine.global_stacks = seed % 5 == 0;
  machine.math_library = seed % 7 == 0;
  machine.initial.scale = machine.math_library ? 20 : 0;
  options.hints = seed % 11 < 3;
  return options;
}

// The reporter quotes no source, but names each call in progress, as it does for a file.
Transcript run(const std::string& program, cli::Options options, ir::Tuning tuning) {
  options.tuning = tuning;
  return run_in_memory(std::make_unique<TrickleSource>(program, std::string::npos), options, {}, "random.bc");
}

void compare(unsigned seed, std::uint32_t passes) {
  const cli::Options options = options_for(seed);
  const std::string program = RandomPrograms(seed, options.machine.is_posix()).program();
  const Transcript plain = run(program, options, {std::numeric_limits<std::uint64_t>::max()});
  CAPTURE(seed);
  CAPTURE(passes);
  CAPTURE(program);
  REQUIRE(plain.errors.find("syntax error") == std::string::npos);
  // At once, and then in the middle of loops and recursions.
  for (const std::uint64_t heat : {0, 60}) {
    CAPTURE(heat);
    const Transcript optimised = run(program, options, {heat, passes});
    REQUIRE(optimised.errors == plain.errors);
    REQUIRE(optimised.output == plain.output);
    REQUIRE(optimised.status == plain.status);
  }
}

TEST_CASE("all the passes together change nothing that a user can see") {
  for (unsigned seed = 0; seed < seed_count(150); ++seed) compare(seed, ir::Tuning().passes);
}

TEST_CASE("nor does each pass alone, or all the others without it") {
  for (unsigned seed = 0; seed < seed_count(200); ++seed) {
    const std::uint32_t one = 1U << seed % ir::kPassCount;
    compare(100'003 + seed + seed / ir::kPassCount, seed / ir::kPassCount % 2 == 0 ? one : ~one);
  }
}

}  // namespace
}  // namespace bc::test
