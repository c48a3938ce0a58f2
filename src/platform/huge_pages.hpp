#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace starlane::platform {

/// Asks for fresh memory to be mapped 2 MiB at a time. Filling a galaxy's worlds otherwise takes
/// longer in page faults than in copying. It is only a hint, so a refusal does not matter.
inline void prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t huge_page = std::size_t{2} << 20;
  if (std::align(huge_page, huge_page, start, bytes) != nullptr)
    madvise(start, bytes, MADV_HUGEPAGE);
#endif
}

}  // namespace starlane::platform
