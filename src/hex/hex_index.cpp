#include "hex/hex_index.hpp"

#include <algorithm>

namespace starlane {
namespace {

std::int32_t band_of(std::int32_t y) { return y >> 3; }

}  // namespace

HexIndex::HexIndex(std::span<const Hex> hexes) {
  for (std::uint32_t position = 0; const Hex hex : hexes) {
    const std::int32_t number = band_of(hex.y);
    auto band = std::ranges::lower_bound(bands_, number, {}, &Band::number);
    if (band == bands_.end() || band->number != number) band = bands_.insert(band, {number});
    band->entries.push_back({hex, position++});
  }
  for (Band& band : bands_) std::ranges::sort(band.entries, {}, &Entry::hex);
}

void HexIndex::find_within(Hex centre, Parsecs radius, std::vector<std::uint32_t>& found) const {
  // A parsec changes each coordinate by at most one, so this box holds the whole hexagon.
  const Hex least{centre.x - radius.value, centre.y - radius.value};
  const Hex most{centre.x + radius.value, centre.y + radius.value};
  const auto x_of = [](const Entry& entry) { return entry.hex.x; };
  for (auto band = std::ranges::lower_bound(bands_, band_of(least.y), {}, &Band::number);
       band != bands_.end() && band->number <= band_of(most.y); ++band) {
    const auto first = std::ranges::lower_bound(band->entries, least.x, {}, x_of);
    const auto last = std::find_if(first, band->entries.end(),
                                   [&](const Entry& entry) { return entry.hex.x > most.x; });
    std::size_t count = found.size();
    found.resize(count + (last - first));
    for (const Entry& entry : std::span(first, last)) {
      found[count] = entry.position;
      count += distance(centre, entry.hex) <= radius ? 1 : 0;
    }
    found.resize(count);
  }
}

}  // namespace starlane
