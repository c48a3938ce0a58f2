#include "render/map_content.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "starlane/base/error.hpp"

namespace starlane::render {
namespace {

constexpr std::size_t most_sectors_named = 4;

}  // namespace

MapContent::MapContent(Subject subject, Options options)
    : subject_(std::move(subject)),
      options_(std::move(options)),
      flow_bands_(flow_bands_of(subject_, options_)),
      colours_(polity_colours(subject_, options_)),
      territories_(subject_.galaxy.sectors().size()) {
  if (galaxy().sectors().empty()) throw Error(ErrorKind::not_found, "there is no sector to draw");
}

const MapContent::Territories& MapContent::worked_out(SectorId sector) const {
  Territories& territories = territories_[sector];
  std::call_once(territories.once, [&] {
    territories.polities =
        territories_of(galaxy().sectors()[sector], subject_, colours_, options_.theme);
    territories.regions = regions_of(galaxy().sectors()[sector], galaxy(), options_.theme);
  });
  return territories;
}

const std::vector<Territory>& MapContent::territories(SectorId sector) const {
  return worked_out(sector).polities;
}

const std::vector<Territory>& MapContent::regions(SectorId sector) const {
  return worked_out(sector).regions;
}

double MapContent::business(WorldId world) const {
  if (subject_.trade == nullptr) return 0;
  const trade::WorldTrade& trade = subject_.trade->worlds[world];
  return (static_cast<double>(trade.own.credits) / 2) + static_cast<double>(trade.through.credits);
}

bool MapContent::is_stop(Hex hex) const { return std::ranges::count(subject_.route, hex) > 0; }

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
    return fmt::format("Trade across {} sectors", sectors.size());
  }
  std::string names;
  for (const Sector& sector : sectors) names += (names.empty() ? "" : " · ") + sector.name;
  return names;
}

}  // namespace starlane::render
