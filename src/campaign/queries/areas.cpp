#include "campaign/queries/areas.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/parallel.hpp"
#include "campaign/runs/access.hpp"
#include "campaign/runs/run_storage.hpp"
#include "campaign/shared_observer.hpp"
#include "galaxy/allegiances.hpp"
#include "galaxy/facts.hpp"
#include "store/reading/area_trade.hpp"
#include "trade/settings/figures.hpp"

namespace starlane::campaign {
namespace {

/// Fewer are read sooner than another connection is opened.
constexpr std::int64_t routes_worth_a_thread = 5000;

/// Sorts worlds into areas, which it numbers as it meets them.
class AreaFinder {
 public:
  AreaFinder(const Galaxy& galaxy, const PolityLore& lore, Grouping grouping)
      : galaxy_(galaxy), lore_(lore), allegiances_(galaxy, lore), grouping_(grouping) {}

  AreaId area_of(const World& world) {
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
    const std::string& code = grouping_ == Grouping::families
                                  ? allegiances_.family_of(world.allegiance)
                                  : world.allegiance;
    const AreaId id = find({}, {.code = code});
    std::string& name = areas[id].name;
    if (name.empty()) name = side_name(galaxy_, world, code, lore_);
    return id;
  }

  IdVector<AreaId, Area> areas;

 private:
  AreaId find(SectorPosition position, const Area& area) {
    const auto [entry, is_new] = ids_.try_emplace({position, area.code}, areas.size());
    if (is_new) areas.push_back(area);
    return entry->second;
  }

  const Galaxy& galaxy_;
  const PolityLore& lore_;
  Allegiances allegiances_;
  Grouping grouping_;
  std::map<std::pair<SectorPosition, std::string>, AreaId> ids_;
};

}  // namespace

trade::TrafficShare Area::external_share() const {
  const trade::Traffic& external = trade.external;
  return {{.halved = external.credits}, {.halved = external.passengers}, {.halved = external.tons}};
}

trade::TrafficShare Area::share() const {
  const auto& [internal, external] = trade;
  return {{internal.credits, external.credits},
          {internal.passengers, external.passengers},
          {internal.tons, external.tons}};
}

std::vector<Area> total_by_area(const Campaign& campaign, Run& run, Grouping grouping,
                                const IdVector<WorldId, bool>& counted, Observer& observer) {
  const Run::Query query(run, observer);
  const trade::FigureRules rules = trade::read_figure_rules(campaign.settings);
  const trade::Results results = run.results();
  const PolityLore lore = lore_of(campaign, rules_of(run.info()));
  AreaFinder finder(run.galaxy(), lore, grouping);
  IdVector<WorldId, AreaId> area_of(counted.size());
  Cancellation cancellation = observer.cancellation();
  for (const WorldId id : counted.ids()) {
    if (!counted[id]) continue;
    cancellation.step();
    area_of[id] = finder.area_of(run.galaxy().worlds()[id]);
    Area& area = finder.areas[area_of[id]];
    const WorldFigures world = figures_of(run.galaxy(), results, id, rules);
    area.sums.add(world);
    area.largest_port = std::max(area.largest_port, world.port_size);
  }
  const auto trade = store::trade_by_area(run.storage().routes(), area_of, finder.areas.size());
  for (const AreaId id : trade.ids()) finder.areas[id].trade = trade[id];
  return std::move(finder.areas);
}

IdVector<AreaId, AreaTrade> trade_by_division(const Campaign& campaign, Run& run,
                                              std::span<const IdVector<WorldId, AreaId>> divisions,
                                              std::size_t areas, Observer& observer) {
  const Run::Query query(run, observer);
  store::RouteReader& routes = run.storage().routes();
  const std::int64_t count = routes.all().count;
  const std::int64_t parts =
      std::clamp<std::int64_t>(count / routes_worth_a_thread, 1, thread_count(campaign.threads));
  if (parts == 1) return store::trade_by_area(routes, routes.all(), divisions, areas);

  SharedObserver shared(observer);
  std::vector<IdVector<AreaId, AreaTrade>> sums(static_cast<std::size_t>(parts));
  parallel_for(sums.size(), campaign.threads, [&](std::size_t part) {
    const std::int64_t first = count * static_cast<std::int64_t>(part) / parts;
    const std::int64_t end = count * static_cast<std::int64_t>(part + 1) / parts;
    Run reader = run.another_reader();
    const Run::Query its_query(reader, shared);
    sums[part] = store::trade_by_area(reader.storage().routes(), {RouteId{first}, end - first},
                                      divisions, areas);
  });
  IdVector<AreaId, AreaTrade> trade(areas);
  for (const IdVector<AreaId, AreaTrade>& sum : sums) {
    for (const AreaId id : trade.ids()) {
      trade[id].internal += sum[id].internal;
      trade[id].external += sum[id].external;
    }
  }
  return trade;
}

std::string side_name(const Galaxy& galaxy, const World& world, const std::string& side,
                      const PolityLore& lore) {
  const std::string name = allegiance_name(galaxy, world, lore);
  return side == world.allegiance ? name : without_province(name);
}

}  // namespace starlane::campaign
