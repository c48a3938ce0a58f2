#include "territory/transfers.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "hex/outline_walk.hpp"

namespace starlane::territory {
namespace {

/// How many parsecs from a world empty hexes follow it.
constexpr int following_radius = 2;

using Tally = std::map<Polity, int>;

/// Of equal ones, the last: so any polity comes before none.
Polity leader_of(const Tally& tally) {
  const auto leader =
      std::ranges::max_element(tally.rbegin(), tally.rend(), {}, &Tally::value_type::second);
  return leader == tally.rend() ? Polity() : leader->first;
}

std::vector<Hex> ring_around(Hex centre, int radius) {
  std::vector<Hex> ring;
  for (int x = centre.x - radius; x <= centre.x + radius; ++x) {
    for (int y = centre.y - radius; y <= centre.y + radius; ++y) {
      if (distance(centre, {x, y}).value == radius) ring.push_back({x, y});
    }
  }
  return ring;
}

/// A hex whose world has another polity than in the files. Each is absent where no world is.
struct PolityChange {
  std::optional<Polity> before;
  std::optional<Polity> after;
};

/// A world that is founded without an allegiance is no reason to open a border.
bool has_no_allegiance(const Galaxy& galaxy, Hex hex) {
  const auto world = galaxy.world_at(hex);
  return !world || galaxy.worlds()[*world].allegiance.find_first_not_of("-?") == std::string::npos;
}

std::map<Hex, PolityChange> polity_changes(const Chart& chart) {
  std::map<Hex, PolityChange> changes;
  for (const Sector& sector : chart.galaxy().sectors()) {
    for (const auto& [hex, filed] : sector.filed_allegiances) {
      PolityChange& change = changes[hex];
      if (filed) change.before = chart.polities().of(*filed, sector.position);
    }
  }
  for (const Hex hex : chart.realigned()) {
    if (changes.contains(hex)) continue;
    const Holding* holder = chart.holder(hex);
    changes[hex].before = holder == nullptr ? Polity() : holder->polity;
  }
  for (auto& [hex, change] : changes) {
    if (const Polity* polity = chart.world_at(hex)) change.after = *polity;
  }
  std::erase_if(changes, [&](const auto& entry) {
    const PolityChange& change = entry.second;
    return change.before == change.after ||
           (!change.before && has_no_allegiance(chart.galaxy(), entry.first));
  });
  return changes;
}

/// Each step judges all its hexes by what the steps before it left, so their order has no effect.
class TransferSteps {
 public:
  explicit TransferSteps(const Chart& chart) : chart_(chart), changes_(polity_changes(chart)) {}

  Transfers take_all() && {
    take(hexes_of_worlds());
    for (int radius = 1; radius <= following_radius; ++radius) take(followers_at(radius));
    take(worldless_pieces());
    take(joining_hexes());
    take_paint();
    return std::move(transfers_);
  }

 private:
  void take(const Transfers& more) {
    for (const auto& [hex, polity] : more) transfers_.insert_or_assign(hex, polity);
  }

  void take_paint() {
    for (const Sector& sector : chart_.galaxy().sectors()) {
      for (const auto& [hex, allegiance] : sector.painted) {
        const Polity& polity = chart_.polities().of(allegiance, sector.position);
        if (const Polity* world = chart_.world_at(hex); world != nullptr && *world != polity)
          continue;
        transfers_.erase(hex);
        if (polity != holder_of(hex) || !chart_.covers(hex)) transfers_.emplace(hex, polity);
      }
    }
  }

  /// As the steps so far leave it; empty if no polity holds it.
  Polity holder_of(Hex hex) const {
    if (const auto moved = transfers_.find(hex); moved != transfers_.end()) return moved->second;
    const Holding* holder = chart_.holder(hex);
    return holder == nullptr ? Polity() : holder->polity;
  }

  bool is_within(const Polity& polity, Hex hex) const {
    return transfers_.contains(hex) ? transfers_.at(hex) == polity : chart_.encloses(polity, hex);
  }

  Transfers hexes_of_worlds() const {
    Transfers found;
    for (const auto& [hex, change] : changes_) {
      // Even where a sector has no borders, one of the next sector may reach in.
      if (change.after && (*change.after != holder_of(hex) || !chart_.covers(hex)))
        found.emplace(hex, *change.after);
    }
    return found;
  }

  /// The worlds at that distance by their polities; none if a world is nearer.
  Tally nearest_worlds(Hex hex, int radius) const {
    Tally tally;
    for (int away = 0; away <= radius; ++away) {
      if (!tally.empty()) return {};
      for (const Hex other : ring_around(hex, away)) {
        if (const Polity* polity = chart_.world_at(other)) ++tally[*polity];
      }
    }
    return tally;
  }

  Transfers followers_at(int radius) const {
    Transfers found;
    for (const auto& [home, change] : changes_) {
      if (!change.before || change.before->empty() || !change.after) continue;
      const Polity& winner = *change.after;
      const auto was_taken = [&](Hex hex) {
        return transfers_.contains(hex) && transfers_.at(hex) == winner;
      };
      for (const Hex hex : ring_around(home, radius)) {
        if (holder_of(hex) != *change.before || transfers_.contains(hex)) continue;
        if (std::ranges::none_of(neighbours(hex), was_taken)) continue;
        Tally votes = nearest_worlds(hex, radius);
        if (votes[winner] > votes[*change.before] && leader_of(votes) == winner)
          found.emplace(hex, winner);
      }
    }
    return found;
  }

