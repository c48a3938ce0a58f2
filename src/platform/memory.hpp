#pragma once

namespace starlane::platform {

/// Hands the heap's unused pages back to the system, where it would otherwise keep them for good.
void release_free_memory();

}  // namespace starlane::platform
