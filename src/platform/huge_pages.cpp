#include "platform/huge_pages.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <string_view>

namespace bc::platform {
namespace {

// The file lists the choices, with brackets around the one in force: `always [madvise] never`.
bool allows(int folder, const char* name, bool otherwise) {
  const int file = openat(folder, name, O_RDONLY | O_CLOEXEC);
  if (file < 0) return otherwise;
  std::array<char, 64> text{};
  const ssize_t length = read(file, text.data(), text.size());
  close(file);
  const std::string_view choices(text.data(), length > 0 ? length : 0);
  if (choices.empty() || choices.find("[inherit]") != std::string_view::npos) return otherwise;
  return choices.find("[never]") == std::string_view::npos;
}

}  // namespace

bool huge_pages_are_allowed(const char* settings_folder) {
  const int folder = open(settings_folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (folder < 0) return false;
  // Since Linux 6.8 each size of page has a setting, which overrules the general one.
  const bool is_allowed = allows(folder, "hugepages-2048kB/enabled", allows(folder, "enabled", false));
  close(folder);
  return is_allowed;
}

}  // namespace bc::platform
