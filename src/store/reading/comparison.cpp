#include "store/reading/comparison.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <span>
#include <utility>

#include "store/tables/abridged_galaxy.hpp"

namespace starlane::store {
namespace {

Galaxy united(const Galaxy& before, const Galaxy& after) {
  std::vector<Sector> sectors = after.sectors();
  std::vector<World> worlds = after.worlds();
  for (const Sector& sector : before.sectors()) {
    if (!after.sector_at(sector.position)) sectors.push_back(sector);
  }
  for (const World& world : before.worlds()) {
    if (!after.world_at(world.hex)) worlds.push_back(world);
  }
  return {std::move(sectors), std::move(worlds)};
}

struct Flow {
  std::pair<WorldId, WorldId> ends;
  std::int64_t credits = 0;
  std::int64_t routes = 0;
};

/// One run, in terms of the united galaxy.
class Side {
 public:
  Side(StoredRun& run, const Galaxy& united) : run_(run), results_(run.results()) {
    for (const World& world : run.galaxy().worlds()) {
      ids_.push_back(united.world_at(world.hex).value_or(WorldId{}));
    }
  }

  void for_each_world(auto visit) const {
    for (const WorldId own : ids_.ids()) {
      visit(ids_[own], run_.galaxy().worlds()[own], results_.worlds[own]);
    }
  }

  std::vector<Flow> links() const {
    std::vector<Flow> flows;
    flows.reserve(results_.links.size());
    for (const auto& link : results_.links) flows.push_back(flow(link.a, link.b, link.traffic));
    return flows;
  }

  /// Those whose rows `other` shares are left out, as they cannot differ.
  std::vector<Flow> pairs(const Side& other) const {
    RouteReader& routes = run_.routes();
    const std::vector<Span> spans = routes.spans().without(run_.shares_a_file_with(other.run_)
                                                               ? other.run_.routes().spans().all()
                                                               : std::span<const Span>{});
    std::vector<Flow> flows;
    flows.reserve(
        std::accumulate(spans.begin(), spans.end(), std::int64_t{0},
                        [](std::int64_t sum, const Span& span) { return sum + span.count; }));
    for (const Span& span : spans) {
      routes.for_each({span.first, span.count}, [&](const StoredRoute& route) {
        flows.push_back(flow(route.origin, route.partner, route.traffic));
      });
    }
    std::ranges::sort(flows, routes.cancellation().stepping(std::less{}), &Flow::ends);
    return flows;
  }

 private:
  Flow flow(WorldId a, WorldId b, const trade::Traffic& traffic) const {
    return {std::minmax(ids_[a], ids_[b]), traffic.credits, traffic.routes};
  }

  StoredRun& run_;
  trade::Results results_;
  IdVector<WorldId, WorldId> ids_;
};

/// Both lists are sorted by their ends.
std::vector<FlowChange> changed_flows(const std::vector<Flow>& before,
                                      const std::vector<Flow>& after) {
  std::vector<FlowChange> changes;
  const Flow none;  // Its invalid ends sort last.
  for (auto old = before.begin(), now = after.begin(); old != before.end() || now != after.end();) {
    const auto ends = std::min(old != before.end() ? old->ends : none.ends,
                               now != after.end() ? now->ends : none.ends);
    const Flow& was = old != before.end() && old->ends == ends ? *old++ : none;
    const Flow& is = now != after.end() && now->ends == ends ? *now++ : none;
    if (was.credits == is.credits && was.routes == is.routes) continue;
    changes.push_back(
        {{was.credits, is.credits}, ends.first, ends.second, {was.routes, is.routes}});
  }
  return changes;
}

}  // namespace

Comparison compare(StoredRun& before, StoredRun& after, Pairs pairs) {
  const auto earlier_snapshot = before.snapshot();
  const auto later_snapshot = after.snapshot();
  const Galaxy galaxy = united(before.galaxy(), after.galaxy());
  Comparison comparison{.gazetteer = Gazetteer(galaxy)};
  const Side old(before, galaxy);
  const Side now(after, galaxy);

  const bool abridged = before.info().abridged || after.info().abridged;
  comparison.worlds.resize(galaxy.worlds().size());
  old.for_each_world([&](WorldId id, const World& world, const trade::WorldTrade& trade) {
    WorldChange& change = comparison.worlds[id];
    change.before = trade;
    change.exists.before = true;
    const World& later = galaxy.worlds()[id];
    change.edited = abridged ? !same_when_abridged(world, later) : world != later;
    if (!change.edited) return;
    Change<World>& edit = comparison.edits[id] = {world, later};
    if (abridged) edit.before.extensions = edit.after.extensions = {};
  });
  now.for_each_world([&](WorldId id, const World& /*world*/, const trade::WorldTrade& trade) {
    comparison.worlds[id].after = trade;
    comparison.worlds[id].exists.after = true;
  });
  comparison.links = changed_flows(old.links(), now.links());
  if (pairs == Pairs::compared) comparison.pairs = changed_flows(old.pairs(now), now.pairs(old));
  return comparison;
}

}  // namespace starlane::store
