#include "campaign/queries/areas.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "campaign/queries/world_filter.hpp"
#include "galaxy/facts.hpp"

namespace starlane::campaign {
namespace {

/// Sorts worlds into areas, which it numbers as it meets them.
class AreaFinder {
 public:
  AreaFinder(const store::StoredRun& run, Grouping grouping)
      : galaxy_(run.galaxy()), grouping_(grouping) {
    if (grouping == Grouping::families) families_ = allegiance_families(run);
  }

  store::AreaId area_of(const World& world) {
    const Sector& sector = galaxy_.sector_of(world.hex);
    if (grouping_ == Grouping::sectors) {
      return find(sector.position, {.name = sector.name, .code = sector.abbreviation});
    }
    if (grouping_ == Grouping::subsectors) {
      const auto letter = static_cast<char>('A' + subsector_index(local_hex(world.hex)));
      return find(
          sector.position,
          {.name = subsector_name(galaxy_, world.hex), .code = {letter}, .sector = sector.name});
    }
    const auto family = families_.find(world.allegiance);
    const std::string& code = family == families_.end() ? world.allegiance : family->second;
    const store::AreaId id = find({}, {.code = code});
    std::string& name = areas[id].name;
    if (name.empty()) name = allegiance_name(galaxy_, world);
    // Members go by such names as "Third Imperium, Domain of Deneb".
    if (family != families_.end()) name = name.substr(0, name.find(','));
    return id;
  }

  IdVector<store::AreaId, Area> areas;

 private:
  store::AreaId find(SectorPosition position, const Area& area) {
    const auto [entry, is_new] = ids_.try_emplace({position, area.code}, areas.size());
    if (is_new) areas.push_back(area);
    return entry->second;
  }

  const Galaxy& galaxy_;
  Grouping grouping_;
  std::map<std::string, std::string> families_;
  std::map<std::pair<SectorPosition, std::string>, store::AreaId> ids_;
};

}  // namespace

TrafficShare Area::external_share() const {
  const trade::Traffic& external = trade.external;
  return {{.halved = external.credits}, {.halved = external.passengers}, {.halved = external.tons}};
}

TrafficShare Area::share() const {
  const auto& [internal, external] = trade;
  return {{internal.credits, external.credits},
          {internal.passengers, external.passengers},
          {internal.tons, external.tons}};
}

std::vector<Area> total_by_area(store::StoredRun& run, Grouping grouping,
                                const IdVector<WorldId, bool>& counted,
                                const trade::Economy& economy) {
  const trade::Results results = run.results();
  AreaFinder finder(run, grouping);
  IdVector<WorldId, store::AreaId> area_of(counted.size());
  for (const WorldId id : counted.ids()) {
    if (!counted[id]) continue;
    area_of[id] = finder.area_of(run.galaxy().worlds()[id]);
    Area& area = finder.areas[area_of[id]];
    const WorldFigures world = figures_of(run.galaxy(), results, id, economy);
    ++area.worlds;
    area.wealth.population += world.wealth.population;
    area.wealth.gross_product += world.wealth.gross_product;
    area.largest_port = std::max(area.largest_port, world.port_size);
  }
  const auto trade = store::trade_by_area(run.routes(), area_of, finder.areas.size());
  for (const store::AreaId id : trade.ids()) finder.areas[id].trade = trade[id];
  return std::move(finder.areas);
}

}  // namespace starlane::campaign
