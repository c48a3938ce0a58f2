#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "dice/fixed_dice.hpp"
#include "starlane/trade/results.hpp"
#include "traffic/ship_class.hpp"

namespace starlane::traffic {

/// Where an arriving ship has been, and where it goes. An id is not valid where there is none.
struct Course {
  WorldId from;
  WorldId last_stop;
  WorldId next_stop;   ///< None if it goes no further.
  WorldId bound;       ///< The port itself, if its route ends there.
  bool wanted = true;  ///< It goes on to the world that was asked about, if one was.
};

/// Which courses are of interest: all, or those that go on from a port to some world.
struct CourseFilter {
  /// As a stop or as the end. The port itself stands for the routes that end there.
  std::optional<WorldId> bound_for;

  /// `onward` starts at the port.
  bool passes(std::span<const WorldId> onward) const;
};

/// The routes that bring ships to one port, by the link on which they arrive.
class RouteChoice {
 public:
  /// Takes each route whose path has the port, in any order and from either end.
  class Builder {
   public:
    Builder(WorldId port, CourseFilter filter) : port_(port), filter_(filter) {}

    void add(std::span<const WorldId> path, const trade::Traffic& trade);
    RouteChoice finish() &&;

   private:
    friend RouteChoice;
    struct Entry {
      Course course;
      std::int64_t tons = 0;  ///< Once finished, with those of all before it; so too the next.
      std::int64_t passengers = 0;
    };

    void add_one_way(std::span<const WorldId> path, const trade::Traffic& trade);

    WorldId port_;
    CourseFilter filter_;
    std::map<WorldId, std::vector<Entry>> by_last_stop_;
    std::vector<WorldId> reversed_;
  };

  const CourseFilter& filter() const { return filter_; }

  /// A route on the link from `last_stop`, by the tons or the passengers that such `ships` carry.
  /// Throws `Error` if no route has any, which only a damaged run can cause.
  const Course& draw(WorldId last_stop, ShipClass ships, dice::FixedDice dice) const;

 private:
  RouteChoice() = default;

  CourseFilter filter_;
  std::map<WorldId, std::vector<Builder::Entry>> by_last_stop_;
};

}  // namespace starlane::traffic
