#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "campaign/runs/run.hpp"
#include "campaign/traffic/exports.hpp"
#include "galaxy/polity_names.hpp"
#include "traffic/week/encounter.hpp"
#include "traffic/week/port_week.hpp"
#include "traffic/week/ship_names.hpp"

namespace starlane::campaign {

/// Who a ship is. It flies the flag of its home world.
struct ShipIdentity {
  std::string name;
  std::string allegiance;
  std::string polity;  ///< Empty if nothing names the allegiance.
};

/// One ship of a port's week, with all that there is to say of it. Its home is where it is from.
struct ArrivingShip : ShipIdentity {
  std::int64_t number = 0;  ///< Its place among all of the week's, from 1.
  traffic::Arrival arrival;
  std::string good;       ///< Empty for a liner or a courier, and for an empty hold.
  std::int64_t load = 0;  ///< Tons of that, or a liner's passengers.

  /// A stored one, between the two ends of its course.
  bool works_a_route() const {
    return !arrival.is_stray && arrival.ships != traffic::ShipClass::couriers;
  }
};

/// Which of a week's ships to list.
struct ShipSelection {
  std::vector<traffic::ShipClass> classes;  ///< If none, all.
  traffic::CourseFilter course;
  std::int64_t offset = 0;
  std::int64_t limit = 0;
};

struct WeekOfShips {
  traffic::ShipCounts counts;
  bool has_couriers = false;  ///< Its run has networks.
  std::int64_t selected = 0;  ///< On all pages.
  std::vector<ArrivingShip> page;
};

/// What an encounter is rolled for. Each of these has dice of its own.
struct EncounterOccasion {
  bool is_leaving = false;
  int number = 1;                 ///< For a second or third in the same week.
  std::optional<int> given_roll;  ///< In place of the dice's own.
};

struct Encounter {
  EncounterOccasion occasion;
  traffic::Danger danger;
  traffic::EncounterOdds odds;
  int roll = 0;
  traffic::Encountered result = traffic::Encountered::nothing;
  std::optional<ArrivingShip> ship;
  std::optional<ShipIdentity> warship;  ///< The patrol or the pirate, which flies no flag.
  WorldId base;                         ///< The warship's, if one is near.
};

/// The ships at one port in one week. It serves one thread.
class PortTraffic {
 public:
  /// They must outlive it, as the observer must.
  struct Sources {
    Run& run;
    const traffic::Shipping& shipping;
    const traffic::CourierLinks& couriers;
    const trading::Book& book;
  };

  PortTraffic(const Campaign& campaign, const Sources& sources, WorldId port, dice::Seed seed,
              calendar::Week week, Observer& observer);

  /// It reads the port's routes only if the selection cannot do without.
  WeekOfShips list(const ShipSelection& selection);

  Encounter encounter(const EncounterOccasion& occasion);

 private:
  struct Home {
    std::string polity;
    Exports exports;
  };

  std::vector<traffic::Arrival> arrivals(traffic::CourseFilter filter);
  const Home& home_at(WorldId world);
  ShipIdentity identity_of(std::string_view kind, WorldId home, dice::FixedDice dice);
  ArrivingShip described(const std::vector<traffic::Arrival>& all, std::size_t place);

  Sources sources_;
  Observer& observer_;
  traffic::ShipNames names_;
  PolityLore lore_;
  traffic::PortWeek week_;
  dice::FixedDice dice_;
  std::map<WorldId, Home> homes_;
};

}  // namespace starlane::campaign
