#include "trade/world_index.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace starlane::trade {
namespace {

/// Bands are a few times as high as the worlds lie apart.
int band_shift_for(const Traders& traders, std::span<const WorldId> worlds) {
  if (worlds.empty()) return 0;
  const auto [top, bottom] = std::ranges::minmax(
      worlds | std::views::transform([&](WorldId world) { return traders[world].hex.y; }));
  const double width = traders[worlds.back()].hex.x - traders[worlds.front()].hex.x + 1;
  const double spacing = std::sqrt(width * (bottom - top + 1) / static_cast<double>(worlds.size()));
  return static_cast<int>(std::bit_width(static_cast<unsigned>(2 * spacing)));
}

}  // namespace

WorldIndex::WorldIndex(const Traders& traders, std::span<const WorldId> worlds)
    : band_shift_(band_shift_for(traders, worlds)) {
  for (const WorldId world : worlds) {
    const Hex hex = traders[world].hex;
    const std::int32_t number = band_of(hex.y);
    auto band = std::ranges::lower_bound(bands_, number, {}, &Band::number);
    if (band == bands_.end() || band->number != number) band = bands_.insert(band, {number});
    band->entries.push_back({hex, world});
  }
}

void WorldIndex::find_within(Hex centre, Parsecs radius, std::vector<WorldId>& found) const {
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
      found[count] = entry.world;
      count += distance(centre, entry.hex) <= radius ? 1 : 0;
    }
    found.resize(count);
  }
}

}  // namespace starlane::trade
