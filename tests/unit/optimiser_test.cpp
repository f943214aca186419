// The interpreter's shortcuts against the plain path. Code that runs once is never optimised, so the same
// statements are run both loose and inside a loop or a function.
#include <doctest/doctest.h>

#include <array>
#include <random>

#include "tests/support/in_memory.h"

namespace bc::test {
namespace {

class Statements {
 public:
  explicit Statements(unsigned seed) : random_(seed) {}

  std::string any() {
    switch (below(12)) {
      case 0: return "scale = " + pick({"0", "0", "0", "0", "1", "9", "K", "Z+Z", "1.5", "-1"});
      case 1: return variable() + " = " + number();
      case 2: return element() + pick({" += ", " -= ", " = "}) + expression(1);
      case 3: return pick({"++", "--"}) + element();
      case 4: return "for (" + element() + pick({"++", "--"}) + "; 0;) {}";
      case 5: return "v[i] = v[i] " + pick({"+ ", "- "}) + operand();
      // Whether a statement that fails has used its subscript is left open, so this one uses the highest.
      case 6: return "i = " + pick({"0", "1", "2.5", "Z", "Z^4", "-1"}) + "; v[7] + v[i + 1]";
      case 7: return "if (" + expression(1) + relation() + operand() + ") " + operand() + " else scale";
      case 8: return variable() + pick({" += ", " -= ", " /= ", " %= "}) + operand();
      default: return expression(2);
    }
  }
  std::string base_change() { return "ibase = " + pick({"A", "A", "G", "8"}); }
  unsigned below(std::size_t bound) { return random_() % bound; }

 private:
  std::string pick(std::initializer_list<const char*> choices) {
    return choices.begin()[below(choices.size())];
  }
  std::string variable() { return pick({"x", "y", "z"}); }
  std::string element() { return "v[" + pick({"i", "i", "0", "7", "i + 1"}) + "]"; }
  std::string relation() { return pick({" < ", " <= ", " > ", " >= ", " == ", " != "}); }

  // Next to where a byte, an element, a reciprocal, a word or the wide form runs out.
  std::string number() {
    if (below(2) == 0)
      return pick({"0", "1", "1", "2", "3", "7", "10", "-1", "-10", "0.0", "1.0", ".5", "-2.25"});
    if (below(8) == 0)
      return pick({"664613997892457936451903530140172287", "1000000000000000000000000000000000000.5"});
    constexpr std::array<std::uint64_t, 7> kEdges{1ULL << 7, 1ULL << 31, 1ULL << 32, 1ULL << 63,
                                                  ~0ULL / 3, ~0ULL / 7,  ~0ULL / 10};
    return pick({"", "", "-"}) + std::to_string(kEdges[below(kEdges.size())] + below(5) - 2);
  }
  std::string operand() {
    const unsigned kind = below(12);
    return kind < 5 ? number() : kind < 9 ? variable() : kind < 11 ? element() : "length(v[])";
  }
  std::string expression(int depth) {
    if (depth == 0) return operand();
    const std::string left = expression(depth - 1);
    const std::string op = pick({" + ", " - ", " * ", " / ", " % "});
    return "(" + left + op + expression(static_cast<int>(below(depth))) + ")";
  }

  std::mt19937 random_;
};

// Each statement has a line to itself, so that an error stops no other.
TEST_CASE("optimised code does what plain code does") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    Statements statements(seed);
    std::string loose = "v[7]\n";
    std::string looped = loose;
    std::string called = loose;
    for (int line = 0; line < 40; ++line) {
      const std::string text = statements.any();
      const std::string after = statements.below(20) == 0 ? statements.base_change() + "\n" : "";
      loose.append(text).append("\n").append(after);
      looped.append("while (1) { ").append(text).append("; break }\n").append(after);
      called.append("define void f() { ").append(text).append(" }\nf()\n").append(after);
    }
    const std::string state = "x; y; z; v[0]; v[1]; v[7]; v[Z]; v[Z^4]; length(v[])\n";
    const Transcript expected = run_in_memory(loose + state);
    CAPTURE(loose);
    for (const std::string& optimised : {looped, called}) {
      const Transcript got = run_in_memory(optimised + state);
      REQUIRE(got.output == expected.output);
      // Of two faults in one statement, either may be met first.
      REQUIRE(std::ranges::count(got.errors, '\n') == std::ranges::count(expected.errors, '\n'));
    }
  }
}

}  // namespace
}  // namespace bc::test
