#include "cli/terminal/help.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "vm/library/builtins.h"

namespace bc::cli {
namespace {

using vm::Builtin;

constexpr std::size_t kWidth = 79;
constexpr std::size_t kIndentation = 11;

constexpr std::string_view kLanguage =
    R"(Numbers    12  .5  1.5e3  FF after ibase=16    scale=20 keeps 20 decimal places
Operators  + - * / % ^  = += ++ --  == != < <= > >=  ! && ||  x$ x@n << >>
Variables  x  a[i]  last  scale  ibase  obase  history      /* note */  # note
Statements if (c) s else s  while (c) s  for (i=0; i<n; i++) s  break  continue
           { s; s }  print "x is ", x, "\n"  halt  quit
           define name(x, a[]) { auto y; y = x * a[0]; return y }
)";

constexpr std::string_view kKeys =
#ifdef BC_HAS_EDITOR
    "Keys       Tab completes, Up recalls, Ctrl-R searches, Ctrl-C stops, Ctrl-D ends\n";
#else
    "Keys       Ctrl-C stops a calculation or drops the line, Ctrl-D ends\n";
#endif

bool exists(const std::string& name) {
  return !vm::builtins_named(name).empty();
}

// A function with a form for each width is shown once, with a star for the width.
std::optional<std::string> entry(const Builtin& builtin) {
  std::string name(builtin.name);
  for (const std::string_view width : {"", "16", "32", "64", "n"}) {
    if (name.ends_with(width) && exists(name.substr(0, name.size() - width.size()) + "8"))
      return std::nullopt;
  }
  if (name.ends_with('8')) name.back() = '*';
  return name.append("(").append(builtin.parameters).append(")");
}

template <typename Predicate>
std::string paragraph(std::string_view heading, std::vector<std::string> words, Predicate belongs) {
  for (const vm::BuiltinGroup& group : vm::builtin_groups()) {
    for (const Builtin& builtin : group.functions) {
      if (const auto word = entry(builtin); word && belongs(group, builtin)) words.push_back(*word);
    }
  }
  std::string text;
  std::string row(heading);
  row.resize(kIndentation - 1, ' ');
  for (const std::string& word : words) {
    if (row.size() + 1 + word.size() > kWidth) {
      text.append(row).append("\n");
      row.assign(kIndentation - 1, ' ');
    }
    row.append(" ").append(word);
  }
  return text.append(row).append("\n");
}

std::string library_paragraph(std::string_view heading) {
  return paragraph(heading, {}, [heading](const vm::BuiltinGroup& group, const Builtin& builtin) {
    return builtin.kind.needs == Builtin::Needs::Library && group.heading == heading;
  });
}

}  // namespace

std::string help_screen(const vm::Configuration& configuration) {
  std::string text(kLanguage);
  text += paragraph("Functions", {"sqrt(x)", "length(x)", "scale(x)", "read()", "random()"},
                    [](const vm::BuiltinGroup&, const Builtin& builtin) {
                      return builtin.kind.needs != Builtin::Needs::Library;
                    });
  text += kKeys;
  text += configuration.math_library ? "The math library" : "With bc -l";
  text += " (* is a width: 8, 16, 32, 64 or n); more in man bc\n";
  for (const std::string_view heading : {"Real", "Rounding", "Integers", "Bits", "Random", "Printing"})
    text += library_paragraph(heading);
  return text;
}

}  // namespace bc::cli