  /// Whether the polity's border runs from `hex` over `next`, in a sector that cannot say more.
  bool goes_on_uncharted(const Polity& polity, Hex hex, Hex next) const {
    if (chart_.covers(next) || transfers_.contains(next)) return false;
    return std::ranges::any_of(chart_.holdings(sector_position(hex)), [&](const Holding& holding) {
      return holding.polity == polity && holding.hexes.contains(next);
    });
  }

  /// The polity's land that hangs together with `start`; none if that has a world of its own.
  std::set<Hex> worldless_piece(const Polity& polity, Hex start) const {
    std::set<Hex> piece{start};
    std::vector<Hex> queue{start};
    for (std::size_t at = 0; at < queue.size(); ++at) {
      const Hex hex = queue[at];
      if (const Polity* own = chart_.world_at(hex); own != nullptr && *own == polity) return {};
      for (const Hex next : neighbours(hex)) {
        if (goes_on_uncharted(polity, hex, next)) return {};
        if (is_within(polity, next) && piece.insert(next).second) queue.push_back(next);
      }
    }
    return piece;
  }

  Polity heir_of(const std::set<Hex>& piece, const Polity& loser) const {
    Tally sides_taken;
    for (const Hex hex : piece) {
      for (const Hex next : neighbours(hex)) {
        if (transfers_.contains(next) && chart_.encloses(loser, next) && !piece.contains(next))
          ++sides_taken[transfers_.at(next)];
      }
    }
    return leader_of(sides_taken);
  }

  /// Who has a hex of a piece that `loser` gives up. The heir gets no enclave and no foreign world,
  /// and what it does not get falls to the border beneath, if there is one.
  Polity successor_at(Hex hex, const Polity& loser, const Polity& heir) const {
    if (holder_of(hex) != loser) return holder_of(hex);
    const Polity* world = chart_.world_at(hex);
    if (!heir.empty() && (world == nullptr || *world == heir)) return heir;
    for (const Holding& beneath : chart_.holdings(sector_position(hex))) {
      if (beneath.polity != loser && beneath.hexes.contains(hex)) return beneath.polity;
    }
    return {};
  }

  Transfers worldless_pieces() const {
    Transfers found;
    for (const auto& [home, change] : changes_) {
      const Polity loser = change.before.value_or(Polity());
      if (loser.empty() || !chart_.encloses(loser, home)) continue;
      for (const Hex start : edge_of_loss(loser, home)) {
        if (found.contains(start)) continue;
        const std::set<Hex> piece = worldless_piece(loser, start);
        const Polity heir = heir_of(piece, loser);
        for (const Hex hex : piece) found.emplace(hex, successor_at(hex, loser, heir));
      }
    }
    return found;
  }

  /// What `loser` still has beside the hexes that it lost around `home`; or `home` itself, if the
  /// world there was removed.
  std::set<Hex> edge_of_loss(const Polity& loser, Hex home) const {
    if (is_within(loser, home)) return {home};
    std::set<Hex> edge;
    for (int radius = 0; radius <= following_radius; ++radius) {
      for (const Hex hex : ring_around(home, radius)) {
        if (!transfers_.contains(hex) || !chart_.encloses(loser, hex)) continue;
        for (const Hex next : neighbours(hex)) {
          if (is_within(loser, next)) edge.insert(next);
        }
      }
    }
    return edge;
  }

  /// Whether the polity's land lies on two sides of the hex apart, or all but surrounds it.
  bool joins_up(const Polity& polity, Hex hex) const {
    std::array<bool, 6> held{};
    std::ranges::transform(neighbours(hex), held.begin(),
                           [&](Hex next) { return holder_of(next) == polity; });
    int stretches = 0;
    for (std::size_t side = 0; side < held.size(); ++side) {
      if (held[side] && !held[(side + 1) % held.size()]) ++stretches;
    }
    return stretches > 1 || std::ranges::count(held, true) >= 5;
  }

  bool is_free(Hex hex) const {
    return chart_.covers(hex) && chart_.holder(hex) == nullptr && chart_.world_at(hex) == nullptr;
  }

  Transfers joining_hexes() const {
    std::map<Hex, std::set<Polity>> claimants;
    for (const auto& [home, change] : changes_) {
      const Polity winner = change.after.value_or(Polity());
      if (winner.empty() || !transfers_.contains(home) || !chart_.covers(home)) continue;
      for (const Hex hex : neighbours(home)) {
        if (is_free(hex) && joins_up(winner, hex)) claimants[hex].insert(winner);
      }
    }
    Transfers found;
    for (const auto& [hex, polities] : claimants) {
      if (polities.size() == 1) found.emplace(hex, *polities.begin());
    }
    return found;
  }

  const Chart& chart_;
  std::map<Hex, PolityChange> changes_;
  Transfers transfers_;
};

}  // namespace

Transfers transfers_in(const Chart& chart) { return TransferSteps(chart).take_all(); }

}  // namespace starlane::territory
