#include "cli/options.h"

#include <getopt.h>

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <optional>
#include <string_view>

#include "cli/fatal_error.h"
#include "syntax/extensions.h"

namespace bc::cli {
namespace {

using syntax::ExtensionPolicy;

constexpr int kCheck = 256;
constexpr int kFailFast = 257;

constexpr const char* kShortOptions = ":ce:f:ghiI:lLO:Pqr:RsS:vwz";
constexpr option kLongOptions[] = {
    {"check", no_argument, nullptr, kCheck},
    {"compile", no_argument, nullptr, 'c'},
    {"expression", required_argument, nullptr, 'e'},
    {"fail-fast", no_argument, nullptr, kFailFast},
    {"file", required_argument, nullptr, 'f'},
    {"global-stacks", no_argument, nullptr, 'g'},
    {"help", no_argument, nullptr, 'h'},
    {"ibase", required_argument, nullptr, 'I'},
    {"interactive", no_argument, nullptr, 'i'},
    {"leading-zeroes", no_argument, nullptr, 'z'},
    {"mathlib", no_argument, nullptr, 'l'},
    {"no-line-length", no_argument, nullptr, 'L'},
    {"no-prompt", no_argument, nullptr, 'P'},
    {"no-read-prompt", no_argument, nullptr, 'R'},
    {"obase", required_argument, nullptr, 'O'},
    {"quiet", no_argument, nullptr, 'q'},
    {"redefine", required_argument, nullptr, 'r'},
    {"scale", required_argument, nullptr, 'S'},
    {"standard", no_argument, nullptr, 's'},
    {"version", no_argument, nullptr, 'v'},
    {"warn", no_argument, nullptr, 'w'},
    // Abbreviations that GNU bc takes, and that our further options would make ambiguous.
    {"c", no_argument, nullptr, 'c'},
    {"i", no_argument, nullptr, 'i'},
    {"s", no_argument, nullptr, 's'},
    {},
};

[[noreturn]] void refuse(const std::string& mistake) {
  throw FatalError{"bc: " + mistake + "\nusage: bc [options] [file ...]; bc --help lists the options"};
}

std::int64_t parse_setting(std::string_view name, std::string_view text, std::int64_t least,
                           std::int64_t most) {
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || value < least || value > most) {
    refuse(std::string(name) + " must be a whole number from " + std::to_string(least) + " to " +
           std::to_string(most) + ", not '" + std::string(text) + "'");
  }
  return value;
}

// Words are separated by spaces. One that starts with a quote runs to the matching quote.
std::vector<std::string> split_words(std::string_view text) {
  std::vector<std::string> words;
  for (std::size_t at = 0; (at = text.find_first_not_of(' ', at)) != std::string_view::npos;) {
    const bool is_quoted = (text[at] == '"' || text[at] == '\'') && text.find(text[at], at + 1) != text.npos;
    const char closer = is_quoted ? text[at++] : ' ';
    const std::size_t end = std::min(text.find(closer, at), text.size());
    words.emplace_back(text.substr(at, end - at));
    at = end + 1;
  }
  return words;
}

SourceName file_named(std::string_view path) {
  return {path == "-" ? SourceName::Kind::StandardInput : SourceName::Kind::File, std::string(path)};
}

class OptionParser {
 public:
  // Returns whether there was an -e or an -f.
  bool take(std::span<char*> arguments) {
    const std::size_t earlier_sources = options_.sources.size();
    const int count = static_cast<int>(arguments.size());
    optind = 0;
    opterr = 0;
    for (int flag = 0;
         (flag = getopt_long(count, arguments.data(), kShortOptions, kLongOptions, nullptr)) != -1;) {
      if (flag == ':') refuse("option '" + std::string(arguments[optind - 1]) + "' needs a value");
      if (flag == '?') refuse_unknown(arguments[optind - 1]);
      apply(flag);
    }
    const bool has_scripts = options_.sources.size() > earlier_sources;
    // A last `-f -` asks for standard input in its usual turn, after the operands.
    const bool ends_in_input = has_scripts && options_.sources.back().kind == SourceName::Kind::StandardInput;
    for (int i = optind; i < count; ++i) {
      options_.sources.insert(options_.sources.end() - (ends_in_input ? 1 : 0), file_named(arguments[i]));
    }
    return has_scripts;
  }

