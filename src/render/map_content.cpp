#include "render/map_content.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <utility>

#include "render/content/mains.hpp"
#include "render/content/margin_bands.hpp"
#include "render/content/shade_bands.hpp"
#include "starlane/base/error.hpp"
#include "trade/economy.hpp"

namespace starlane::render {
namespace {

constexpr std::size_t most_sectors_named = 4;

}  // namespace

MapContent::MapContent(Subject subject, Options options)
    : subject_(std::move(subject)),
      options_(std::move(options)),
      flow_bands_(flow_bands_of(subject_, options_)),
      colours_(polity_colours(subject_, options_)),
      lore_{subject_.allies.families, options_.polity_names},
      land_gains_(land_gains_of(subject_, colours_, lore_, options_.theme)),
      stops_(subject_.route),
      territories_(subject_.galaxy.sectors().size()) {
  if (galaxy().sectors().empty()) throw Error(ErrorKind::not_found, "there is no sector to draw");
  assert(subject_.trade == nullptr || subject_.trade->worlds.size() == galaxy().worlds().size());
  if (subject_.shading) shade_bands_ = shade_bands_of(*subject_.shading, galaxy(), options_.theme);
  if (const auto& reach = subject_.reach) {
    stops_.push_back(reach->origin);
    for (const auto& [hex, jumps, weeks] : reach->destinations) {
      assert(jumps >= 1 && jumps <= reach->jumps && weeks >= 0);
      weeks_.emplace(hex, weeks);
    }
    if (reach->margins) {
      reach_bands_ = margin_bands_of(*reach->margins, options_.theme);
    } else if (reach->jumps > 1) {
      reach_bands_ = reach_bands_of(*reach, galaxy(), options_.theme);
    }
  }
}

const MapContent::Territories& MapContent::worked_out(SectorId sector) const {
  Territories& territories = territories_[sector];
  std::call_once(territories.once, [&] {
    territories.polities =
        territories_of(galaxy().sectors()[sector], subject_, colours_, lore_, options_.theme);
    territories.regions = regions_of(galaxy().sectors()[sector], galaxy(), lore_, options_.theme);
  });
  return territories;
}

const std::vector<Territory>& MapContent::territories(SectorId sector) const {
  return worked_out(sector).polities;
}

const std::vector<Territory>& MapContent::regions(SectorId sector) const {
  return worked_out(sector).regions;
}

int MapContent::main_size(WorldId world) const {
  std::call_once(mains_found_, [&] { main_sizes_ = main_sizes_of(galaxy(), options_.least_main); });
  return main_sizes_[world];
}

std::int64_t MapContent::business(WorldId world) const {
  return subject_.trade == nullptr ? 0 : trade::port_trade(subject_.trade->worlds[world]);
}

bool MapContent::is_stop(Hex hex) const { return std::ranges::count(stops_, hex) > 0; }

std::set<Hex> MapContent::waypoints() const {
  std::set<Hex> hexes;
  if (!subject_.itinerary) return hexes;
  for (std::size_t stop = 0; stop < subject_.route.size(); ++stop) {
    if (subject_.itinerary->stops.at(stop).is_waypoint) hexes.insert(subject_.route[stop]);
  }
  return hexes;
}

std::optional<double> MapContent::weeks_to(Hex hex) const {
  const auto entry = weeks_.find(hex);
  return entry == weeks_.end() ? std::nullopt : std::optional(entry->second);
}

bool MapContent::is_out_of_reach(Hex hex) const {
  return subject_.reach && hex != subject_.reach->origin && !weeks_.contains(hex);
}

std::vector<std::string> MapContent::embargoes() const {
  // Unlike a territory, a side may be one province.
  const auto side = [&](const std::string& code) {
    const auto& sectors = galaxy().sectors();
    const auto member = std::ranges::find(galaxy().worlds(), code, &World::allegiance);
    const SectorPosition where =
        member == galaxy().worlds().end() ? sectors.front().position : sector_position(member->hex);
    const std::string name = polity_name(code, where, sectors, lore_);
    return name.empty() ? territory::polity_label(code, where, sectors, lore_) : name;
  };
  std::vector<std::string> sentences;
  sentences.reserve(subject_.changes.embargoes.size());
  for (const auto& [one, other] : subject_.changes.embargoes) {
    sentences.push_back(fmt::format("{} and {}", side(one), side(other)));
  }
  return sentences;
}

std::string MapContent::place_name(Hex hex) const {
  if (const auto world = galaxy().world_at(hex); world && !galaxy().worlds()[*world].name.empty()) {
    return galaxy().worlds()[*world].name;
  }
  const auto sector = galaxy().sector_at(sector_position(hex));
  return fmt::format("{} {}", sector ? galaxy().sectors()[*sector].name : "Hex",
                     to_string(local_hex(hex)));
}

std::string MapContent::region_name() const {
  if (!subject_.title.empty()) return subject_.title;
  const auto& sectors = galaxy().sectors();
  if (sectors.size() > most_sectors_named) {
    if (subject_.is_plain) return fmt::format("A chart of {} sectors", sectors.size());
    const bool couriers_alone = subject_.trade == nullptr && !subject_.couriers.links.empty();
    return fmt::format("{} across {} sectors", couriers_alone ? "Couriers" : "Trade",
                       sectors.size());
  }
  std::string names;
  for (const Sector& sector : sectors) names += (names.empty() ? "" : " · ") + sector.name;
  return names;
}

}  // namespace starlane::render
