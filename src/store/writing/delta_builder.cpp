#include "store/writing/delta_builder.hpp"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <utility>

namespace starlane::store {
namespace {

/// Sharing fewer rows in a row would save little, and each span slows every reader.
constexpr std::size_t fewest_rows_shared = 16;
constexpr std::size_t routes_booked_at_once = 8192;

}  // namespace

DeltaBuilder::DeltaBuilder(StoredRun& earlier, const Galaxy& galaxy)
    : rows_(earlier.routes()),
      numbers_(earlier.gazetteer().hexes, hexes_of(galaxy)),
      encoder_(galaxy),
      on_paths_(numbers_.own_count()),
      gained_(numbers_.own_count()),
      lost_(numbers_.earlier_count()),
      places_(numbers_.own_count()),
      latest_hops_(std::max(numbers_.own_count(), numbers_.earlier_count())) {}

RouteDelta DeltaBuilder::delta_of(const trade::RouteForest& forest) {
  const auto snapshot = rows_.snapshot();
  if (forest.alignment.is_given_up && !std::exchange(recounts_, true)) unbooked_ = std::move(kept_);
  RouteDelta delta{.changed = {.payloads = forest.payloads, .hops = forest.hops}};
  std::span routes(forest.routes);
  for (const trade::Alignment::Segment& segment : forest.alignment.segments) {
    const RouteRange earlier{RouteId{next_}, segment.earlier};
    next_ += segment.earlier;
    if (next_ > rows_.all().count) rows_.fail_as_damaged();
    if (segment.is_taken_over) {
      share(earlier, delta);
      taken_over_ += earlier.count;
    } else {
      find_equal_routes(forest, routes.first(segment.own), earlier);
      replace(routes.first(segment.own), earlier, delta);
      routes = routes.subspan(segment.own);
    }
  }
  assert(routes.empty());
  gained_.count(delta.changed);
  gained_.book(delta.changed);
  book_unbooked(recounts_ ? gained_ : lost_);
  return delta;
}

trade::Ledger DeltaBuilder::close_ledger(const trade::Results& earlier) {
  if (next_ != rows_.all().count) rows_.fail_as_damaged();
  if (!recounts_) gained_.carry_over(earlier, std::move(lost_), numbers_);
  return std::move(gained_);
}

void DeltaBuilder::find_equal_routes(const trade::RouteForest& forest,
                                     std::span<const trade::ForestRoute> routes,
                                     RouteRange earlier) {
  equal_routes_.assign(routes.size(), {});
  if (routes.empty() || recounts_) return;
  encoder_.encode(forest, routes, on_paths_);
  for (std::uint32_t place = 0; const auto& route : routes) places_[route.partner] = place++;
  rows_.for_each(earlier, [&](const StoredRoute& old) {
    const WorldId partner = numbers_.own(old.partner);
    if (!partner.valid() || places_[partner] >= routes.size()) return;
    const std::uint32_t place = places_[partner];
    const trade::ForestRoute& route = routes[place];
    if (route.origin == numbers_.own(old.origin) && route.partner == partner &&
        route.cost == old.cost && encoder_.path(place) == old.packed_path &&
        forest.payloads[route.payload] == Payload{old.btn, old.traffic}) {
      equal_routes_[place] = old.id;
    }
  });
}

/// Both runs have a group's partners in the same order, so the equal routes ascend.
void DeltaBuilder::replace(std::span<const trade::ForestRoute> routes, RouteRange earlier,
                           RouteDelta& delta) {
  std::int64_t passed = earlier.first.value;
  for (std::size_t first = 0, count = 0; first < routes.size(); first += count) {
    const RouteId equal = equal_routes_[first];
    for (count = 1; equal.valid() && first + count < routes.size(); ++count) {
      if (equal_routes_[first + count] != RouteId{equal.value + count}) break;
    }
    const auto length = static_cast<std::int64_t>(count);
    if (equal.valid() && (count >= fewest_rows_shared || count == routes.size())) {
      lose({RouteId{passed}, equal.value - passed});
      share({equal, length}, delta);
      passed = equal.value + length;
    } else {
      delta.pieces.push_back({length});
      for (const auto& route : routes.subspan(first, count)) delta.changed.routes.push_back(route);
    }
  }
  lose({RouteId{passed}, earlier.first.value + earlier.count - passed});
}

void DeltaBuilder::share(RouteRange earlier, RouteDelta& delta) {
  for (const Span& span : rows_.spans().of(earlier.first, earlier.count)) {
    delta.pieces.push_back({span.count, span.source});
  }
  shared_ += earlier.count;
  (recounts_ ? unbooked_ : kept_).push_back(earlier);
}

void DeltaBuilder::lose(RouteRange earlier) {
  if (!recounts_ && earlier.count > 0) unbooked_.push_back(earlier);
}

void DeltaBuilder::book_unbooked(trade::Ledger& ledger) {
  trade::RouteForest forest;
  const auto book = [&] {
    ledger.count(forest);
    ledger.book(forest);
    forest = {};
  };
  for (const RouteRange range : unbooked_) {
    rows_.for_each(range, [&](const StoredRoute& route) { add_to_forest(route, forest); });
    if (forest.routes.size() >= routes_booked_at_once) book();
  }
  book();
  unbooked_.clear();
}

WorldId DeltaBuilder::booked_as(WorldId earlier) const {
  const WorldId world = recounts_ ? numbers_.own(earlier) : earlier;
  if (!world.valid()) rows_.fail_as_damaged();  // A route that stands cannot pass a removed world.
  return world;
}

void DeltaBuilder::add_to_forest(const StoredRoute& route, trade::RouteForest& forest) {
  const WorldId origin = booked_as(route.origin);
  // The ledger wants each origin's hops after those of the one before.
  if (forest.routes.empty() || forest.routes.back().origin != origin) latest_hops_[origin] = {};
  auto& hops = forest.hops;
  const std::span path = rows_.path(route);
  trade::ForestHopId end;
  for (const WorldId stop : path) {
    const WorldId world = booked_as(stop);
    trade::ForestHopId& hop = latest_hops_[world];
    if (hop.value >= hops.size() || hops[hop].world != world || hops[hop].before != end) {
      hop = trade::ForestHopId{hops.size()};
      hops.push_back({world, end});
    }
    end = hop;
  }
  forest.routes.push_back({origin, booked_as(route.partner),
                           trade::PayloadId{forest.payloads.size()}, route.parsecs, route.cost, end,
                           static_cast<std::uint32_t>(path.size() - 1)});
  forest.payloads.push_back({route.btn, route.traffic});
}

}  // namespace starlane::store
