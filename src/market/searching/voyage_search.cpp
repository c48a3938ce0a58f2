#include "market/searching/voyage_search.hpp"

#include <algorithm>
#include <cassert>
#include <compare>
#include <cstddef>
#include <cstdint>

#include "galaxy/facts.hpp"
#include "market/searching/best_two.hpp"

namespace starlane::market {
namespace {

/// What decides between walks that earn the same in as many jumps. Less is better.
struct Drawbacks {
  std::uint16_t red_stops = 0;
  std::uint16_t amber_stops = 0;
  std::uint16_t parsecs = 0;

  Drawbacks after(Parsecs jump, const World* world) const {
    const auto plus = [](int a, int b) { return static_cast<std::uint16_t>(a + b); };
    return {plus(red_stops, world != nullptr && in_red_zone(*world) ? 1 : 0),
            plus(amber_stops, world != nullptr && in_amber_zone(*world) ? 1 : 0),
            plus(parsecs, jump.value)};
  }
  friend auto operator<=>(const Drawbacks&, const Drawbacks&) = default;
};
static_assert(most_voyage_jumps * journey::longest_jump.value < (1 << 16));

using StateId = Id<struct VoyageStateKind>;

/// A walk from the origin.
struct Arrival {
  Credits profit = no_profit;
  SiteId neighbour;  ///< Where its last jump started,
  StateId parent;    ///< and in which state.
  Drawbacks drawbacks;

  bool exists() const { return profit != no_profit; }
  bool beats(const Arrival& other) const {
    return profit != other.profit ? profit > other.profit : drawbacks < other.drawbacks;
  }
};

/// The longest path through a layered graph, whose states are the jumps made, the leg, the site and
/// the fuel aboard. Every jump leads to the next layer, so a layer's labels are final once the
/// layer before has been left, although the galaxy is full of cycles that gain.
class VoyageSearch {
 public:
  VoyageSearch(const CargoGraph& graph, const std::vector<std::vector<Window>>& windows,
               const VoyageOrder& order, Cancellation& cancellation)
      : graph_(graph),
        order_(order),
        cancellation_(cancellation),
        calls_(graph.calls()),
        tank_(graph.ship().tank),
        best_with_(tank_.value + 1) {
    std::size_t states = 0;
    legs_.reserve(windows.size());
    for (const std::vector<Window>& leg : windows) add_leg(leg, states);
    labels_.reserve(states);
    // Clearing gigabytes takes seconds.
    constexpr std::size_t states_at_once = 1 << 20;
    while (labels_.size() < states) {
      cancellation_.check();
      labels_.resize(std::min(states, labels_.size() + states_at_once));
    }
  }

  std::optional<TradingJourney> run(const Progress& progress) {
    const Block& origin = legs_.front().blocks[calls_.front()];
    labels_[origin.state(0, graph_.ship().fuel_aboard)].offer({Credits{0}});
    for (int jumps = 0; jumps < order_.most_jumps; ++jumps) {
      if (progress) progress(jumps, order_.most_jumps);
      for (std::size_t leg = 0; leg < legs_.size(); ++leg) {
        if (jumps < legs_[leg].first || jumps > legs_[leg].last) continue;
        for (const SiteId site : legs_[leg].sites) leave({jumps, leg, site});
      }
    }
    const StateId end = best_end();
    if (!end.valid()) return std::nullopt;
    TradingJourney voyage = graph_.trading_journey_along(walk_to(end));
    assert(voyage.profit == labels_[end].best().profit);
    voyage.journey.search.counters = {.searches = 1, .settled = states_settled_};
    return voyage;
  }

 private:
  /// The states of one site in one leg: by the jumps of its window, and then by fuel.
  struct Block {
    StateId start;
    int first = 0;
    int last = -1;
    int levels = 1;  ///< With 1, the ship always leaves with a full tank.

    bool holds(int jumps) const { return jumps >= first && jumps <= last; }
    StateId state(int jumps, Parsecs fuel) const {
      assert(holds(jumps) && fuel >= Parsecs{0});
      return StateId{start.value + ((jumps - first) * levels) + std::min(fuel.value, levels - 1)};
    }
  };

  struct Leg {
    IdVector<SiteId, Block> blocks;
    std::vector<SiteId> sites;      ///< Those with a window, ascending.
    int first = most_voyage_jumps;  ///< These two span all of its windows.
    int last = 0;
  };

  /// A state but for its fuel.
  struct Visit {
    int jumps = 0;
    std::size_t leg = 0;
    SiteId site;
  };

  /// A walk that is ready to jump on, and the state that holds it.
  struct Departure {
    Arrival arrival;
    StateId state;
    SiteId neighbour;  ///< That of the arrival.

    bool beats(const Departure& other) const { return arrival.beats(other.arrival); }
  };

  void add_leg(const std::vector<Window>& windows, std::size_t& states) {
    Leg& leg = legs_.emplace_back();
    leg.blocks.resize(graph_.sites().size());
    for (const auto& [hex, place, first, last] : windows) {
      cancellation_.step();
      const SiteId site = graph_.site_at(hex);
      const int levels = graph_.fuel().levels_at(graph_.sites()[site].services);
      leg.blocks[site] = {StateId{states}, first, last, levels};
      states += static_cast<std::size_t>(last - first + 1) * levels;
      leg.sites.push_back(site);
      leg.first = std::min(leg.first, first);
      leg.last = std::max(leg.last, last);
    }
    assert(states <= graph_.places().most_states());
    std::ranges::sort(leg.sites);
  }

