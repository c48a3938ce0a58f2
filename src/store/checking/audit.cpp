#include "store/checking/audit.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <string_view>

#include "base/id_set.hpp"
#include "store/encoding/packed_list.hpp"
#include "store/reading/route_reader.hpp"
#include "store/tables/galaxy_rows.hpp"
#include "store/tables/pair_log_rows.hpp"
#include "store/tables/result_rows.hpp"

namespace starlane::store {
namespace {

class Audit {
 public:
  explicit Audit(RunConnection& source)
      : run_(source.run()),
        places_(source.read([&](Connection& rows) { return read_gazetteer(rows, run_.galaxy); })),
        routes_(source, places_.hexes),
        on_paths_(places_.hexes.size()),
        ends_(places_.hexes.size()),
        own_routes_(places_.hexes.size()) {
    expect(source.read([&](Connection& rows) { return read_pair_log(rows, run_).has_value(); }),
           "its pair log is damaged, so a run that varies it searches for every route");
    if (!run_.finished) return;
    unexplained_ = source.read([&](Connection& rows) { return read_results(rows, run_); });
    links_.emplace(unexplained_.links, places_.hexes.size());
  }

  std::vector<std::string> faults() {
    routes_.for_each_block([&](const StoredBlock& block) { add_block(block); });
    if (run_.finished) compare_results();
    return {faults_.begin(), faults_.end()};
  }

 private:
  void expect(bool holds, std::string_view fault) {
    if (!holds) faults_.emplace(fault);
  }

  void add_block(const StoredBlock& block) {
    routes_.for_each(block.routes, [&](const StoredRoute& route) { add_route(route); });
    const std::vector<WorldId> listed = PackedList<WorldId>::unpack(block.on_paths);
    const std::vector<WorldId> found = drained(on_paths_);
    // A run may share only some of the routes that a list was made for.
    expect(routes_.spans().is_stored() ? std::ranges::includes(listed, found) : listed == found,
           "its index of paths does not match its routes");
    // An earlier version's block gives all worlds on its paths as its ends.
    expect(std::ranges::includes(PackedList<WorldId>::unpack(block.ends), drained(ends_)),
           "its index of worlds does not match its routes");
  }

  static std::vector<WorldId> drained(IdSet<WorldId>& set) {
    std::vector<WorldId> worlds;
    set.drain([&](WorldId world) { worlds.push_back(world); });
    return worlds;
  }

  void add_route(const StoredRoute& route) {
    const std::span<const WorldId> path = routes_.path(route);
    Parsecs parsecs;
    for (std::size_t stop = 1; stop < path.size(); ++stop) {
      parsecs += places_.distance(path[stop - 1], path[stop]);
    }
    expect(parsecs == route.parsecs, "the length of a route does not match its path");
    for (const WorldId stop : path) on_paths_.insert(stop);
    for (const WorldId end : {route.origin, route.partner}) ends_.insert(end);
    if (!links_) return;

    cost_ += route.cost.value;
    subtract(unexplained_.totals.traffic, route.traffic);
    for (const WorldId end : {route.origin, route.partner}) {
      subtract(unexplained_.worlds[end].own, route.traffic);
      own_routes_[end].push_back(route.id);
    }
    for (std::size_t stop = 1; stop < path.size(); ++stop) {
      subtract(unexplained_.links[links_->position_of(path[stop - 1], path[stop])].traffic,
               route.traffic);
      if (stop + 1 < path.size()) subtract(unexplained_.worlds[path[stop]].through, route.traffic);
    }
  }

  void compare_results() {
    const trade::Totals& totals = run_.totals;
    const trade::Traffic none;
    expect(unexplained_.totals.traffic == none &&
               static_cast<std::int64_t>(cost_) == totals.cost.value,
           "its totals do not match its routes");
    for (const WorldId id : own_routes_.ids()) {
      const trade::WorldTrade& world = unexplained_.worlds[id];
      expect(world.own == none && world.through == none,
             "the trade of a world does not match its routes");
      const auto listed = routes_.listed_routes_at(id);
      expect(!listed || listed == PackedList<RouteId>::unpack(own_routes_[id].bytes()),
             "its index of worlds does not match its routes");
    }
    for (const trade::LinkTrade& link : unexplained_.links) {
      expect(link.traffic == none, "the trade of a link does not match its routes");
    }
  }

  /// Damaged figures may be of any size, so this wraps around rather than overflows.
  static void subtract(trade::Traffic& from, const trade::Traffic& part) {
    using trade::Traffic;
    for (const auto figure :
         {&Traffic::routes, &Traffic::credits, &Traffic::passengers, &Traffic::tons}) {
      from.*figure =
          static_cast<std::int64_t>(static_cast<std::uint64_t>(from.*figure) - part.*figure);
    }
  }

  const RunInfo& run_;
  Gazetteer places_;
  RouteReader routes_;
  // Of the current block.
  IdSet<WorldId> on_paths_;
  IdSet<WorldId> ends_;
  IdVector<WorldId, PackedList<RouteId>> own_routes_;
  trade::Results unexplained_;      ///< The stored results, less the traffic of the routes so far.
  std::optional<LinkIndex> links_;  ///< If the run is finished.
  std::uint64_t cost_ = 0;
  std::set<std::string> faults_;
};

}  // namespace

std::vector<std::string> audit_run(RunConnection& source) {
  const RunConnection::Snapshot snapshot(source);
  return Audit(source).faults();
}

}  // namespace starlane::store
