// Fails the first allocation of a script, then the second, and so on until the script needs no more.
#include <doctest/doctest.h>

#include <atomic>
#include <cstdlib>
#include <new>
#include <string>
#include <vector>

#include "tests/support/in_memory.h"

namespace {

// While it is on, allocations succeed until `granted` runs out.
struct Shortage {
  std::atomic<bool> is_on = false;
  std::atomic<long> granted = 0;
  // Otherwise only one allocation fails.
  bool lasts = false;
  std::atomic<long> refused = 0;
} shortage;

// More than any of the scripts can cause, unless bc has stopped getting anywhere.
constexpr long kMostRefusals = 2000;

void* allocate(std::size_t bytes) noexcept {
  if (shortage.is_on && shortage.granted-- <= 0) {
    if (++shortage.refused == kMostRefusals || !shortage.lasts) shortage.is_on = false;
    return nullptr;
  }
  return std::malloc(bytes);
}

}  // namespace

void* operator new(std::size_t bytes) {
  void* const block = allocate(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}
void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return allocate(bytes);
}
[[gnu::noinline]] void operator delete(void* block) noexcept {
  std::free(block);
}
[[gnu::noinline]] void operator delete(void* block, std::size_t /*bytes*/) noexcept {
  std::free(block);
}

namespace bc::test {
namespace {

constexpr std::string_view kBefore =
    "k = 10^50 + 1\n"
    "k[3] = 10^45 + 3\n"
    "define k(x) {\nauto y\ny = x + 1\nreturn (y)\n}\n";
constexpr std::string_view kAfter = "\n\nibase = A\nobase = A\n\"\n\"\nk\nk[3]\nk(4)\n";
constexpr std::string_view kKept =
    "\n100000000000000000000000000000000000000000000000001\n"
    "1000000000000000000000000000000000000000000003\n"
    "5\n";

// Memory is short from the time that bc asks for the script until it asks for what follows.
class ScriptSource final : public ByteSource {
 public:
  explicit ScriptSource(std::string_view script) : parts_{kBefore, script, kAfter} {}
  std::size_t read(std::span<char> buffer) override {
    if (parts_[current_].empty() && current_ + 1 < parts_.size()) shortage.is_on = ++current_ == 1;
    const std::size_t count = parts_[current_].copy(buffer.data(), buffer.size());
    parts_[current_].remove_prefix(count);
    return count;
  }

