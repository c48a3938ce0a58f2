#pragma once

#include <cstddef>

/// Each limit is far above real use: Traveller Map has some 500 sectors and 180,000 worlds.
namespace starlane::formats {

inline constexpr std::size_t max_line_bytes = 10'000;
inline constexpr std::size_t max_faulty_lines = 10'000;  ///< In one sector.
inline constexpr std::size_t max_sectors = 10'000;
inline constexpr std::size_t max_worlds = 2'000'000;
inline constexpr int max_sector_coordinate = 10'000;

}  // namespace starlane::formats
