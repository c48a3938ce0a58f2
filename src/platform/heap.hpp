#pragma once

namespace starlane::platform {

/// Makes the heap keep what it has touched, on huge pages where the system offers them. Page faults
/// otherwise take a tenth of a trade run. Call it before any thread starts.
void prepare_heap();

}  // namespace starlane::platform
