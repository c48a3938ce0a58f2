#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "campaign/queries/world_filter.hpp"
#include "campaign/records.hpp"

namespace starlane::campaign {

/// Which of a run's routes to show, by the names that users give.
struct RouteQuestion {
  std::optional<std::string> from;  ///< An end, to be shown first.
  std::optional<std::string> to;    ///< An end, to be shown last.
  std::vector<std::string> through;
  std::optional<std::pair<std::string, std::string>> link;
  WorldFilter area;
  RouteQuery conditions;  ///< Those that name no world.
};

/// A stored route, turned the way that it was asked for.
struct HistoricRoute {
  const RouteRecord& stored;
  std::span<const WorldId> path;
  Cost cost_now;  ///< At the costs that the run left behind.

  /// People count from 1.
  std::int64_t number() const { return stored.id.value + 1; }
};

/// Why two worlds have no route to show.
struct MissingRoute {
  enum class Cause { filtered_out, closed, no_trade };

  Cause cause = Cause::no_trade;
  WorldId from;
  WorldId to;
  WorldId closed;  ///< The one that is.
};

/// One question, with its names resolved against a run. The run and the observer must outlive it.
/// Whatever reads the run stops when the observer cancels.
class RouteFinder {
 public:
  /// Throws `Error` if a name is unknown, or both ends are the same.
  RouteFinder(const Campaign& campaign, Run& run, const RouteQuestion& question,
              Observer& observer);

  /// Whether it names both ends, so that one route at most can answer it.
  bool is_about_a_pair() const { return from_ && to_; }

  const LinkIndex& links() const { return links_; }

  /// Has `find` pass over the first `offset` routes, and give at most `limit` of the rest.
  void keep_to_page(std::int64_t offset, std::int64_t limit);
  /// Ends that page before the route that would take it past `most` legs. Returns 0, or the legs of
  /// its first route if that alone has more.
  std::int64_t keep_to_legs(std::int64_t most);
  /// Whether `find` saw routes beyond that page.
  bool found_more() const { return found_more_; }

  /// Streams the routes, each of which lasts for its call, and returns their number. With several
  /// threads, `visit` runs on another, so that it overlaps the reading.
  std::int64_t find(int threads, const std::function<void(const HistoricRoute&)>& visit);

  /// For a pair of which `find` found nothing.
  MissingRoute why_none();

 private:
  /// Returns their number.
  std::int64_t visit_page(const std::function<void(const Match&)>& visit);

  Run& run_;
  Observer& observer_;
  std::optional<WorldId> from_;
  std::optional<WorldId> to_;
  RouteQuery query_;
  LinkIndex links_;
  std::int64_t page_size_ = std::numeric_limits<std::int64_t>::max();
  std::optional<std::vector<RouteId>> page_;  ///< Once its legs are counted.
  bool found_more_ = false;
};

/// What some routes carry together.
struct RouteLoad {
  trade::Traffic traffic;
  std::map<std::size_t, std::int64_t> credits_by_link;  ///< By its place among the run's links.
};

RouteLoad load_of(RouteFinder& finder);

/// The `count` routes with the most credits of each of `worlds`, in the order of the run.
trade::RouteBatch main_routes(Run& run, std::size_t count, std::span<const WorldId> worlds,
                              Observer& observer);

}  // namespace starlane::campaign
