#include "search/heuristics/landmark_kernel.hpp"

#include <cstring>

#include "search/heuristics/processor.hpp"

namespace starlane::search {
namespace {

using Vector [[gnu::vector_size(sizeof(LabelBlock))]] = std::int32_t;

/// Compiled to the vector instructions of whichever function it is inlined into.
[[gnu::always_inline]] inline std::int32_t widest_gap(const LabelBlock* a, const LabelBlock* b,
                                                      std::size_t blocks) {
  Vector widest{};
  for (std::size_t block = 0; block < blocks; ++block) {
    Vector gaps;
    Vector other;
    std::memcpy(&gaps, a[block].labels.data(), sizeof gaps);
    std::memcpy(&other, b[block].labels.data(), sizeof other);
    gaps -= other;
    gaps = gaps < 0 ? -gaps : gaps;
    widest = gaps > widest ? gaps : widest;
  }
  const auto fold = [](auto left, auto right) { return left > right ? left : right; };
  const auto four = fold(__builtin_shufflevector(widest, widest, 0, 1, 2, 3),
                         __builtin_shufflevector(widest, widest, 4, 5, 6, 7));
  const auto two = fold(four, __builtin_shufflevector(four, four, 2, 3, 0, 1));
  return fold(two, __builtin_shufflevector(two, two, 1, 0, 3, 2))[0];
}

[[STARLANE_AVX2]] std::int32_t avx2_gap(const LabelBlock* a, const LabelBlock* b,
                                        std::size_t blocks) {
  return widest_gap(a, b, blocks);
}

}  // namespace

std::int32_t portable_gap(const LabelBlock* a, const LabelBlock* b, std::size_t blocks) {
  return widest_gap(a, b, blocks);
}

GapKernel best_gap_kernel() { return has_avx2() ? avx2_gap : portable_gap; }

}  // namespace starlane::search
