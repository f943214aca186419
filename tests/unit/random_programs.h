// Small programs with calls, dynamic scope, redefinitions and errors, which always end.
#pragma once

#include <array>
#include <cstdint>
#include <random>
#include <string>

namespace bc::test {

class RandomPrograms {
 public:
  // With `is_posix`, a program keeps to what POSIX has.
  RandomPrograms(unsigned seed, bool is_posix)
      : random_(seed), is_posix_(is_posix), is_tame_(seed % 3 != 0) {}

  std::string program() {
    std::string text = "x = 3; y = 5; z = 7; i = 1\n";
    for (int function = 0; function < kFunctions; ++function) text += definition(function);
    for (int line = 0; line < 10; ++line) {
      if (one_in(8)) text += definition(static_cast<int>(below(kFunctions)));
      rank_ = kFunctions;
      text += loop(2) + "\nx; y; z; i; scale; v[0]; v[1]; w[2]" + (is_posix_ ? "\n" : "; length(v[])\n");
      if (one_in(2)) text += "ibase = A; scale = 0; x = 2; y = 9; z = 4; i = 2\n";
    }
    return text;
  }

 private:
  // A function calls only those before it, and itself while its parameter d counts down.
  static constexpr int kFunctions = 4;
  using Choices = std::initializer_list<const char*>;

  unsigned below(std::size_t bound) { return random_() % bound; }
  bool one_in(unsigned count) { return below(count) == 0; }
  // A tame program seldom leaves the small whole numbers, so that its word forms last.
  bool is_wild() { return one_in(is_tame_ ? 60 : 6); }
  std::string pick(Choices choices) { return choices.begin()[below(choices.size())]; }
  // The operands of + are evaluated in no set order, and those in braces are.
  static std::string join(std::initializer_list<std::string> parts) {
    std::string text;
    for (const std::string& part : parts) text += part;
    return text;
  }
  static std::string name_of(int function) { return {static_cast<char>('f' + function), '('}; }

  std::string variable() { return pick({"x", "y", "z", "i", "x", "y", "t"}); }
  std::string element() {
    return join({pick({"v[", "w["}),
                 is_wild() ? pick({"-1", "z", "1.5", "9^6"}) : pick({"i%4", "i+8", "0", "1", "2", "i*i%7"}),
                 "]"});
  }
  std::string place() { return one_in(3) ? element() : variable(); }
  std::string relation() { return pick({" < ", " <= ", " > ", " >= ", " == ", " != "}); }

  // The wild ones lie next to where an element's form, a reciprocal, a word or the wide form runs out.
  std::string number() {
    if (!is_wild()) return pick({"1", "2", "3", "7", "10", "19", "100", "(-2)", "(2+10)"});
    if (one_in(2))
      return pick({"0", "0.0", "1.0", ".5", "(-2.25)", "1F", "664613997892457936451903530140172287"});
    if (!is_posix_ && one_in(6)) return pick({"\"text\"", "1e2", "1E2", "last", "ff"});
    constexpr std::array<std::uint64_t, 6> kEdges{1ULL << 7,  1ULL << 31, 1ULL << 32,
                                                  1ULL << 63, ~0ULL / 3,  ~0ULL / 10};
    return join({pick({"(", "(", "(-"}), std::to_string(kEdges[below(kEdges.size())] + below(5) - 2), ")"});
  }

  std::string call(int function, const std::string& count) {
    const std::string first = expression(0);
    if (function % 2 == 0) return join({name_of(function), count, ", ", first, ", ", expression(1), ")"});
    return join({name_of(function), count, ", ", first, ", ", pick({"v[]", "w[]"}), ")"});
  }

