#include "campaign/queries/rankings.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <tuple>

#include "settings/economy.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"

namespace starlane::campaign {
namespace {

/// What anything can be ranked by.
struct Standing {
  std::string_view name;
  trade::Traffic traffic;
  trade::Wealth wealth;

  double figure(RankBy order) const {
    if (order == RankBy::population) return wealth.population;
    if (order == RankBy::gwp) return wealth.gross_product;
    if (order == RankBy::tons) return static_cast<double>(traffic.tons);
    return static_cast<double>(order == RankBy::credits ? traffic.credits : traffic.passengers);
  }
};

template <class Item>
std::vector<Item> ranked(const std::vector<Item>& items, const Ranking& ranking, auto standing_of) {
  // Ascending keys; an item's place among the others breaks ties.
  std::vector<std::tuple<double, std::string, std::size_t>> keys;
  for (const Item& item : items) {
    const Standing standing = standing_of(item);
    const bool by_name = ranking.order == RankBy::name;
    keys.emplace_back(by_name ? 0 : -standing.figure(ranking.order),
                      by_name ? text::fold(standing.name) : "", keys.size());
  }
  std::ranges::sort(keys);
  keys.resize(std::min<std::size_t>(keys.size(), ranking.limit));
  std::vector<Item> best;
  best.reserve(keys.size());
  for (const auto& [figure, name, place] : keys) best.push_back(items[place]);
  return best;
}

std::vector<WorldFigures> counted_worlds(const Campaign& campaign, store::StoredRun& run,
                                         const IdVector<WorldId, bool>& counted) {
  const trade::Economy economy = settings::read_economy(campaign.settings);
  const trade::Results results = run.results();
  std::vector<WorldFigures> worlds;
  for (const WorldId id : counted.ids()) {
    if (counted[id]) worlds.push_back(figures_of(run.galaxy(), results, id, economy));
  }
  return worlds;
}

Standing standing_as_world(const Galaxy& galaxy, const WorldFigures& world) {
  return {galaxy.worlds()[world.id].name, trade::booked(world.trade), world.wealth};
}

}  // namespace

std::vector<WorldFigures> rank_worlds(const Campaign& campaign, store::StoredRun& run,
                                      const Ranking& ranking) {
  return ranked(counted_worlds(campaign, run, ranking.counted), ranking,
                [&](const WorldFigures& world) { return standing_as_world(run.galaxy(), world); });
}

std::vector<WorldFigures> rank_ports(const Campaign& campaign, store::StoredRun& run,
                                     const Ranking& ranking) {
  std::vector<WorldFigures> ports = counted_worlds(campaign, run, ranking.counted);
  std::erase_if(ports, [](const WorldFigures& world) {
    return world.trade.own.routes + world.trade.through.routes == 0;
  });
  return ranked(ports, ranking, [&](const WorldFigures& port) {
    Standing standing = standing_as_world(run.galaxy(), port);
    standing.traffic += port.trade.through;
    return standing;
  });
}

std::vector<trade::LinkTrade> rank_links(store::StoredRun& run, const Ranking& ranking) {
  if (ranking.order == RankBy::population || ranking.order == RankBy::gwp) {
    throw Error(ErrorKind::usage, "links can be sorted by credits, passengers, tons or name");
  }
  const IdVector<WorldId, bool>& counted = ranking.counted;
  std::vector<trade::LinkTrade> links = run.links();
  std::erase_if(links, [&](const auto& link) { return !counted[link.a] && !counted[link.b]; });
  return ranked(links, ranking, [&](const trade::LinkTrade& link) {
    return Standing{run.gazetteer().names[link.a], link.traffic};
  });
}

std::vector<Area> rank_areas(const Campaign& campaign, store::StoredRun& run, Grouping grouping,
                             const Ranking& ranking) {
  const std::vector<Area> areas = total_by_area(campaign, run, grouping, ranking.counted);
  return ranked(areas, ranking, [](const Area& area) {
    const trade::TrafficShare share = area.share();
    return Standing{area.name,
                    {.credits = share.credits.rounded_down(),
                     .passengers = share.passengers.rounded_down(),
                     .tons = share.tons.rounded_down()},
                    area.wealth};
  });
}

}  // namespace starlane::campaign