  SiteId barred_before(SiteId to) const { return order_.may_backtrack ? SiteId{} : to; }

  void leave(const Visit& at) {
    const Block& block = legs_[at.leg].blocks[at.site];
    if (!block.holds(at.jumps)) return;
    cancellation_.step();
    const bool at_destination =
        at.jumps > 0 && at.leg + 1 == legs_.size() && at.site == calls_.back();
    if (at_destination && !graph_.is_open(at.site)) return;
    if (journey::can_refuel(graph_.ship(), graph_.sites()[at.site].services, at.jumps == 0)) {
      buy_fuel(at, block);
    }
    list_departures(at.jumps, block);
    if (loads_.empty()) return;
    for (const CargoGraph::Arc& arc : graph_.arcs_from(at.site)) jump(at, arc);
  }

  void buy_fuel(const Visit& at, const Block& block) {
    const Credits surcharge = graph_.surcharge(at.site);
    for (Parsecs fuel{1}; fuel.value < block.levels; fuel += Parsecs{1}) {
      for (Arrival label : labels_[block.state(at.jumps, fuel - Parsecs{1})].both()) {
        if (!label.exists()) continue;
        label.profit -= surcharge;
        labels_[block.state(at.jumps, fuel)].offer(label);
      }
    }
  }

  /// More fuel never hurts, so a load is worth leaving with only if it beats all the fuller ones.
  void list_departures(int jumps, const Block& block) {
    loads_.clear();
    BestTwo<Departure> best;
    for (Parsecs fuel = tank_; fuel > tank_ - Parsecs{block.levels}; fuel -= Parsecs{1}) {
      const StateId state = block.state(jumps, fuel);
      bool is_better = false;
      for (const Arrival& label : labels_[state].both()) {
        is_better |= best.offer({label, state, label.neighbour});
      }
      if (!is_better) continue;
      best_with_[fuel.value] = best;
      loads_.push_back(fuel);
      ++states_settled_;
    }
  }

  void jump(const Visit& at, const CargoGraph::Arc& arc) {
    const bool to_waypoint = arc.to == calls_[at.leg + 1];
    if (!to_waypoint && !graph_.is_open(arc.to)) return;
    // To start the next leg at the first chance loses nothing. The last leg never ends.
    const std::size_t leg = to_waypoint ? std::min(at.leg + 1, legs_.size() - 1) : at.leg;
    const Block& there = legs_[leg].blocks[arc.to];
    if (!there.holds(at.jumps + 1)) return;
    const Parsecs used = tank_ > Parsecs{0} ? arc.parsecs : Parsecs{0};
    const auto enough =
        std::ranges::partition_point(loads_, [&](Parsecs fuel) { return fuel >= used; });
    // Where the tank is filled on arrival, the lightest load that suffices stands for all.
    auto load = there.levels == 1 && enough != loads_.begin() ? enough - 1 : loads_.begin();
    for (; load != enough; ++load) {
      const Departure& from = best_with_[load->value].best_avoiding(barred_before(arc.to));
      if (!from.arrival.exists()) continue;
      BestTwo<Arrival>& labels = labels_[there.state(at.jumps + 1, *load - used)];
      const Credits profit = from.arrival.profit + arc.gain;
      // Most offers lose by their profit, which spares looking up the world.
      if (profit < labels.both().back().profit) continue;
      const WorldId id = graph_.sites()[arc.to].world;
      const World* world = id.valid() ? &graph_.places().galaxy.worlds()[id] : nullptr;
      labels.offer({profit, at.site, from.state, from.arrival.drawbacks.after(arc.parsecs, world)});
    }
  }

  StateId best_end() const {
    StateId end;
    Arrival best;
    const Block& block = legs_.back().blocks[calls_.back()];
    for (int jumps = block.first; jumps <= block.last; ++jumps) {
      const Credits with_fewer_jumps = best.profit;
      for (Parsecs fuel{0}; fuel.value < block.levels; fuel += Parsecs{1}) {
        const StateId here = block.state(jumps, fuel);
        const Arrival& label = labels_[here].best();
        if (label.profit <= with_fewer_jumps || !label.beats(best)) continue;
        best = label;
        end = here;
      }
    }
    return end;
  }

  std::vector<SiteId> walk_to(StateId end) const {
    std::vector<SiteId> walk{calls_.back()};
    for (Arrival label = labels_[end].best(); label.parent.valid();) {
      const SiteId ahead = walk.back();
      walk.push_back(label.neighbour);
      label = labels_[label.parent].best_avoiding(barred_before(ahead));
    }
    std::ranges::reverse(walk);
    return walk;
  }

  const CargoGraph& graph_;
  const VoyageOrder& order_;
  Cancellation& cancellation_;
  const std::vector<SiteId>& calls_;
  Parsecs tank_;
  std::vector<Leg> legs_;
  IdVector<StateId, BestTwo<Arrival>> labels_;
  std::int64_t states_settled_ = 0;

  // These two are of the visit that is being left.
  std::vector<Parsecs> loads_;  ///< Of fuel that are worth leaving with, the fullest first.
  std::vector<BestTwo<Departure>> best_with_;  ///< For each of those, with that much or more.
};

}  // namespace

std::optional<TradingJourney> search_for_voyage(const CargoGraph& graph,
                                                const std::vector<std::vector<Window>>& windows,
                                                const VoyageOrder& order, const Progress& progress,
                                                Cancellation& cancellation) {
  return VoyageSearch(graph, windows, order, cancellation).run(progress);
}

}  // namespace starlane::market
