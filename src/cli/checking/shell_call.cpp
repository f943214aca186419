#include "cli/checking/shell_call.h"

#include <algorithm>
#include <iterator>

#include "check/shell/dialect_options.h"
#include "check/shell/standard_input.h"
#include "cli/options/options.h"
#include "vm/io/data_syntax.h"

namespace bc::cli {
namespace {

namespace shell = check::shell;

// Replaces each shell expansion. 2 is a valid value for every option that takes a number.
constexpr char kStandInDigit = '2';

// The arguments of a call, parsed with a digit in the place of each expansion.
class Arguments {
 public:
  explicit Arguments(std::span<const shell::Word> words) {
    std::vector<std::size_t> starts;
    for (const shell::Word& word : words) {
      starts.push_back(text_.size());
      text_.append(word.text);
      text_.append(' ', word.start);
      std::ranges::replace_copy(word.view(), std::back_inserter(strings_), shell::kExpansion, kStandInDigit);
      strings_ += '\0';
    }
    std::vector<char*> pointers(starts.size());
    std::ranges::transform(starts, pointers.begin(), [this](std::size_t start) { return &strings_[start]; });
    options_ = parse_arguments(pointers, written_);
  }
  Arguments(const Arguments&) = delete;
  Arguments& operator=(const Arguments&) = delete;

  const Options& options() const { return options_; }
  std::span<const WrittenOption> written() const { return written_; }
  bool has_expansion() const { return text_.has_expansion(); }
  // The script's text for `part`, which must be a view into one of written().
  shell::MappedText source_of(std::string_view part) const {
    shell::MappedText source;
    if (!part.empty()) source.append(text_, part.data() - strings_.data(), part.size());
    return source;
  }

 private:
  // The words as the script has them, and as C strings for the parser. An offset means the same in both.
  shell::MappedText text_;
  std::string strings_;
  std::vector<WrittenOption> written_;
  Options options_;
};

void check_dialect(const Arguments& arguments, const Standard& standard, Diagnostics& findings) {
  for (const WrittenOption& option : arguments.written()) {
    const bool is_letter = option.text.size() == 1;
    const DialectSet having =
        is_letter ? shell::dialects_with_option(option.text[0]) : shell::dialects_with_option(option.name);
    if (!standard.objects_to(having)) continue;
    findings.push_back({.kind = standard.refuses(having) ? Diagnostic::Kind::RefusedExtension
                                                         : Diagnostic::Kind::ToleratedExtension,
                        .offset = arguments.source_of(option.text).origin(0),
                        .message = std::string(is_letter ? "option -" : "option ")
                                       .append(option.text)
                                       .append(" is not in ")
                                       .append(name_of(standard.lacking(having))),
                        .rule = Rule::Dialect});
  }
}

// Whether an expansion gives a base, a scale or the like, so that the options' values are not the real ones.
bool has_unknown_setting(const Arguments& arguments) {
  return std::ranges::any_of(arguments.written(), [&](const WrittenOption& option) {
    if (option.name == "expression" || option.name == "file") return false;
    const shell::MappedText value = arguments.source_of(option.value);
    const std::string_view name = std::string_view(value.bytes()).substr(0, value.bytes().find('='));
    const bool is_variable =
        name != "scale" && name != "ibase" && name != "obase" && name.find(shell::kExpansion) == name.npos;
    return value.has_expansion() && !(option.name == "set" && is_variable);
  });
}

// The dialects are those of --check, if it names any, or else those that the call itself enforces.
Configuration configuration_of(const Options& options, const Configuration& checking) {
  Configuration configuration = options.machine;
  configuration.rules = checking.rules;
  Standard& standard = configuration.standard;
  if (!checking.standard.dialects.empty() || standard.policy != ExtensionPolicy::Refuse) {
    standard.dialects = checking.standard.dialects;
    standard.policy = checking.standard.policy;
  }
  return configuration;
}

shell::Program program_of(const Arguments& arguments, const shell::Invocation& invocation,
                          const shell::Script& script, const Configuration& checking) {
  const Options& options = arguments.options();
  const auto has_source = [&](SourceName::Kind kind) {
    return std::ranges::count(options.sources, kind, &SourceName::kind) != 0;
  };
  shell::Program program;
  program.configuration = configuration_of(options, checking);
  program.is_uncertain = arguments.has_expansion();
  program.surroundings.follows_unseen_code = has_source(SourceName::Kind::File) || script.sets_bc_arguments;
  program.surroundings.is_expression = has_source(SourceName::Kind::Expression);
  for (const StartingValue& variable : options.variables)
    program.surroundings.assigned_names.push_back(variable.name);

  for (const WrittenOption& option : arguments.written()) {
    if (option.name != "expression" || option.value.empty()) continue;
    program.text.append(arguments.source_of(option.value));
    program.text.push_back('\n');
  }
  if (has_source(SourceName::Kind::StandardInput)) {
    const shell::InputText input = shell::standard_input_of(invocation, script);
    program.text.append(input.text);
    const bool may_be_data =
        program.text.bytes().find("read(") != std::string::npos ||
        (program.surroundings.follows_unseen_code && vm::holds_only_numbers(input.text.bytes()));
    if (input.depends_on_shell || may_be_data) program.is_uncertain = true;
  }
  return program;
}

}  // namespace

Diagnostics check_shell_call(const shell::Invocation& invocation, const shell::Script& script,
                             const Configuration& checking) {
  const std::span<const shell::Word> words = invocation.command.words;
  const Arguments arguments(words.subspan(1));
  const Options& options = arguments.options();
  Diagnostics findings;
  if (!options.mistake.empty()) {
    if (arguments.has_expansion()) return {};
    findings.push_back({.kind = Diagnostic::Kind::Error,
                        .offset = words[0].start,
                        .message = options.mistake,
                        .rule = checking.standard.dialects.empty() ? Rule::Arguments : Rule::Dialect});
    return findings;
  }
  const bool reads_program =
      options.action != Options::Action::Help && options.action != Options::Action::Version;
  if (reads_program && !has_unknown_setting(arguments)) {
    findings = shell::check_program(program_of(arguments, invocation, script, checking), script);
  }
  check_dialect(arguments, checking.standard, findings);
  return findings;
}

}  // namespace bc::cli
