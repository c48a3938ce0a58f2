#include "campaign/queries/rankings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <iterator>
#include <map>
#include <string>
#include <string_view>
#include <tuple>

#include "starlane/base/error.hpp"
#include "text/fold.hpp"
#include "trade/settings/figures.hpp"

namespace starlane::campaign {
namespace {

/// What anything can be ranked by.
struct RankFigures {
  std::string name;
  trade::Traffic traffic;
  trade::Wealth wealth;
  trade::Assets assets;
  std::int64_t worlds = 1;
  const WorldFigures* world = nullptr;  ///< If it is one world.
  traffic::ShipCounts ships;
  int danger = 0;

  double figure(RankBy order) const {
    switch (order) {
      case RankBy::credits:
        return static_cast<double>(traffic.credits);
      case RankBy::passengers:
        return static_cast<double>(traffic.passengers);
      case RankBy::tons:
        return static_cast<double>(traffic.tons);
      case RankBy::routes:
        return static_cast<double>(traffic.routes);
      case RankBy::own_credits:
        return world->booked.credits.exact();
      case RankBy::through_credits:
        return static_cast<double>(world->trade.through.credits);
      case RankBy::port_size:
        return world->port_size;
      case RankBy::worlds:
        return static_cast<double>(worlds);
      case RankBy::population:
        return wealth.population;
      case RankBy::gwp:
        return wealth.gross_product;
      case RankBy::resource_units:
        return assets.resource_units.value_or(std::numeric_limits<double>::lowest());
      case RankBy::shipyard_tons:
        return assets.shipyard_tons;
      case RankBy::naval_budget:
        return assets.naval_budget;
      case RankBy::battalions:
        return assets.battalions;
      case RankBy::habitability:
        return world->habitability;
      case RankBy::port_budget:
        return assets.port_budget;
      case RankBy::port_staff:
        return assets.port_staff;
      case RankBy::ships:
        return static_cast<double>(ships.merchants());
      case RankBy::danger:
        return danger;
      case RankBy::tramps:
        return static_cast<double>(ships[traffic::ShipClass::tramps]);
      case RankBy::freighters:
        return static_cast<double>(ships[traffic::ShipClass::freighters]);
      case RankBy::bulk_carriers:
        return static_cast<double>(ships[traffic::ShipClass::bulk_carriers]);
      case RankBy::superfreighters:
        return static_cast<double>(ships[traffic::ShipClass::superfreighters]);
      case RankBy::liners:
        return static_cast<double>(ships[traffic::ShipClass::liners]);
      case RankBy::great_liners:
        return static_cast<double>(ships[traffic::ShipClass::great_liners]);
      case RankBy::name:
        break;
    }
    return 0;
  }
};

bool is_by_traffic(RankBy order) { return order <= RankBy::routes; }

std::string_view key_of(RankBy order) {
  return std::ranges::find(rank_keys(), order, &std::pair<std::string, RankBy>::second)->first;
}

void refuse_traffic_figures(const Ranking& ranking) {
  if (!ranking.order || !is_traffic_figure(*ranking.order)) return;
  throw Error(ErrorKind::usage,
              fmt::format("to sort by {}, ask for the report of traffic", key_of(*ranking.order)));
}

/// With `ships` for its order if it has none.
Ranking by_traffic_figure(Ranking ranking) {
  const RankBy order = ranking.order.value_or(RankBy::ships);
  if (!is_traffic_figure(order) && order != RankBy::name) {
    throw Error(ErrorKind::usage, fmt::format("traffic and sailings have no {}; sort them by "
                                              "ships, by a class such as tramps, or by name",
                                              key_of(order)));
  }
  ranking.order = order;
  return ranking;
}

std::string link_name(const std::string& a, const std::string& b) {
  constexpr char before_any_letter = '\x01';
  return fmt::format("{}{}{}", a, before_any_letter, b);
}

void refuse_figures_of_one_world(const Ranking& ranking) {
  refuse_traffic_figures(ranking);
  using enum RankBy;
  for (const RankBy order : {routes, own_credits, through_credits, port_size, habitability}) {
    if (ranking.order != order) continue;
    throw Error(ErrorKind::usage, fmt::format("only worlds{} can be sorted by {}, which has no sum",
                                              order == routes ? " and links" : "", key_of(order)));
  }
}

template <class Item>
std::vector<Item> ranked(const std::vector<Item>& items, const Ranking& ranking, Observer& observer,
                         auto figures_for) {
  Cancellation cancellation = observer.cancellation();
  const RankBy order = ranking.order.value_or(RankBy::credits);
  // Ascending keys; an item's place among the others breaks ties.
  std::vector<std::tuple<double, std::string, std::size_t>> keys;
  for (const Item& item : items) {
    cancellation.step();
    const RankFigures figures = figures_for(item);
    keys.emplace_back(-figures.figure(order), order == RankBy::name ? text::fold(figures.name) : "",
                      keys.size());
  }
  std::ranges::sort(keys, cancellation.stepping(std::less{}));
  keys.resize(std::min<std::size_t>(keys.size(), ranking.limit));
  std::vector<Item> best;
  best.reserve(keys.size());
  for (const auto& [figure, name, place] : keys) best.push_back(items[place]);
  return best;
}

std::vector<WorldFigures> counted_worlds(const Campaign& campaign, Run& run, const Ranking& ranking,
                                         Observer& observer) {
  refuse_traffic_figures(ranking);
  if (ranking.order == RankBy::worlds)
    throw Error(ErrorKind::usage,
                "only areas and profiles can be sorted by their number of worlds");
  const IdVector<WorldId, bool>& counted = ranking.counted;
  const Run::Query query(run, observer);
  const trade::FigureRules rules = trade::read_figure_rules(campaign.settings);
  const trade::Results results = run.results();
  std::vector<WorldFigures> worlds;
  Cancellation cancellation = observer.cancellation();
  for (const WorldId id : counted.ids()) {
    cancellation.step();
    if (counted[id]) worlds.push_back(figures_of(run.galaxy(), results, id, rules));
  }
  return worlds;
}

RankFigures rank_figures_of(const Galaxy& galaxy, const WorldFigures& world) {
  return {galaxy.worlds()[world.id].name,
          trade::booked(world.trade),
          world.wealth,
          world.assets,
          1,
          &world};
}

}  // namespace

const std::vector<std::pair<std::string, RankBy>>& rank_keys() {
  static const std::vector<std::pair<std::string, RankBy>> keys{
      {"credits", RankBy::credits},
      {"passengers", RankBy::passengers},
      {"tons", RankBy::tons},
      {"routes", RankBy::routes},
      {"own_credits", RankBy::own_credits},
      {"through_credits", RankBy::through_credits},
      {"port_size", RankBy::port_size},
      {"worlds", RankBy::worlds},
      {"population", RankBy::population},
      {"gwp", RankBy::gwp},
      {"resource_units", RankBy::resource_units},
      {"shipyard_tons", RankBy::shipyard_tons},
      {"naval_budget", RankBy::naval_budget},
      {"battalions", RankBy::battalions},
      {"habitability", RankBy::habitability},
      {"port_budget", RankBy::port_budget},
      {"port_staff", RankBy::port_staff},
      {"ships", RankBy::ships},
      {"danger", RankBy::danger},
      {"tramps", RankBy::tramps},
      {"freighters", RankBy::freighters},
      {"bulk_carriers", RankBy::bulk_carriers},
      {"superfreighters", RankBy::superfreighters},
      {"liners", RankBy::liners},
      {"great_liners", RankBy::great_liners},
      {"name", RankBy::name}};
  return keys;
}

std::vector<WorldFigures> rank_worlds(const Campaign& campaign, Run& run, const Ranking& ranking,
                                      Observer& observer) {
  return ranked(counted_worlds(campaign, run, ranking, observer), ranking, observer,
                [&](const WorldFigures& world) { return rank_figures_of(run.galaxy(), world); });
}

std::vector<WorldFigures> rank_ports(const Campaign& campaign, Run& run, const Ranking& ranking,
                                     Observer& observer) {
  std::vector<WorldFigures> ports = counted_worlds(campaign, run, ranking, observer);
  std::erase_if(ports, [](const WorldFigures& world) {
    return world.trade.own.routes + world.trade.through.routes == 0;
  });
  return ranked(ports, ranking, observer, [&](const WorldFigures& port) {
    RankFigures figures = rank_figures_of(run.galaxy(), port);
    figures.traffic += port.trade.through;
    figures.traffic.routes = port.trade.own.routes;  // As its row has them.
    return figures;
  });
}

std::vector<trade::LinkTrade> rank_links(Run& run, const Ranking& ranking, Observer& observer) {
  if (ranking.order && !is_by_traffic(*ranking.order) && ranking.order != RankBy::name) {
    throw Error(ErrorKind::usage,
                "links can be sorted by credits, passengers, tons, routes or name");
  }
  const IdVector<WorldId, bool>& counted = ranking.counted;
  const Run::Query query(run, observer);
  std::vector<trade::LinkTrade> links = run.links();
  std::erase_if(links, [&](const auto& link) { return !counted[link.a] && !counted[link.b]; });
  return ranked(links, ranking, observer, [&](const trade::LinkTrade& link) {
    const auto& names = run.gazetteer().names;
    return RankFigures{link_name(names[link.a], names[link.b]), link.traffic};
  });
}

std::vector<TrafficFigures> rank_traffic(const traffic::Shipping& shipping,
                                         const traffic::CourierLinks& couriers,
                                         const Ranking& ranking, Observer& observer) {
  const Ranking by_figure = by_traffic_figure(ranking);
  return ranked(traffic_of_worlds(shipping, couriers, ranking.counted, observer), by_figure,
                observer, [&](const TrafficFigures& world) {
                  return RankFigures{.name = shipping.galaxy().worlds()[world.id].name,
                                     .ships = world.calls,
                                     .danger = world.danger.level};
                });
}

std::vector<LinkSailings> rank_sailings(const traffic::Shipping& shipping,
                                        const traffic::CourierLinks& couriers,
                                        const Ranking& ranking, Observer& observer) {
  if (ranking.order == RankBy::danger)
    throw Error(ErrorKind::usage, "only worlds have a danger, and links do not");
  const Ranking by_figure = by_traffic_figure(ranking);
  const auto& worlds = shipping.galaxy().worlds();
  return ranked(sailings_of_links(shipping, couriers, ranking.counted, observer), by_figure,
                observer, [&](const LinkSailings& link) {
                  return RankFigures{.name = link_name(worlds[link.a].name, worlds[link.b].name),
                                     .ships = link.sailings.a_year()};
                });
}

std::vector<Area> rank_areas(const Campaign& campaign, Run& run, Grouping grouping,
                             const Ranking& ranking, Observer& observer) {
  refuse_figures_of_one_world(ranking);
  const std::vector<Area> areas = total_by_area(campaign, run, grouping, ranking.counted, observer);
  return ranked(areas, ranking, observer, [](const Area& area) {
    const trade::TrafficShare share = area.share();
    return RankFigures{area.name,
                       {.credits = share.credits.rounded_down(),
                        .passengers = share.passengers.rounded_down(),
                        .tons = share.tons.rounded_down()},
                       area.sums.wealth,
                       area.sums.assets,
                       area.sums.worlds};
  });
}

Profiles rank_profiles(const Campaign& campaign, Run& run, const Ranking& ranking,
                       Observer& observer) {
  if (ranking.order && is_by_traffic(*ranking.order)) {
    throw Error(ErrorKind::usage, "profiles have no trade; sort them by a figure such as gwp");
  }
  refuse_figures_of_one_world(ranking);
  const Profiles profiles = total_by_profile(campaign, run, ranking.counted, observer);
  std::map<ProfileField, std::vector<ProfileGroup>> fields;
  for (const ProfileGroup& group : profiles.groups)
    fields[ranking.across_fields ? ProfileField{} : group.field].push_back(group);
  Profiles best{.all = profiles.all};
  for (const auto& [field, groups] : fields) {
    // Without an order all stand equal, at no credits, and so stay as they are.
    std::ranges::move(
        ranked(groups, ranking, observer,
               [](const ProfileGroup& group) {
                 return RankFigures{
                     group.value, {}, group.sums.wealth, group.sums.assets, group.sums.worlds};
               }),
        std::back_inserter(best.groups));
  }
  return best;
}

}  // namespace starlane::campaign