 private:
  std::array<std::string_view, 3> parts_;
  std::size_t current_ = 0;
};

cli::Options options_from(std::vector<std::string> words) {
  words.insert(words.begin(), "bc");
  std::vector<char*> arguments(words.size());
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  return cli::parse_options(arguments);
}

Transcript run_short_of_memory(std::string_view script, const cli::Options& options, long granted,
                               bool lasts) {
  shortage.granted = granted;
  shortage.lasts = lasts;
  shortage.refused = 0;
  return run_in_memory(std::make_unique<ScriptSource>(script), options,
                       {.shows_source = true, .colour = true});
}

bool mentions(const std::string& text, std::string_view phrase) {
  return text.find(phrase) != std::string::npos;
}

void fail_each_allocation(std::string_view script, std::vector<std::string> arguments = {}) {
  const cli::Options options = options_from(std::move(arguments));
  const bool runs = options.action == cli::Options::Action::Run;
  const Transcript whole = run_short_of_memory(script, options, std::numeric_limits<long>::max(), false);
  REQUIRE((!runs || whole.output.ends_with(kKept)));
  for (const bool lasts : {false, true}) {
    long granted = 0;
    for (;; ++granted) {
      const Transcript cut = run_short_of_memory(script, options, granted, lasts);
      if (shortage.refused == 0) break;
      INFO("allocation ", granted, std::string(lasts ? " and all after it" : ""), "\n", cut.output,
           cut.errors);
      REQUIRE(shortage.refused < kMostRefusals);
      REQUIRE((!runs || cut.output.ends_with(kKept)));
      REQUIRE((cut.output == whole.output || mentions(cut.errors, "Out of memory")));
      // Only a script's dead code prints this.
      REQUIRE(!mentions(cut.output, "never"));
    }
    CHECK_MESSAGE(granted > 0, script);
  }
}

std::string repeated(std::string_view text, int count) {
  std::string all;
  for (; count > 0; --count) all += text;
  return all;
}

TEST_CASE("reading") {
  fail_each_allocation("first_long_name_of_many = 1; second_long_name_of_many = 2 /* and\na comment */\n");
  fail_each_allocation(repeated("x + 1 + ", 3000) + "1\n");
  fail_each_allocation(repeated("(", 300) + "1" + repeated(")", 300) + "\n");
  fail_each_allocation("if (0) {\n" + repeated("print \"never\\n\"\n", 40) + "}\n");
  fail_each_allocation(repeated("1234567890\\\n", 30) + "1\n");
  fail_each_allocation("2 \u00D7 3 \u2212 1\r\n" + repeated("4\u00A0+ 5;", 30) + "\r\n");
  fail_each_allocation("x = read(); y = read(); x + y\n" + repeated("9", 200) + " 1,5\n");
}

TEST_CASE("defining") {
  fail_each_allocation("define f(a, b[], *c[]) {\nauto d, e[]\nprint \"never\\n\"\nreturn (a + 10^40)\n}\n");
  fail_each_allocation("define f(x) { return x }\nf(1)\ndefine f(x, y) { return x + y }\nf(1, 2)\n");
  fail_each_allocation("define g(x) { return l(x) }\ndefine l(x) { return 7 }\ng(2); l(2)\n", {"-l"});
}

TEST_CASE("running") {
  fail_each_allocation("define f(k) { auto k[]; k[k] = 10^40 + k; if (k) return f(k - 1) + k[k]; }\nf(30)\n");
  fail_each_allocation("define f(a[], *b[]) { a[9000] = b[70000] = 7^99; return a[3] }\nf(k[], c[])\n",
                       {"-g"});
  fail_each_allocation(
      "scale = 90; x = k; x += k[3]; x *= x; x /= 7; x %= 3; sqrt(k); k ^ 3; x << 50; x @ 5\n");
  fail_each_allocation("if (0) print \"never\"\nelse for (i = 0; i < 20; i++) a[i * 999] = k + i\n");
  fail_each_allocation("s = \"a string that is kept\"; t[1] = s; t[1]; asciify(65); length(s)\n");
  fail_each_allocation("seed = 5; irand(k); modexp(k, 65537, k[3]); gcd(k, k[3]); divmod(k, 7, r[])\n");
  fail_each_allocation("scale = 70; s(1); l(2); a(.5); j(1, 2); p(2, .5); f(60); band(k, k[3])\n", {"-l"});
}

TEST_CASE("optimising") {
  fail_each_allocation(
      "define f(x, *a[]) { a[x % 9] += 10^40; return k(x) }\nfor (i = 0; i < 6000; i++) s += f(i, b[])\ns\n");
}

TEST_CASE("printing") {
  fail_each_allocation("k ^ 5; print k, \" and \", -k / 7, \"\\n\"; stream k; limits\n");
  fail_each_allocation("obase = 16; k ^ 3; obase = 1000; k; hex(k); output(k, 0); uint(k)\n", {"-l"});
  fail_each_allocation("k / 2; 1 / 4\n", {"--trim", "-z", "-S", "100000"});
  fail_each_allocation("define f(x) { return x + 1 }\nfor (i = 0; i < 3; i++) f(i)\n", {"-c"});
}

TEST_CASE("reporting") {
  fail_each_allocation("2 ** 3\n1 +\n5!\ndefine f(X) {\nprint \"never\"\n}\nbreak\n");
  fail_each_allocation(
      "define f(k) { return k / 0 }\nf(1)\nsqr(2)\nk(1, 2)\na[-1]\n2 ^ .5; scale = -1; 1E3\n");
  fail_each_allocation("print \"long\"; long_name = 1 # note\n", {"-w"});
  fail_each_allocation("1/3; 2*pi; 5K; 1<<4; -2^2; scale=2; 7%2; scale=0\n", {"--hints"});
  fail_each_allocation("define f(x) { return g(x) + totl + FF }\ntotal = f(1, 2)\nibase = 2; 12\n1 +\n",
                       {"--check"});
}

// Memory may also be short before anything is read. Then an exception is the right end.
void fail_each_allocation_from_start(std::string_view script, std::vector<std::string> arguments) {
  const cli::Options options = options_from(std::move(arguments));
  const Transcript whole = run_in_memory(script, options);
  for (long granted = 0;; ++granted) {
    shortage.granted = granted;
    shortage.lasts = false;
    shortage.refused = 0;
    std::optional<Transcript> cut;
    try {
      shortage.is_on = true;
      cut = run_in_memory(script, options);
    } catch (const std::bad_alloc&) {
      continue;
    }
    shortage.is_on = false;
    CHECK((*cut == whole || mentions(cut->errors, "Out of memory")));
    if (shortage.refused == 0) break;
  }
}

TEST_CASE("starting") {
  fail_each_allocation_from_start("x + 1\n", {"-l", "--hints", "--set", "x=" + repeated("9", 50)});
}

TEST_CASE("checking a shell script") {
  fail_each_allocation_from_start("#!/bin/sh\nx=`bc -l --set n=1 <<E\n$(echo \"$y + z\" | bc) + g(n)\nE`\n",
                                  {"--check"});
}

}  // namespace
}  // namespace bc::test
