#pragma once

#include <array>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "base/cancellation.hpp"
#include "journey/preparing/places.hpp"

namespace starlane::journey {

/// Tells whether a ship has any journey at all, which is far less work than finding the best.
///
/// More fuel never hurts, so a place has one label: the most that the ship can leave it with. Costs
/// play no part, so the search heads straight for its goal. One set of places serves every drive
/// and tank.
class WayFinder {
 public:
  /// `places` must outlive this.
  explicit WayFinder(const Places& places) : searches_{LegSearch(places), LegSearch(places)} {}

  /// `ship` takes the same kinds of fuel as that of the places.
  bool has_way(const Ship& ship, std::span<const Waypoint> waypoints,
               Cancellation cancellation = {});

 private:
  /// The places that a ship can get to within one leg, those nearest to its goal first.
  class LegSearch {
   public:
    explicit LegSearch(const Places& places) : places_(places), fuel_(places.size(), unreached) {}

    void start(const Ship& ship, const Waypoint& from, Parsecs fuel, const Waypoint& goal);
    bool is_spent() const { return queue_.empty(); }
    void step();
    /// The most fuel with which the ship can so far leave the goal; none until it gets there.
    std::optional<Parsecs> fuel_at_goal() const { return fuel_at_goal_; }

   private:
    static constexpr Parsecs unreached{-1};

    void jump_from(Hex hex, Parsecs fuel);

    const Places& places_;
    Parsecs jump_;
    Parsecs tank_;
    Waypoint goal_;
    std::optional<Parsecs> fuel_at_goal_;
    IdVector<PlaceId, Parsecs> fuel_;
    std::vector<PlaceId> reached_;
    struct Entry {
      Parsecs to_go;
      Parsecs fuel;
      PlaceId place;
      /// The nearest comes first, and of those the fullest.
      std::pair<int, int> priority() const { return {-to_go.value, fuel.value}; }
    };
    std::vector<Entry> queue_;
    std::vector<PlaceId> near_;  ///< Kept only to spare allocations.
  };

  std::optional<Parsecs> fuel_after_leg(const Ship& ship, const Waypoint& from, Parsecs fuel,
                                        const Waypoint& goal, Parsecs enough,
                                        Cancellation& cancellation);

  std::array<LegSearch, 2> searches_;
};

}  // namespace starlane::journey
