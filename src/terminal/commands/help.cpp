#include "terminal/commands/help.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "diagnostics/near_name.h"
#include "terminal/commands/reference.h"
#include "terminal/device.h"

namespace bc::terminal {
namespace {

constexpr std::size_t kWidestText = 79;
constexpr std::size_t kHeadingWidth = 11;

constexpr std::string_view kKeys =
#ifdef BC_HAS_EDITOR
    "Tab completes, Up and Ctrl-R recall, "
#endif
    "Ctrl-C stops, Ctrl-D ends";

// The overview lists only names, so those that say nothing by themselves get a word of explanation.
constexpr std::pair<std::string_view, std::string_view> kGlosses[] = {
    {"$", "truncate"},   {"@", "places"},    {"<<", "times 10^n"}, {"s", "sine"},   {"c", "cosine"},
    {"a", "arctangent"}, {"l", "logarithm"}, {"e", "exponential"}, {"j", "Bessel"}, {"t", "tangent"},
    {"p", "power"},      {"r", "round"},     {"f", "factorial"}};

// Fills rows with the words, beside the heading.
std::string paragraph(std::string_view heading, std::size_t indentation, std::string_view words) {
  const std::size_t width = std::min(kWidestText, window_size().columns - 1);
  const std::size_t room = width > 2 * indentation ? width - indentation : indentation;
  std::string text(heading);
  text.resize(indentation, ' ');
  while (words.size() > room) {
    const std::size_t end = std::min(words.rfind(' ', room), words.find(' ', room));
    if (end == std::string_view::npos) break;
    text.append(words.substr(0, end)).append("\n").append(indentation, ' ');
    words.remove_prefix(end + 1);
  }
  return text.append(words).append("\n");
}

// A function with a form for each width is shown once, with a star for the width.
std::string listed_name(std::string_view name, const std::vector<Entry>& entries) {
  for (const std::string_view width : {"", "8", "16", "32", "64", "n"}) {
    const std::string stem(name.substr(0, name.size() - width.size()));
    if (name.ends_with(width) && std::ranges::count(entries, stem + "8", &Entry::name) != 0)
      return stem + '*';
  }
  const auto* gloss =
      std::ranges::find(kGlosses, name, &std::pair<std::string_view, std::string_view>::first);
  return gloss == std::end(kGlosses) ? std::string(name)
                                     : std::string(name).append(" (").append(gloss->second) + ')';
}

std::string describe(const Entry& entry) {
  std::string text = entry.signature + '\n' + paragraph("", 2, entry.meaning);
  if (entry.example.empty()) return text;
  text.append("  Example: ").append(entry.example).append("\n  Prints:  ");
  for (const char character : entry.result)
    text.append(1, character).append(character == '\n' ? kHeadingWidth : 0, ' ');
  return text + '\n';
}

std::string describe(const UserFunction& function) {
  std::string text = function.file.empty() ? "Typed at the terminal:\n"
                                           : "From " + std::string(function.file) + ", line " +
                                                 std::to_string(function.line) + ":\n";
  // The file's lines may end in CRLF or in CR.
  char previous = 0;
  for (const char character : function.text) {
    if (std::exchange(previous, character) != '\r' || character != '\n')
      text += character == '\r' ? '\n' : character;
  }
  return text + '\n';
}

}  // namespace

std::string overview(const Configuration& configuration) {
  std::vector<Entry> entries = reference(configuration);
  std::erase_if(
      entries, [](const Entry& entry) { return !entry.is_available() || entry.heading == kCommandsHeading; });
  std::string text;
  for (auto entry = entries.begin(); entry != entries.end();) {
    const std::string_view heading = entry->heading;
    std::string words = " ";
    for (; entry != entries.end() && entry->heading == heading; ++entry) {
      const std::string word = listed_name(entry->name, entries) + ' ';
      if (words.find(' ' + word) == std::string::npos) words += word;
    }
    text += paragraph(heading, kHeadingWidth, std::string_view(words).substr(1, words.size() - 2));
  }
  if (!configuration.math_library) {
    text += paragraph("Precision", kHeadingWidth,
                      "scale=20 keeps 20 decimal places; bc -l starts so, with more functions");
  }
  text += paragraph("Keys", kHeadingWidth, kKeys);
  const bool has_widths = std::ranges::count(entries, "Bits", &Entry::heading) != 0;
  return text + paragraph(kCommandsHeading, kHeadingWidth,
                          has_widths ? "help NAME, list, reload; man bc. * is a width: 8, 16, 32, 64 or n"
                                     : "help NAME, as in help sqrt or help %; list; reload; or man bc");
}

std::string explain(std::string_view name, const Workspace& workspace, const Configuration& configuration) {
  const UserName users = workspace.find(name);
  if (users.function) return describe(*users.function);

  const std::vector<Entry> entries = reference(configuration);
  std::string text;
  std::string obstacle;
  NearName near(name);
  for (const Entry& entry : entries) {
    if (entry.is_available()) near.consider(entry.name);
    if (entry.name == name && entry.is_available()) text += describe(entry);
    if (entry.name == name) obstacle = entry.obstacle;
  }
  if (!text.empty()) return text;
  for (std::size_t index = 0; index < workspace.name_count(); ++index) {
    if (const UserName other = workspace.name(index); other.function) near.consider(other.spelling);
  }

  const auto sentence = [name](std::string_view rest) {
    return paragraph("", 0, std::string(name).append(" ").append(rest));
  };
  if (!obstacle.empty()) return sentence(obstacle + '.');
  if (users.is_variable || users.is_array) return sentence("is a variable of your own.");
  if (users.hides_builtin) return sentence("is not defined: its definition had a mistake.");
  if (near.best().empty()) return sentence("is nothing that bc knows; help lists all that it does.");
  return sentence(std::string("is nothing that bc knows; try help ").append(near.best()) + '.');
}

}  // namespace bc::terminal
