#include "hex/hex_index.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cmath>
#include <numeric>

namespace starlane {
namespace {

/// Bands are a few times as high as the entries lie apart. Only the squares of space that hold any
/// count toward that, so a far-off sector changes nothing.
int band_shift_for(std::span<const HexGrid::Entry> entries) {
  if (entries.empty()) return 0;
  constexpr int square_shift = 5;
  std::vector<Hex> squares;
  for (const HexGrid::Entry& entry : entries) {
    const Hex square{entry.hex.x >> square_shift, entry.hex.y >> square_shift};
    if (squares.empty() || squares.back() != square) squares.push_back(square);
  }
  std::ranges::sort(squares);
  const auto occupied = static_cast<double>(std::ranges::unique(squares).begin() - squares.begin());
  const double spacing =
      (1 << square_shift) * std::sqrt(occupied / static_cast<double>(entries.size()));
  return static_cast<int>(std::bit_width(static_cast<unsigned>(2 * spacing)));
}

}  // namespace

HexGrid::HexGrid(std::span<const Entry> entries)
    : band_shift_(band_shift_for(entries)), entries_(entries.size()) {
  for (const auto& [hex, number] : entries) {
    auto band = std::ranges::lower_bound(bands_, band_of(hex.y), {}, &Band::number);
    if (band == bands_.end() || band->number != band_of(hex.y)) {
      band = bands_.insert(band, {band_of(hex.y), hex.x, hex.x});
    }
    band->left = std::min(band->left, hex.x);
    band->right = std::max(band->right, hex.x);
    ++band->size;
  }

  // Cells are as narrow as they can be with at most four for each entry.
  std::uint32_t cells = 0;
  for (Band& band : bands_) {
    while (band.cell_of(band.right) / 4 >= band.size) ++band.cell_shift;
    band.first_cell = cells;
    cells = band.cell_of(band.right) + 1;
  }

  // A counting sort by cell, which moves each cell's mark from its end back to its start.
  const auto cell_of = [&](Hex hex) { return first_band_from(band_of(hex.y))->cell_of(hex.x); };
  std::vector<std::uint32_t> homes;
  homes.reserve(entries.size());
  cell_starts_.resize(cells + 1);
  for (const Entry& entry : entries) ++cell_starts_[homes.emplace_back(cell_of(entry.hex))];
  std::partial_sum(cell_starts_.begin(), cell_starts_.end(), cell_starts_.begin());
  for (std::size_t left = entries.size(); left > 0; --left) {
    entries_[--cell_starts_[homes[left - 1]]] = entries[left - 1];
  }
  assert(cell_starts_.front() == 0 && cell_starts_.back() == entries_.size());
}

}  // namespace starlane
