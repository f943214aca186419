#include "check/run_watcher.h"

#include <algorithm>

#include "check/advice.h"
#include "diagnostics/diagnostic.h"
#include "number/value/literal.h"

namespace bc::check {
namespace {

struct RunWatch final : ir::Watch {
  RunWatch(const ir::Program& program, Hints* hints, syntax::NodeId node)
      : program(program), hints(hints), node(node) {}

  std::string observe(const ir::Observation& seen) override {
    is_spent = true;
    if (hints != nullptr) hints->watch({seen, node});
    const Configuration& configuration = program.configuration();
    if (configuration.is_posix()) return {};
    if (!exponent.empty() && seen.base == 10) {
      std::string meant = exponent;
      std::ranges::replace(meant, 'E', 'e');
      return "the E in " + exponent + " is read as a digit; for an exponent write " + meant;
    }
    if (name && seen.base == 16 && !program.is_assigned(*name)) {
      const std::string written = abridge(program.names()[*name]);
      return written + " is a variable that was never assigned; hexadecimal digits are upper case: " +
             in_upper_case(written);
    }
    const std::size_t large = find_large_digit(number, seen.base);
    if (large == number.npos || !configuration.is_bsd() || !configuration.clamps_digits) return {};
    return "in " + abridge(number) + " the digit " + number[large] + " is too large for base " +
           std::to_string(seen.base) + ", and BSD bc takes it at face value";
  }

  const ir::Program& program;
  Hints* hints;
  syntax::NodeId node;
  std::string number;
  std::string exponent;
  std::optional<syntax::NameId> name;
};

}  // namespace

std::shared_ptr<ir::Watch> RunWatcher::watch(const ir::WatchSite& site) {
  RunWatch made(program_, site.tree_lasts ? hints_ : nullptr, site.tree.id_of(site.node));
  if (const auto* number = site.node.as<syntax::Number>()) {
    if (program_.configuration().is_bsd()) made.number = site.text.slice(site.node.offset, number->length);
    const std::size_t length = capital_exponent_length(site.text.from(site.node.offset));
    if (length >= number->length) made.exponent = abridge(site.text.slice(site.node.offset, length));
  } else if (const auto* variable = site.node.as<syntax::Variable>();
             variable != nullptr && !site.is_in_function) {
    if (!program_.is_assigned(variable->name) && looks_hexadecimal(program_.names()[variable->name]))
      made.name = variable->name;
  }
  if (made.hints == nullptr && made.number.empty() && made.exponent.empty() && !made.name) return nullptr;
  return std::make_shared<RunWatch>(std::move(made));
}

}  // namespace bc::check
