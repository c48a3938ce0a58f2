#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace starlane::search {

/// One node's labels for eight landmarks: one AVX2 register.
struct alignas(32) LabelBlock {
  static constexpr std::size_t width = 8;
  std::array<std::int32_t, width> labels{};
};

/// The greatest difference, column by column, between two rows of `blocks` blocks.
using GapKernel = std::int32_t (*)(const LabelBlock* a, const LabelBlock* b, std::size_t blocks);

std::int32_t portable_gap(const LabelBlock* a, const LabelBlock* b, std::size_t blocks);

/// The fastest kernel that this processor can run.
GapKernel best_gap_kernel();

}  // namespace starlane::search
