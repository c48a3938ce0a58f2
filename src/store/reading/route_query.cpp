#include "store/reading/route_query.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>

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

}  // namespace

std::int64_t find_routes(RouteReader& routes, const LinkIndex& links, const RouteQuery& query,
                         const std::function<void(const Match&)>& visit) {
  if (query.limit == 0) return 0;
  const auto snapshot = routes.snapshot();
  if (query.order == RouteOrder::found && !query.reverse) {
    std::int64_t count = 0;
    scan_matches(routes, query, [&](const Match& match) {
      visit(match);
      return ++count < query.limit;
    });
    return count;
  }

  PathPricer pricer(links);
  std::vector<std::pair<std::int64_t, RouteId>> ranked;
  scan_matches(routes, query, [&](const Match& match) {
    ranked.emplace_back(rank_of(match, query.order, pricer) * (query.reverse ? 1 : -1),
                        match.route.id);
    return true;
  });
  std::ranges::sort(ranked);
  ranked.resize(std::min(std::ssize(ranked), query.limit));
  for (const auto& [rank, id] : ranked) {
    const StoredRoute route = routes.read(id);
    visit({route, routes.path(route)});
  }
  return std::ssize(ranked);
}

}  // namespace starlane::store
