#include "platform/heap.hpp"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace starlane::platform {

void prepare_heap() {
#ifdef __GLIBC__
  constexpr int megabyte = 1 << 20;
  constexpr int huge_page = 2 * megabyte;
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
  mallopt(M_TRIM_THRESHOLD, 1024 * megabyte);

  // Grow the heap once, by address space that costs nothing until it is used. All of this is
  // advice: if any of it is refused, the heap works as before.
  char* const before = static_cast<char*>(sbrk(0));
  mallopt(M_TOP_PAD, 256 * megabyte);
  void* volatile block = std::malloc(huge_page);
  std::free(block);
  mallopt(M_TOP_PAD, huge_page);
  char* const first = before + (-reinterpret_cast<std::uintptr_t>(before) % huge_page);
  char* const end = static_cast<char*>(sbrk(0));
  if (first < end) madvise(first, end - first, MADV_HUGEPAGE);
#endif
}

}  // namespace starlane::platform
