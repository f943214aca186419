#include "terminal/help.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "diagnostics/near_name.h"
#include "terminal/capabilities.h"
#include "terminal/reference.h"

namespace bc::cli {
namespace {

constexpr std::size_t kWidestText = 79;
constexpr std::size_t kHeadingWidth = 11;

constexpr std::string_view kKeys =
#ifdef BC_HAS_EDITOR
    "Tab completes, Up and Ctrl-R recall, "
#endif
    "Ctrl-C stops, Ctrl-D ends";

// The overview has room for little but names, and these say nothing by themselves.
constexpr std::pair<std::string_view, std::string_view> kGlosses[] = {
    {"$", "truncate"},   {"@", "places"},    {"<<", "times 10^n"}, {"s", "sine"},   {"c", "cosine"},
    {"a", "arctangent"}, {"l", "logarithm"}, {"e", "exponential"}, {"j", "Bessel"}, {"t", "tangent"},
    {"p", "power"},      {"r", "round"},     {"f", "factorial"}};

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kSpace = " \t\r\n";
  text = text.substr(0, text.find_last_not_of(kSpace) + 1);
  return text.empty() ? text : text.substr(text.find_first_not_of(kSpace));
}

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

// Fits 80 columns and 24 rows, together with the line that asked for it and the next.
std::string overview(std::vector<Entry> entries, const Configuration& configuration) {
  std::erase_if(entries, [](const Entry& entry) { return !entry.is_available(); });
  std::string text;
  for (auto entry = entries.begin(); entry != entries.end();) {
    const std::string_view heading = entry->heading;
    std::string words = " ";
    for (; entry != entries.end() && entry->heading == heading; ++entry) {
      const std::string word = listed_name(entry->name, entries) + ' ';
      if (words.find(' ' + word) == std::string::npos) words += word;
    }
    text += paragraph(heading, kHeadingWidth, trimmed(words));
  }
  if (!configuration.math_library) {
    text += paragraph("Precision", kHeadingWidth,
                      "scale=20 keeps 20 decimal places; bc -l starts so, with more functions");
  }
  text += paragraph("Keys", kHeadingWidth, kKeys);
  const bool has_widths = std::ranges::count(entries, "Bits", &Entry::heading) != 0;
  return text + paragraph("More", kHeadingWidth,
                          has_widths ? "help NAME, or man bc. * stands for a width: 8, 16, 32, 64 or n"
                                     : "help NAME, as in help sqrt or help %; or man bc");
}

std::string describe(const Entry& entry) {
  std::string text = entry.signature + '\n' + paragraph("", 2, entry.meaning);
  if (entry.example.empty()) return text;
  text.append("  Example: ").append(entry.example).append("\n  Prints:  ");
  for (const char character : entry.result)
    text.append(1, character).append(character == '\n' ? kHeadingWidth : 0, ' ');
  return text + '\n';
}

std::string explain(std::string_view name, const std::vector<Entry>& entries, const ir::Program& program) {
  const auto sentence = [name](std::string_view rest) {
    return paragraph("", 0, std::string(name).append(" ").append(rest));
  };
  const auto id = program.names().find(name);
  if (id && program.function(*id) != nullptr) return sentence("is a function of your own.");

  std::string text;
  std::string obstacle;
  NearName near(name);
  for (const Entry& entry : entries) {
    if (entry.is_available()) near.consider(entry.name);
    if (entry.name == name && entry.is_available()) text += describe(entry);
    if (entry.name == name) obstacle = entry.obstacle;
  }
  if (!text.empty()) return text;
  if (!obstacle.empty()) return sentence(obstacle + '.');
  if (id && (program.is_assigned(*id) || program.is_filled_array(*id)))
    return sentence("is a variable of your own.");
  if (near.best().empty()) return sentence("is nothing that bc knows; help lists all that it does.");
  return sentence(std::string("is nothing that bc knows; try help ").append(near.best()) + '.');
}

bool is_word(std::string_view text) {
  return !text.empty() &&
         text.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_") ==
             std::string_view::npos;
}

// What the line asks about: empty for the overview, and nothing if it is a line of program.
std::optional<std::string_view> subject_of(std::string_view line, const std::vector<Entry>& entries,
                                           const ir::Program& program) {
  const auto id = program.names().find("help");
  const bool is_variable = id && program.is_assigned(*id);
  if (line == "?" || (line == "help" && !is_variable)) return "";
  const std::string_view rest = line.substr(std::min<std::size_t>(line.size(), 4));
  const std::string_view subject = trimmed(rest);

  if (subject.starts_with('(') && subject.ends_with(')')) {
    if (id && program.is_users_function(*id)) return std::nullopt;
    return trimmed(subject.substr(1, subject.size() - 2));
  }
  if (subject.size() == rest.size()) return std::nullopt;
  if (const std::string_view name = subject.substr(0, subject.find_first_of("([")); is_word(name))
    return name;
  constexpr std::string_view kMayFollowVariable[] = {"++", "--", "$", ";", "#", "/*", "\\"};
  if (is_variable && std::ranges::count(kMayFollowVariable, subject) != 0) return std::nullopt;
  return std::ranges::count(entries, subject, &Entry::name) != 0 ? std::optional(subject) : std::nullopt;
}

}  // namespace

std::optional<std::string> answer_request(std::string_view line, const ir::Program& program,
                                          const Configuration& configuration) {
  constexpr std::string_view kExitHint = "To leave bc, type quit or press Ctrl-D.\n";
  line = trimmed(line);
  if (line == "exit") {
    const auto id = program.names().find(line);
    return id && program.is_assigned(*id) ? std::nullopt : std::optional(std::string(kExitHint));
  }
  if (line != "?" && !line.starts_with("help")) return std::nullopt;
  const std::vector<Entry> entries = reference(configuration);
  const auto subject = subject_of(line, entries, program);
  if (!subject) return std::nullopt;
  if (*subject == "exit") return std::string(kExitHint);
  return subject->empty() || *subject == "help" ? overview(entries, configuration)
                                                : explain(*subject, entries, program);
}

bool is_call_for_help(std::string_view line) {
  line = trimmed(line);
  return line == "help" || line == "exit" || line == "quit";
}

}  // namespace bc::cli
