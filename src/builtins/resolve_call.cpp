#include "builtins/resolve_call.h"

#include <algorithm>

#include "diagnostics/diagnostic.h"
#include "diagnostics/messages.h"
#include "diagnostics/near_name.h"

namespace bc::builtins {
namespace {

// What a name from another language is here. These are too far off to be found as near names.
struct Translation {
  std::string_view foreign;
  std::string_view ours;
};
constexpr Translation kTranslations[] = {
    {"int", "trunc"},     {"fix", "trunc"},      {"ceiling", "ceil"}, {"fabs", "abs"},    {"fmod", "mod"},
    {"power", "pow"},     {"fact", "factorial"}, {"choose", "comb"},  {"binom", "comb"},  {"ncr", "comb"},
    {"npr", "perm"},      {"arcsin", "asin"},    {"arccos", "acos"},  {"arctan", "atan"}, {"lg", "log10"},
    {"degrees", "r2d"},   {"radians", "d2r"},    {"bin", "binary"},   {"xor", "bxor"},    {"chr", "asciify"},
    {"randint", "i2rand"}};

// The functions that are part of the grammar.
struct KeywordFunction {
  std::string_view name;
  DialectSet dialects;
};
constexpr KeywordFunction kKeywordFunctions[] = {{"sqrt", kEveryDialect},
                                                 {"length", kEveryDialect},
                                                 {"scale", kEveryDialect},
                                                 {"read", kEveryDialect.without(kPosixOnly)},
                                                 {"random", kGnuOnly}};

// Whether it may be offered, perhaps with -l: no dialect in force would refuse it or warn of it.
bool suits_dialects(const Builtin& builtin, Standard standard) {
  return !standard.objects_to(builtin.kind.dialects);
}

std::string dialect_rule(const Builtin& builtin, Standard standard) {
  const bool has_other_forms = builtins_named(builtin.name).size() > 1;
  const std::string name = has_other_forms ? builtin.signature() : std::string(builtin.name);
  const DialectSet lacking = standard.lacking(builtin.kind.dialects);
  std::string rule = "library function " + name + " is not in " + name_of(lacking);
  return lacking.has(Dialect::Bsd) ? rule : rule + ", which has only s, c, a, l, e and j";
}

// Nothing if no form of the function suits the dialects.
std::string offer(std::string_view name, const Configuration& configuration) {
  const std::span<const Builtin> forms = builtins_named(name);
  const auto builtin = std::ranges::find_if(
      forms, [&](const Builtin& form) { return suits_dialects(form, configuration.standard); });
  if (builtin == forms.end()) return {};
  return " Did you mean " + builtin->signature() +
         (builtin->is_available(configuration) ? "?" : ", which needs bc -l?");
}

std::string translation(std::string_view name, const Configuration& configuration) {
  const auto* found = std::ranges::find(kTranslations, name, &Translation::foreign);
  return found == std::end(kTranslations) ? "" : offer(found->ours, configuration);
}

std::string near_name(std::string_view name, const Configuration& configuration,
                      std::span<const std::string_view> users_functions) {
  NearName near(name);
  for (const std::string_view candidate : users_functions) near.consider(candidate);
  const std::string_view users = near.best();
  for (const KeywordFunction& keyword : kKeywordFunctions) {
    if (!configuration.standard.objects_to(keyword.dialects)) near.consider(keyword.name);
  }
  for (const BuiltinGroup& group : builtin_groups()) {
    for (const Builtin& builtin : group.functions) {
      if (suits_dialects(builtin, configuration.standard)) near.consider(builtin.name);
    }
  }
  if (near.best().empty()) return {};
  const std::string built_in = near.best() == users ? "" : offer(near.best(), configuration);
  return built_in.empty() ? " Did you mean " + abridge(near.best()) + "?" : built_in;
}

// What follows "not defined."
std::string suggestion(const WrittenCall& call, const Configuration& configuration,
                       std::span<const std::string_view> users_functions) {
  if (std::string meant = translation(call.name, configuration); !meant.empty()) return meant;
  const std::span<const Builtin> forms = builtins_named(call.name);
  if (forms.empty()) return near_name(call.name, configuration, users_functions);
  for (const Builtin& form : forms) {
    if (!suits_dialects(form, configuration.standard)) continue;
    return " It is in the math library: run bc -l, where " + form.signature() +
           (form.is_void() ? " " : " is ") + std::string(form.meaning);
  }
  return " The " + dialect_rule(forms[0], configuration.standard);
}

// `closest` is one of the forms that the name has here.
std::string misuse(const WrittenCall& call, const Builtin& closest, const Configuration& configuration) {
  std::string signatures;
  for (const Builtin& form : builtins_named(call.name)) {
    if (form.is_available(configuration)) signatures += (signatures.empty() ? "" : " or ") + form.signature();
  }
  const std::string wanted = closest.shape(call.shape.size());
  if (wanted.size() == call.shape.size() || (signatures == closest.signature() && !closest.is_variadic())) {
    return argument_mismatch(closest.signature(), wanted, call.shape);
  }
  return "Parameter number mismatch: write " + signatures;
}

std::string logarithm_advice(const WrittenCall& call, const Configuration& configuration) {
  if (call.name != "log" || call.shape != "n") return {};
  if (configuration.standard.objects_to(kNoDialect)) return "; l(x) is the natural logarithm";
  return "; write ln(x) for the natural logarithm, or log10(x)";
}

ResolvedCall accept(const WrittenCall& call, const Builtin& builtin, const Configuration& configuration) {
  if (builtin.is_void() && call.uses_value) {
    const std::string meant = translation(call.name, configuration);
    return {.error = void_value_used(call.name) + (meant.empty() ? "" : "." + meant)};
  }
  const Standard& standard = configuration.standard;
  // POSIX has no long names at all, and the parser has said so.
  const bool was_reported = standard.dialects.has(Dialect::Posix) && call.name.size() > 1;
  if (was_reported || suits_dialects(builtin, standard)) return {.builtin = &builtin};
  return {.builtin = &builtin, .warning = dialect_rule(builtin, standard)};
}

}  // namespace

std::string argument_mismatch(const std::string& name, std::string_view wanted, std::string_view given) {
  if (given.size() != wanted.size()) {
    return "Parameter number mismatch: " + name + " takes " + std::to_string(wanted.size()) +
           ", and was given " + std::to_string(given.size());
  }
  const std::size_t wrong = std::ranges::mismatch(wanted, given).in1 - wanted.begin();
  return "Parameter type mismatch: argument " + std::to_string(wrong + 1) + " of " + name + " must be " +
         (wanted[wrong] == 'a' ? "an array, written as name[]" : "a number, not an array");
}

std::string users_call_error(const WrittenCall& call, std::string_view wanted, bool is_void) {
  if (call.shape != wanted) return argument_mismatch(abridge(call.name), wanted, call.shape);
  return is_void && call.uses_value ? void_value_used(call.name) : "";
}

ResolvedCall resolve_call(const WrittenCall& call, const Configuration& configuration,
                          std::span<const std::string_view> users_functions) {
  const Builtin* closest = nullptr;
  const Builtin* refused = nullptr;
  for (const Builtin& form : builtins_named(call.name)) {
    const std::string shape = form.shape(call.shape.size());
    if (!form.is_available(configuration)) {
      if (shape == call.shape) refused = &form;
    } else if (shape == call.shape) {
      return accept(call, form, configuration);
    } else if (closest == nullptr || shape.size() == call.shape.size()) {
      closest = &form;
    }
  }
  const std::string advice = logarithm_advice(call, configuration);
  if (closest == nullptr) {
    return {.is_undefined = true,
            .error = "Function " + abridge(call.name) + " not defined." +
                     suggestion(call, configuration, users_functions) + advice};
  }
  const std::string rule = refused ? "; the " + dialect_rule(*refused, configuration.standard) : "";
  return {.error = misuse(call, *closest, configuration) + rule + advice};
}

}  // namespace bc::builtins