  Options finish(bool has_scripts, bool names_a_source) {
    vm::Configuration& machine = options_.machine;
    machine.initial.scale = scale_.value_or(machine.math_library ? 20 : 0);
    if (std::getenv("POSIXLY_CORRECT") != nullptr) machine.standard.policy = ExtensionPolicy::Refuse;
    if (machine.is_posix() && machine.initial.ibase > syntax::kLargestPosixIbase) {
      refuse(std::string(syntax::kLargeIbaseRefusal));
    }
    if (const char* text = std::getenv("BC_LINE_LENGTH"); text != nullptr && machine.line_length != 0) {
      // As in GNU bc, text that is no number means 0.
      const long length = std::strtol(text, nullptr, 10);
      if (length == 0 || length >= 3) machine.line_length = length;
    }
    if (!(options_.action == Options::Action::Check ? names_a_source : has_scripts)) {
      options_.sources.push_back(file_named("-"));
    }
    return std::move(options_);
  }

  std::size_t source_count() const { return options_.sources.size(); }

 private:
  [[noreturn]] static void refuse_unknown(std::string_view argument) {
    if (argument.starts_with("--") || optopt == 0)
      refuse("unrecognized option '" + std::string(argument) + "'");
    refuse(std::string("invalid option -- '") + static_cast<char>(optopt) + "'");
  }

  void choose(Options::Action action) { options_.action = std::max(options_.action, action); }

  void apply(int flag) {
    vm::Configuration& machine = options_.machine;
    switch (flag) {
      case 'c': return choose(Options::Action::List);
      case kCheck: return choose(Options::Action::Check);
      case 'h': return choose(Options::Action::Help);
      case 'v': return choose(Options::Action::Version);
      case 'e': return options_.sources.push_back({SourceName::Kind::Expression, optarg});
      case 'f': return options_.sources.push_back(file_named(optarg));
      case 'i': options_.interactive = true; return;
      case 'q': options_.quiet = true; return;
      case kFailFast: options_.fail_fast = true; return;
      case 'g': machine.global_stacks = true; return;
      case 'l': machine.math_library = true; return;
      case 'L': machine.line_length = 0; return;
      case 'z': machine.leading_zero = true; return;
      case 's': machine.standard.policy = ExtensionPolicy::Refuse; return;
      case 'w': machine.standard.policy = std::max(machine.standard.policy, ExtensionPolicy::Warn); return;
      case 'S': scale_ = parse_setting("scale", optarg, 0, vm::kMaxScale); return;
      case 'I': machine.initial.ibase = parse_setting("ibase", optarg, 2, vm::kMaxIbase); return;
      case 'O': machine.initial.obase = parse_setting("obase", optarg, 2, vm::kMaxObase); return;
      // -P, -R and -r: there is no prompt to hide and no word to free.
      default: return;
    }
  }

  Options options_;
  std::optional<std::size_t> scale_;
};

}  // namespace

Options parse_options(std::span<char*> arguments) {
  OptionParser parser;
  if (const char* text = std::getenv("BC_ENV_ARGS")) {
    std::vector<std::string> words = split_words(text);
    words.insert(words.begin(), "bc");
    std::vector<char*> pointers(words.size() + 1);
    std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
    parser.take(std::span(pointers).first(words.size()));
  }
  const std::size_t from_environment = parser.source_count();
  const bool has_scripts = !arguments.empty() && parser.take(arguments);
  return parser.finish(has_scripts, parser.source_count() > from_environment);
}

}  // namespace bc::cli
