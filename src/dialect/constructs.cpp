#include "dialect/constructs.h"

#include "diagnostics/diagnostic.h"

namespace bc {

std::string objection_to(Construct construct, DialectSet lacking, std::string_view name) {
#define ROW(name, dialects, objection) (objection),
  static constexpr const char* kObjections[] = {BC_CONSTRUCTS(ROW)};
#undef ROW
  std::string message = kObjections[static_cast<unsigned>(construct)];
  const auto fill = [&](std::string_view blank, std::string_view words) {
    if (const std::size_t at = message.find(blank); at != message.npos)
      message.replace(at, blank.size(), words);
  };
  fill("{bc}", name_of(lacking));
  fill("{name}", abridge(name));
  return message;
}

}  // namespace bc
