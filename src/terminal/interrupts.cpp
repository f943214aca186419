#include "terminal/interrupts.h"

#include "number/interrupt.h"
#include "platform/descriptors.h"
#include "platform/signals.h"

namespace bc::terminal {

void catch_interrupts() {
  platform::handle_signal(SIGINT, [](int) { interrupt_requested = true; });
}

bool wait_for_input(int descriptor, const std::atomic<bool>* wake_flag) {
  const auto is_cut_short = [wake_flag] {
    return interrupt_requested || (wake_flag != nullptr && *wake_flag);
  };
  {
    // Signals get through only inside the wait, so none falls between the test and it.
    const platform::BlockedSignals blocked;
    while (!is_cut_short() && !platform::wait_until_readable_or_signal(descriptor, blocked.usual_mask())) {
    }
  }
  return !is_cut_short();
}

}  // namespace bc::terminal
