// The process's one timer. It leaves alarm() and SIGALRM to whoever started the process.
#pragma once

#include "platform/signals.h"

namespace bc::platform {

// Called once, before the timer is started. Other signals act while the handler runs, so it may wait on a
// full pipe, or be ended by a closed one, as any other code would.
void create_timer(SignalHandler handler);

// Replaces any earlier setting. The delay is under a second, and time spent waiting may not count toward it.
void start_timer(int microseconds, bool repeats);

}  // namespace bc::platform
