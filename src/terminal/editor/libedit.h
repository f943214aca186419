// libedit's functions. Loading it and terminfo takes longer than a short script does, so a dynamically linked
// bc loads them only when a person is there to type.
#pragma once

#include <histedit.h>

// Apple's libedit, the oldest in use, has all of these.
#define BC_LIBEDIT_FUNCTIONS(X) \
  X(el_end)                     \
  X(el_init)                    \
  X(el_source)                  \
  X(el_wget)                    \
  X(el_wgets)                   \
  X(el_winsertstr)              \
  X(el_wline)                   \
  X(el_wset)                    \
  X(history_w)                  \
  X(history_wend)               \
  X(history_winit)

namespace bc::terminal {

struct Libedit {
#define BC_DECLARE(name) decltype(&::name) name;  // NOLINT(bugprone-macro-parentheses): a declaration
  BC_LIBEDIT_FUNCTIONS(BC_DECLARE)
#undef BC_DECLARE
};

// Null if the library cannot be loaded.
const Libedit* libedit();

}  // namespace bc::terminal
