#include "cli/queries/areas.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "cli/queries/figures.hpp"
#include "cli/queries/world_filter.hpp"
#include "cli/queries/world_rows.hpp"

namespace starlane::cli {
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

Columns area_name_columns(Grouping grouping) {
  if (grouping == Grouping::sectors) return {{"name", "Sector"}, {"abbreviation"}};
  if (grouping == Grouping::subsectors) {
    return {{"name", "Subsector"}, {"letter"}, {"sector", "Sector"}};
  }
  return {{"name", "Allegiance"}, {"code", "Code"}};
}

}  // namespace

trade::Traffic Area::share() const {
  const auto& [internal, external] = trade;
  return {.credits = internal.credits + (external.credits / 2),
          .passengers = internal.passengers + (external.passengers / 2),
          .tons = internal.tons + (external.tons / 2)};
}

std::vector<Area> total_by_area(store::StoredRun& run, Grouping grouping,
                                const IdVector<WorldId, bool>& counted,
                                const trade::Economy& economy) {
  const trade::Results results = run.results();
  AreaFinder finder(run, grouping);
  IdVector<WorldId, store::AreaId> area_of(counted.size());
  for (const WorldId id : counted.ids()) {
    if (!counted[id]) continue;
    const World& world = run.galaxy().worlds()[id];
    area_of[id] = finder.area_of(world);
    Area& area = finder.areas[area_of[id]];
    const trade::Wealth wealth = trade::wealth_of(world, economy);
    ++area.worlds;
    area.wealth.population += wealth.population;
    area.wealth.gross_product += wealth.gross_product;
    area.largest_port = std::max(area.largest_port, trade::port_size(results.worlds[id], economy));
  }
  const auto trade = store::trade_by_area(run.routes(), area_of, finder.areas.size());
  for (const store::AreaId id : trade.ids()) finder.areas[id].trade = trade[id];
  return std::move(finder.areas);
}

Columns area_columns(Grouping grouping) {
  return area_name_columns(grouping) +
         Columns{{"worlds", "Worlds"},
                 {"population", "Population", Digits::rounded},
                 {"gwp", "GWP", Digits::rounded},
                 {"port_size", "Top port"},
                 {"internal_credits", "Internal", Digits::rounded},
                 {"external_credits", "External", Digits::rounded}} +
         traffic_columns() +
         Columns{{"internal_passengers"}, {"external_passengers"}, {"internal_tons"},
                 {"external_tons"},       {"internal_routes"},     {"external_routes"}};
}

Row area_row(const Area& area, Grouping grouping) {
  const auto& [internal, external] = area.trade;
  Row row{area.name, area.code};
  if (grouping == Grouping::subsectors) row.emplace_back(area.sector);
  extend(row,
         {area.worlds, Decimal{area.wealth.population, 0}, Decimal{area.wealth.gross_product, 0},
          area.largest_port, internal.credits, half_of(external.credits),
          half_of(external.credits, internal.credits),
          half_of(external.passengers, internal.passengers), half_of(external.tons, internal.tons),
          internal.passengers, half_of(external.passengers), internal.tons, half_of(external.tons),
          internal.routes, external.routes});
  return row;
}

}  // namespace starlane::cli
