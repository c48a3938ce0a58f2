#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "base/cancellation.hpp"
#include "market/searching/fuel_pricing.hpp"

namespace starlane::market {

/// The numbers of jumps after which a voyage may be at a hex: enough to get there, and few enough
/// to leave time for the rest.
struct Window {
  Hex hex;
  journey::PlaceId place;  ///< None for a waypoint that is no place.
  int first = 0;
  int last = 0;
};

/// What a search for a voyage would take.
struct VoyageSize {
  std::uint64_t states = 0;  ///< Or the jumps between its places, if those are more.
  std::uint64_t steps = 0;   ///< A step tries one jump from one state.
};

/// The places that lie on some way through the waypoints within a number of jumps, leg by leg.
///
/// A leg takes some least number of jumps, and the limit leaves `slack` jumps beyond all of those.
/// A place's *detour* is how many jumps more its leg takes by way of it. Its window is
/// `slack - detour + 1` jumps long, so sums by detour give the size under any lower limit too.
/// Fuel is left out, which only widens the windows.
class VoyageWindows {
 public:
  /// The arguments must outlive this. There are at least two `waypoints`.
  VoyageWindows(const journey::Places& places, const FuelPricing& fuel,
                std::span<const journey::Waypoint> waypoints, int most_jumps,
                Cancellation& cancellation);

  /// None if there is no way within the limit.
  std::optional<int> least_jumps() const { return least_jumps_; }

  /// Under a limit from `least_jumps` up to the one given.
  VoyageSize size_within(int most_jumps) const;

  /// By leg. They are whole only if the states are no more than the places allow.
  const std::vector<std::vector<Window>>& legs() const { return legs_; }

 private:
  /// A place by its id, or one of the two ends of the current leg if that is no place.
  using Node = journey::PlaceId;
  using Jumps = IdVector<Node, int>;
  static constexpr int unreached = std::numeric_limits<int>::max() / 2;

  /// Sums over the windows of one detour.
  struct Tally {
    std::uint64_t states = 0;  ///< For each jump of their length,
    std::uint64_t steps = 0;   ///< and so here.
    std::uint64_t sites = 0;   ///< That no lesser detour passes,
    std::uint64_t arcs = 0;    ///< and the jumps from those.
  };

  void aim_at(std::size_t leg);
  Hex hex_of(Node node) const;
  /// Fills `near_` with the nodes that are one jump from `node`.
  void find_neighbours(Node node);
  /// Breadth first from `origin`, to the nodes where `goes_on(node, jumps)`, until it meets `stop`.
  /// Returns them in that order; the caller resets their `jumps`.
  std::vector<Node> spread(Node origin, Node stop, Jumps& jumps, const auto& goes_on);
  std::vector<Node> spread_from_start(int most_jumps, Node stop);
  std::optional<int> least_jumps_of_leg(int most_jumps);
  void add_leg(int jumps_before, int least, int slack);
  void count(Node node, int detour);

  const journey::Places& places_;
  const FuelPricing& fuel_;
  std::span<const journey::Waypoint> waypoints_;
  Cancellation& cancellation_;

  std::optional<int> least_jumps_;
  std::vector<std::vector<Window>> legs_;
  std::uint64_t windows_ = 0;
  std::vector<Tally> by_detour_;
  Jumps least_detour_;  ///< Over all legs so far.

  std::span<const journey::Waypoint> ends_;  ///< Of the current leg.
  Node start_;
  Node goal_;
  Jumps from_start_;
  Jumps to_goal_;
  std::vector<Node> near_;
};

}  // namespace starlane::market
