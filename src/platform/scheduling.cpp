#include "platform/scheduling.hpp"

#ifdef __linux__
#include <sched.h>
#endif

namespace starlane::platform {

void run_this_thread_in_background() {
#ifdef __linux__
  // Its share of a busy machine stays the same, unlike at a lower priority.
  const sched_param no_priority{};
  sched_setscheduler(0, SCHED_BATCH, &no_priority);
#endif
}

}  // namespace starlane::platform
