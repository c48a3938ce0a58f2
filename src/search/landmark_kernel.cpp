#include "search/landmark_kernel.hpp"

#include <algorithm>
#include <cstdlib>

namespace starlane::search {
namespace {

/// Written so that the compiler vectorises it for whichever instruction set it is inlined into.
[[gnu::always_inline]] inline std::int32_t widest_gap(const LabelBlock* a, const LabelBlock* b,
                                                      std::size_t blocks) {
  LabelBlock gaps;
  for (std::size_t block = 0; block < blocks; ++block) {
    for (std::size_t lane = 0; lane < LabelBlock::width; ++lane) {
      const std::int32_t gap = std::abs(a[block].lanes[lane] - b[block].lanes[lane]);
      gaps.lanes[lane] = gap > gaps.lanes[lane] ? gap : gaps.lanes[lane];
    }
  }
  std::int32_t widest = 0;
  for (const std::int32_t gap : gaps.lanes) widest = std::max(widest, gap);
  return widest;
}

#ifdef __x86_64__
[[gnu::target("avx2")]] std::int32_t avx2_gap(const LabelBlock* a, const LabelBlock* b,
                                              std::size_t blocks) {
  return widest_gap(a, b, blocks);
}
#endif

}  // namespace

std::int32_t portable_gap(const LabelBlock* a, const LabelBlock* b, std::size_t blocks) {
  return widest_gap(a, b, blocks);
}

GapKernel best_gap_kernel() {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) return avx2_gap;
#endif
  return portable_gap;
}

}  // namespace starlane::search
