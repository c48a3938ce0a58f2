#pragma once

#include <cstdint>
#include <vector>

#include "calendar/date.hpp"
#include "dice/fixed_dice.hpp"
#include "traffic/shipping.hpp"
#include "traffic/week/route_choice.hpp"

namespace starlane::traffic {

/// A ship that comes into port.
struct Arrival {
  ShipClass ships = ShipClass::tramps;
  bool is_stray = false;
  calendar::Date day;
  Course course;
  dice::FixedDice dice;  ///< Its own, for whatever else there is to say of it.
};

/// The ships that come to one port in one week.
///
/// Every roll is keyed by coordinates and by what it is for, and none depends on another link's. So
/// the week stays the same, ship for ship, while the port's own links and routes do.
class PortWeek {
 public:
  /// Rolls how many come, which takes no routes. `shipping` and `couriers` must outlive it.
  /// Throws `Error` if the settings make them too many to roll.
  PortWeek(const Shipping& shipping, const CourierLinks& couriers, WorldId port, dice::Seed seed,
           calendar::Week week);

  WorldId port() const { return port_; }
  const ShipCounts& counts() const { return counts_; }

  /// All of them: the small ships first, and each class by day. `routes` are the port's.
  std::vector<Arrival> arrivals(const RouteChoice& routes) const;

 private:
  /// The ships of one class on one link, or the strays.
  struct Group {
    ShipClass ships = ShipClass::tramps;
    WorldId last_stop;  ///< Not valid for the strays.
    std::int64_t count = 0;
    dice::FixedDice dice;
  };

  void roll_group(ShipClass ships, WorldId last_stop, Frequency rate, dice::FixedDice dice);
  Course course_of(const Group& group, const RouteChoice& routes, dice::FixedDice dice) const;
  WorldId draw_world(const std::vector<WorldId>& worlds, dice::FixedDice dice) const;

  const Shipping& shipping_;
  const CourierLinks& couriers_;
  WorldId port_;
  calendar::Week week_;
  std::vector<WorldId> within_stray_range_;
  std::vector<Group> groups_;
  ShipCounts counts_;
};

}  // namespace starlane::traffic
