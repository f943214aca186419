#include "terminal/editor/libedit.h"

#ifdef BC_LOADS_LIBEDIT
#include <dlfcn.h>

#include <optional>
#endif

namespace bc::terminal {

#ifdef BC_LOADS_LIBEDIT

namespace {

// Its names on Debian, on other Linux systems, on macOS and NetBSD, and on FreeBSD.
constexpr const char* kLibraryNames[] = {"libedit.so.2", "libedit.so.0", "libedit.3.dylib", "libedit.so.3",
                                         "libedit.so.8"};

std::optional<Libedit> load() {
  for (const char* library_name : kLibraryNames) {
    void* const library = dlopen(library_name, RTLD_NOW | RTLD_LOCAL);
    if (library == nullptr) continue;
    Libedit functions{};
#define BC_FIND(name)                                                          \
  functions.name = reinterpret_cast<decltype(&::name)>(dlsym(library, #name)); \
  if (functions.name == nullptr) return std::nullopt;
    BC_LIBEDIT_FUNCTIONS(BC_FIND)
#undef BC_FIND
    return functions;
  }
  return std::nullopt;
}

}  // namespace

const Libedit* libedit() {
  static const std::optional<Libedit> functions = load();
  return functions ? &*functions : nullptr;
}

#else

const Libedit* libedit() {
#define BC_ADDRESS(name) &::name,
  static constexpr Libedit kFunctions{BC_LIBEDIT_FUNCTIONS(BC_ADDRESS)};
#undef BC_ADDRESS
  return &kFunctions;
}

#endif

}  // namespace bc::terminal
