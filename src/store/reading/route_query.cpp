#include "store/reading/route_query.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>
#include <numeric>
#include <utility>
#include <vector>

namespace starlane::store {
namespace {

std::vector<RouteRange> as_ranges(const std::vector<RouteId>& routes) {
  std::vector<RouteRange> ranges;
  ranges.reserve(routes.size());
  for (const RouteId route : routes) ranges.push_back({route, 1});
  return ranges;
}

std::vector<RouteId> routes_at_all(RouteReader& routes, const std::vector<WorldId>& ends) {
  std::vector<RouteId> shared = routes.routes_at(ends.front());
  for (const WorldId end : std::span(ends).subspan(1)) {
    std::vector<RouteId> both;
    std::ranges::set_intersection(shared, routes.routes_at(end), std::back_inserter(both));
    shared = std::move(both);
  }
  return shared;
}

std::vector<WorldId> worlds_on_path(const RouteQuery& query) {
  std::vector<WorldId> worlds = query.through;
  if (query.link) worlds.insert(worlds.end(), {query.link->first, query.link->second});
  return worlds;
}

/// Ranges that hold every match, from the index that narrows the query most.
std::vector<RouteRange> candidates(RouteReader& routes, const RouteQuery& query) {
  if (!query.ends.empty()) return as_ranges(routes_at_all(routes, query.ends));
  const std::vector<WorldId> on_path = worlds_on_path(query);
  return on_path.empty() ? std::vector{routes.all()} : routes.ranges_touching(on_path);
}

bool figures_fit(const StoredRoute& route, const RouteQuery& query) {
  if (!query.btn.contains(route.btn) || !query.parsecs.contains(route.parsecs.value)) return false;
  if (query.area.empty()) return true;
  return query.internal ? query.area[route.origin] && query.area[route.partner]
                        : query.area[route.origin] || query.area[route.partner];
}

bool path_fits(std::span<const WorldId> path, const RouteQuery& query) {
  assert(path.size() >= 2);
  const auto is_passed = [&](WorldId world) {
    return std::find(path.begin() + 1, path.end() - 1, world) != path.end() - 1;
  };
  const auto is_link = [&](WorldId a, WorldId b) {
    return query.link == std::pair(a, b) || query.link == std::pair(b, a);
  };
  return query.jumps.contains(std::ssize(path) - 1) &&
         std::ranges::all_of(query.through, is_passed) &&
         (!query.link || std::ranges::adjacent_find(path, is_link) != path.end());
}

/// Visits matches in the order found, for as long as `visit` returns true.
void scan_matches(RouteReader& routes, const RouteQuery& query, auto visit) {
  const std::vector<WorldId> on_path = worlds_on_path(query);
  const std::function<bool(const StoredRoute&)> consider = [&](const StoredRoute& route) {
    if (!figures_fit(route, query)) return true;
    const std::span<const WorldId> path = routes.path(route);
    return !path_fits(path, query) || visit(Match{route, path});
  };
  for (const RouteRange range : candidates(routes, query)) {
    if (!routes.scan(range, on_path, consider)) return;
  }
}

/// The greater, the earlier.
std::int64_t rank_of(const Match& match, RouteOrder order, PathPricer& pricer) {
  switch (order) {
    case RouteOrder::found:
      break;
    case RouteOrder::btn:
      return match.route.btn;
    case RouteOrder::credits:
      return match.route.traffic.credits;
    case RouteOrder::passengers:
      return match.route.traffic.passengers;
    case RouteOrder::tons:
      return match.route.traffic.tons;
    case RouteOrder::parsecs:
      return match.route.parsecs.value;
    case RouteOrder::jumps:
      return std::ssize(match.path);
    case RouteOrder::cost:
      return match.route.cost.value;
    case RouteOrder::cost_now:
      return pricer.cost_now(match.path).value;
  }
  return -std::int64_t{match.route.id.value};
}

/// The matches from the query's offset on, up to its limit.
std::vector<RouteId> sorted_page(RouteReader& routes, const LinkIndex& links,
                                 const RouteQuery& query) {
  PathPricer pricer(links);
  std::vector<std::pair<std::int64_t, RouteId>> ranked;
  scan_matches(routes, query, [&](const Match& match) {
    ranked.emplace_back(rank_of(match, query.order, pricer) * (query.reverse ? 1 : -1),
                        match.route.id);
    return true;
  });
  const auto first = ranked.begin() + std::min<std::int64_t>(query.offset, std::ssize(ranked));
  const auto last = first + std::min<std::int64_t>(query.limit, ranked.end() - first);
  const auto less = routes.cancellation().stepping(std::less{});
  std::ranges::nth_element(ranked.begin(), last, ranked.end(), less);
  if (query.offset > 0) std::ranges::nth_element(ranked.begin(), first, last, less);
  std::ranges::sort(first, last, less);
  std::vector<RouteId> page(last - first);
  std::ranges::transform(first, last, page.begin(), [](const auto& each) { return each.second; });
  return page;
}

/// Reading in any order but the file's would fetch a page of the database for each route. So this
/// many are read in the file's order, and held until their turn.
constexpr std::size_t routes_held_at_once = 1 << 16;

void visit_held_routes(RouteReader& routes, std::span<const RouteId> ids,
                       const std::function<void(const Match&)>& visit) {
  struct Held {
    RouteRecord route;
    std::size_t first_stop = 0;
    std::size_t stops = 0;
  };
  std::vector<std::size_t> places(ids.size());
  std::iota(places.begin(), places.end(), 0);
  std::ranges::sort(places, {}, [&](std::size_t place) { return ids[place]; });
  std::vector<Held> held(ids.size());
  std::vector<WorldId> stops;
  for (const std::size_t place : places) {
    const StoredRoute route = routes.read(ids[place]);
    const std::span<const WorldId> path = routes.path(route);
    held[place] = {route, stops.size(), path.size()};
    stops.insert(stops.end(), path.begin(), path.end());
  }
  for (const Held& each : held) {
    routes.cancellation().step();
    visit({each.route, std::span(stops).subspan(each.first_stop, each.stops)});
  }
}

}  // namespace

std::int64_t find_routes(RouteReader& routes, const LinkIndex& links, const RouteQuery& query,
                         const std::function<void(const Match&)>& visit) {
  assert(query.offset >= 0 && query.limit >= 0);
  if (query.limit == 0) return 0;
  const auto snapshot = routes.snapshot();
  if (query.order != RouteOrder::found || query.reverse) {
    const std::vector<RouteId> page = sorted_page(routes, links, query);
    visit_routes(routes, page, visit);
    return std::ssize(page);
  }
  std::int64_t passed_over = 0;
  std::int64_t count = 0;
  scan_matches(routes, query, [&](const Match& match) {
    if (passed_over++ < query.offset) return true;
    visit(match);
    return ++count < query.limit;
  });
  return count;
}

void visit_routes_touching(RouteReader& routes, WorldId world,
                           const std::function<void(const Match&)>& visit) {
  const auto snapshot = routes.snapshot();
  const std::span<const WorldId> on_path(&world, 1);
  const std::function<bool(const StoredRoute&)> pass_on = [&](const StoredRoute& route) {
    visit({route, routes.path(route)});
    return true;
  };
  for (const RouteRange range : routes.ranges_touching(on_path))
    routes.scan(range, on_path, pass_on);
}

void visit_routes(RouteReader& routes, std::span<const RouteId> ids,
                  const std::function<void(const Match&)>& visit) {
  const auto snapshot = routes.snapshot();
  for (std::size_t first = 0; first < ids.size(); first += routes_held_at_once) {
    visit_held_routes(routes, ids.subspan(first, std::min(routes_held_at_once, ids.size() - first)),
                      visit);
  }
}

}  // namespace starlane::store
