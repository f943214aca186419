// What the administrator of a Linux system has chosen for transparent huge pages.
#pragma once

namespace bc::platform {

// False if they are turned off, or if the settings cannot be read. Allocates nothing.
bool huge_pages_are_allowed(const char* settings_folder = "/sys/kernel/mm/transparent_hugepage");

}  // namespace bc::platform
