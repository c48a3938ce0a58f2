#include "platform/scheduling.hpp"

#ifdef __linux__
#include <sched.h>
#endif
#include <sys/resource.h>
#include <unistd.h>
#include <cstdlib>

namespace starlane::platform {

void run_this_thread_in_background() {
#ifdef __linux__
  const sched_param no_priority{};
  if (getenv("BATCH")) sched_setscheduler(0, SCHED_BATCH, &no_priority);
  if (getenv("NICE"))
    setpriority(PRIO_PROCESS, gettid(), getpriority(PRIO_PROCESS, 0) + atoi(getenv("NICE")));
#endif
}

}  // namespace starlane::platform
