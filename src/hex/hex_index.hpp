#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "starlane/hex/hex.hpp"

namespace starlane {

/// The spatial index: finds which of some hexes lie near another. It is immutable, so threads may
/// share it.
///
/// Space is cut into bands of rows, and each band into cells of columns. The cells of a band lie
/// side by side in memory, so a query scans one stretch of each band. Worlds lie evenly, so that
/// beats an R-tree. Its size depends on the number of hexes, not on how far apart they lie.
class HexGrid {
 public:
  struct Entry {
    Hex hex;
    std::uint32_t number = 0;
  };

  HexGrid() = default;
  explicit HexGrid(std::span<const Entry> entries);

  /// Calls `visit` with stretches that hold every entry within `radius` of `centre`, and others.
  void for_each_stretch(Hex centre, Parsecs radius, auto&& visit) const {
    // A parsec changes each coordinate by at most one, so a box holds the whole hexagon.
    const std::int32_t last = band_of(centre.y + radius.value);
    for (auto band = first_band_from(band_of(centre.y - radius.value));
         band != bands_.end() && band->number <= last; ++band) {
      const std::int32_t left = std::max(centre.x - radius.value, band->left);
      const std::int32_t right = std::min(centre.x + radius.value, band->right);
      if (left > right) continue;
      visit(std::span(entries_.data() + cell_starts_[band->cell_of(left)],
                      entries_.data() + cell_starts_[band->cell_of(right) + 1]));
    }
  }

 private:
  struct Band {
    std::int32_t number = 0;
    std::int32_t left = 0;  ///< Its outermost entries lie in the columns `left` and `right`.
    std::int32_t right = 0;
    std::uint32_t size = 0;
    std::uint32_t first_cell = 0;
    int cell_shift = 0;

    std::uint32_t cell_of(std::int32_t x) const {
      return first_cell + (static_cast<std::uint32_t>(x - left) >> cell_shift);
    }
  };

  std::int32_t band_of(std::int32_t y) const { return y >> band_shift_; }
  std::vector<Band>::const_iterator first_band_from(std::int32_t number) const {
    return std::ranges::lower_bound(bands_, number, {}, &Band::number);
  }

  int band_shift_ = 0;
  std::vector<Band> bands_;                 ///< Those that hold anything, ascending.
  std::vector<std::uint32_t> cell_starts_;  ///< In `entries_`; then the end of the last cell.
  std::vector<Entry> entries_;
};

/// A `HexGrid` of things that have one kind of id.
template <class Item>
class HexIndex {
 public:
  HexIndex() = default;
  HexIndex(const auto& items, const auto& hex_of) : grid_(entries_of(items, hex_of)) {}

  /// Appends the items at most `radius` from `centre`, in an order that depends on nothing else.
  void find_within(Hex centre, Parsecs radius, std::vector<Item>& found) const {
    grid_.for_each_stretch(centre, radius, [&](std::span<const HexGrid::Entry> stretch) {
      std::size_t count = found.size();
      found.resize(count + stretch.size());
      // Written without a branch, which would be mispredicted half of the time.
      for (const HexGrid::Entry& entry : stretch) {
        found[count] = Item{entry.number};
        count += distance(centre, entry.hex) <= radius ? 1 : 0;
      }
      found.resize(count);
    });
  }

 private:
  static std::vector<HexGrid::Entry> entries_of(const auto& items, const auto& hex_of) {
    std::vector<HexGrid::Entry> entries;
    entries.reserve(items.size());
    for (const Item item : items) entries.push_back({hex_of(item), item.value});
    return entries;
  }

  HexGrid grid_;
};

}  // namespace starlane
