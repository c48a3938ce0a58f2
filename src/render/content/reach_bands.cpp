#include "render/content/reach_bands.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <cmath>
#include <map>
#include <utility>

#include "render/content/hex_plane.hpp"

namespace starlane::render {
namespace {

/// More could not be told apart by their colours.
constexpr std::size_t most_reach_bands = 8;
/// How far the colour of a world spreads over empty hexes.
constexpr Parsecs widest_spread{2};

/// The most weeks of each band, ascending: every figure that occurs, or else round ones.
std::vector<double> band_ceilings(const Reach& reach) {
  std::set<double> weeks;
  for (const Reach::Destination& destination : reach.destinations) weeks.insert(destination.weeks);
  if (weeks.size() <= most_reach_bands) return {weeks.begin(), weeks.end()};
  for (double power = 1;; power *= 10) {
    for (const double step : {power, 2 * power, 3 * power, 5 * power}) {
      if (*weeks.rbegin() > step * most_reach_bands) continue;
      std::set<double> ceilings;
      for (const double figure : weeks) ceilings.insert(step * std::ceil(figure / step));
      return {ceilings.begin(), ceilings.end()};
    }
  }
}

/// The band of the origin and of each destination.
std::map<Hex, std::size_t> bands_by_hex(const Reach& reach, const std::vector<double>& ceilings) {
  std::map<Hex, std::size_t> bands{{reach.origin, 0}};
  for (const Reach::Destination& destination : reach.destinations) {
    const auto ceiling = std::ranges::lower_bound(ceilings, destination.weeks);
    assert(ceiling != ceilings.end());
    bands.emplace(destination.hex, ceiling - ceilings.begin());
  }
  return bands;
}

/// A world's claim to a hex. The nearest wins, and of equally near ones that of the earliest band.
using Claim = std::pair<Parsecs, std::size_t>;

void spread(Hex from, std::size_t band, Parsecs radius, std::map<Hex, Claim>& claims) {
  for (const Hex hex : hexes_around(from, radius)) {
    const Claim claim{distance(from, hex), band};
    Claim& best = claims.try_emplace(hex, claim).first->second;
    best = std::min(best, claim);
  }
}

}  // namespace

std::vector<ReachBand> reach_bands_of(const Reach& reach, const Galaxy& galaxy,
                                      const Theme& theme) {
  const std::vector<double> ceilings = band_ceilings(reach);
  std::vector<ReachBand> bands;
  // Few bands take the first colours, so that a colour keeps its place from map to map.
  const auto last =
      static_cast<double>(std::max({ceilings.size(), theme.reach.size(), std::size_t{2}}) - 1);
  bands.reserve(ceilings.size());
  for (const double ceiling : ceilings) {
    bands.push_back(
        {weeks_label(ceiling), along(theme.reach, static_cast<double>(bands.size()) / last)});
  }
  if (bands.empty()) return bands;

  const Parsecs radius = std::min(reach.rating, widest_spread);
  const std::map<Hex, std::size_t> reached = bands_by_hex(reach, ceilings);
  std::map<Hex, Claim> claims;
  HexBlock block{reach.origin, reach.origin};
  for (const auto& [hex, band] : reached) {
    spread(hex, band, radius, claims);
    block = block.with(hex);
  }
  // A world out of reach keeps the hexes around it blank.
  const std::size_t blank = bands.size();
  block = block.grown(2 * radius.value);
  for (const World& world : galaxy.worlds()) {
    if (block.contains(world.hex) && !reached.contains(world.hex)) {
      spread(world.hex, blank, radius, claims);
    }
  }
  for (const auto& [hex, claim] : claims) {
    const bool charted = claim.first == Parsecs{0} || galaxy.sector_at(sector_position(hex));
    if (claim.second != blank && charted) bands[claim.second].hexes.insert(hex);
  }
  return bands;
}

std::string weeks_label(double weeks) { return fmt::format("{:.7g}", std::round(weeks * 10) / 10); }

}  // namespace starlane::render
