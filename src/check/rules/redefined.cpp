// Finds a function that is defined twice in one file, where nothing could have called the first. One of the
// two was probably meant to have another name.
//
//   bad:   define k(x) { return 1 } define k(x) { return 2 }
//   good:  define k(x) { return 1 } k(1); define k(x) { return 2 }
#include "check/program/outline.h"
#include "check/rules.h"
#include "diagnostics/diagnostic.h"

namespace bc::check::rules {
using namespace syntax;

Test redefined(const Site& site) {
  const NameId name = site.form<Header>().name;
  const Outline::Function& earlier = site.outline->function(name);
  if (!earlier.signature || earlier.lacks_body) return {};
  // A file that is named twice has two copies of its name.
  if (earlier.defined_at.file.data() != site.text.locate(site.node.offset).file.data()) return {};
  if (site.outline->is_reached(name, earlier.definition_time).value_or(true)) return {};
  return found({abridge(site.name(name)) +
                " is defined again before anything could call it; rename or remove this or the one on line " +
                std::to_string(earlier.defined_at.line)});
}

}  // namespace bc::check::rules
