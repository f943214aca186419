// Input that arrives in pieces.
#include <doctest/doctest.h>

#include "tests/support/in_memory.h"

namespace bc::test {
namespace {

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

void check_at_every_split(std::string_view program, std::string_view output) {
  for (std::size_t step = 1; step <= program.size(); ++step) {
    CAPTURE(step);
    const Transcript got = run_in_memory(program, {}, step);
    CHECK(got.output == output);
    CHECK(got.errors == "Runtime error (func=(main), line=7): Divide by zero\n");
  }
}

TEST_CASE("a line end or a character may be split across reads") {
  check_at_every_split("\uFEFF\"a\r\nb\"; 1\\\r\n2×3 # c\r\nread()\r\n−4\\\r\n5\r\n1/0", "a\r\nb36\n-45\n");
  check_at_every_split("\"a\rb\"; 1\\\r2\u00A0*3 # c\rread()\r4\\\r5\r1/0\r", "a\rb36\n45\n");
  for (const bool big_endian : {false, true}) {
    check_at_every_split(utf16(u"\uFEFF\"\U0001D70B\"\r\n\r\n6÷2\r\nread()\r\n−4\r\n\r\n1/0\r\n", big_endian),
                         "\U0001D70B3\n-4\n");
  }
}

TEST_CASE("a caret points at the mistake, counting characters") {
  const Transcript got = run_in_memory("\"é\";\t1 2\n", {}, 100, {false, true, false});
  CHECK(got.errors.ends_with("\n  \"é\"; 1 2\n         ^\n"));
}

}  // namespace
}  // namespace bc::test