  std::string expression(int depth) {
    if (depth == 0) return one_in(3) ? number() : one_in(20) ? "scale" : place();
    const auto inner = [&] { return expression(static_cast<int>(below(depth))); };
    switch (below(is_posix_ ? 10 : 14)) {
      case 0:
      case 1: return join({"(", inner(), pick({" + ", " - "}), inner(), ")"});
      case 2: return join({"(", inner(), pick({" / ", " % "}), is_wild() ? inner() : number(), ")"});
      // A variable is never multiplied by another, so numbers grow slowly.
      case 3: return join({"(", inner(), " * ", number(), ")"});
      case 4: return join({"(", number(), " ^ ", pick({"2", "3", "(i%3)", "1.5", "(-1)"}), ")"});
      case 5: return join({"(", place(), pick({" = ", " += ", " -= "}), inner(), ")"});
      case 6: return join({"(", place(), pick({"++", "--"}), ")"});
      case 7: return join({pick({"(-", "(-", "length(", "scale("}), inner(), ")"});
      case 8:
      case 9: return rank_ == 0 ? inner() : call(static_cast<int>(below(rank_)), pick({"0", "0", "1", "2"}));
      case 10: return join({"(", inner(), relation(), inner(), ")"});
      case 11: return join({"(", inner(), pick({" && ", " || "}), inner(), ")"});
      case 12: return join({"(!", inner(), ")"});
      default:
        return is_wild() ? pick({"missing(1)", "abs(1, 2)", "length(w[])"}) : join({"abs(", inner(), ")"});
    }
  }

  std::string condition() {
    return is_posix_ || one_in(2) ? join({expression(1), relation(), expression(0)}) : expression(2);
  }

  // Each function, and each depth of loop, has a counter of its own.
  std::string loop(int depth) {
    const std::string counter(1, static_cast<char>('j' + rank_ * 2 + depth - 1));
    ++open_loops_;
    const std::string body = statements(depth - 1);
    --open_loops_;
    return join(
        {"for (", counter, " = 0; ", counter, " < 3; ", counter, "++) { i = ", counter, "; ", body, "}"});
  }

  std::string statements(int depth) {
    std::string text;
    for (unsigned count = 1 + below(3); count != 0; --count) text += statement(depth) + "; ";
    return text;
  }

  std::string statement(int depth) {
    switch (below(depth == 0 ? 9 : 13)) {
      case 0:
      case 1: return join({place(), " = ", expression(2)});
      case 2: return join({place(), pick({" += ", " -= "}), expression(1)});
      case 3: return join({"v[i] = v[i] ", pick({"+ ", "- "}), expression(1)});
      case 4: return expression(2);
      case 5:
        return join({"u = scale; scale = ", pick({"0", "0", "2", "40"}), "; ", variable(),
                     pick({" /= ", " %= "}), expression(0), "; scale = u"});
      case 6:
        return !is_wild()
                   ? "x %= 1000"
                   : pick({"scale = 3", "scale = 0", "scale = -1", "ibase = 8", "ibase = A", "obase = A"});
      case 7:
        return open_loops_ == 0
                   ? "t"
                   : join({"if (", condition(), ") ", is_posix_ ? "break" : pick({"break", "continue"})});
      case 8:
        return rank_ == kFunctions ? "t" : join({"if (", condition(), ") return (", expression(1), ")"});
      case 9:
      case 10:
        return join({"if (", condition(), ") { ", statements(depth - 1), "}",
                     is_posix_ || one_in(2) ? "" : " else " + statement(0)});
      default: return loop(depth);
    }
  }

  std::string definition(int function) {
    rank_ = function;
    const std::string last = function % 2 == 0 ? pick({"y", "z"})
                             : is_posix_       ? "v[]"
                                               : pick({"*v[]", "*w[]", "v[]", "w[]"});
    const std::string autos = pick({"", "auto t\n", "auto u\n", "auto t, u, i\n", "auto u, b[]\n"});
    const std::string body = statements(one_in(3) ? 1 : 0);
    const std::string recursion =
        one_in(3) ? join({"if (d > 0) t = t + ", call(function, "d - 1"), "\n"}) : "";
    return join({"define ", name_of(function), "d, x, ", last, ") {\n", autos, body, "\n", recursion,
                 "return (", expression(1), ")\n}\n"});
  }

  std::mt19937 random_;
  bool is_posix_;
  bool is_tame_;
  // The function being written, or kFunctions outside any.
  int rank_ = 0;
  int open_loops_ = 0;
};

}  // namespace bc::test
