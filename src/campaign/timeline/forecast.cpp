#include "campaign/timeline/forecast.hpp"

#include <algorithm>
#include <cassert>
#include <map>
#include <set>
#include <utility>

#include "campaign/runs/recipe.hpp"
#include "journey/rules/services.hpp"
#include "scenario/stack.hpp"
#include "trade/model/barrier_index.hpp"
#include "trade/model/trading_worlds.hpp"

namespace starlane::campaign {
namespace {

/// What happens to a world depends on no other world. So the events are played on a galaxy of just
/// the journey's stops, which takes no time however large the real one is.
Galaxy galaxy_of_stops(const Galaxy& whole, const journey::Journey& journey) {
  std::vector<Sector> sectors;
  sectors.reserve(whole.sectors().size());
  for (const Sector& sector : whole.sectors()) {
    sectors.emplace_back().name = sector.name;
    sectors.back().position = sector.position;
  }
  std::set<WorldId> called_at;
  for (const journey::Stop& stop : journey.stops) {
    if (const auto world = whole.world_at(stop.hex)) called_at.insert(*world);
  }
  std::vector<World> worlds;
  worlds.reserve(called_at.size());
  for (const WorldId world : called_at) worlds.push_back(whole.worlds()[world]);
  return {std::move(sectors), std::move(worlds)};
}

class Forecaster {
 public:
  Forecaster(const journey::Journey& journey, std::span<const Stay> stays, const Prospect& prospect)
      : stops_(journey.stops),
        stays_(stays),
        prospect_(prospect),
        rules_(rules_of(prospect.run->info())),
        lore_{rules_.allies.families},
        stack_(galaxy_of_stops(prospect.run->galaxy(), journey),
               alterations_of(prospect.run->galaxy(), prospect.run->info().plan), lore_) {}

  std::vector<Setback> forecast() && {
    std::vector<Setback> setbacks;
    review(nullptr);
    std::span events = prospect_.events;
    for (std::size_t stop = 0; stop < stops_.size(); ++stop) {
      for (; !events.empty() && events.front().event->date <= stays_[stop].arrival;
           events = events.subspan(1)) {
        stack_.add(events.front().step);
        review(events.front().event);
      }
      for (const auto& [what, event] : causes_) {
        if (what.first != stop) continue;
        // A stop that was closed all along is among the journey's hazards.
        if (event != nullptr || what.second != Setback::Kind::closed)
          setbacks.push_back({what.second, stop, cause_for(event, stop)});
      }
    }
    return setbacks;
  }

 private:
  using Trouble = std::pair<std::size_t, Setback::Kind>;

  /// Blames `event` for each trouble that is new, and forgets those that are over.
  void review(const scenario::ResolvedEvent* event) {
    const std::set<Trouble> troubles = troubles_now();
    std::erase_if(causes_, [&](const auto& each) { return !troubles.contains(each.first); });
    for (const Trouble& trouble : troubles) causes_.try_emplace(trouble, event);
  }

  std::set<Trouble> troubles_now() {
    const Galaxy& galaxy = stack_.galaxy();
    const scenario::Alterations& changes = stack_.alterations();
    const std::vector<Hex> closed = closed_hexes(galaxy, changes, lore_);
    const trade::BarrierIndex barriers(galaxy, rules_.allies, barriers_of(galaxy, changes));
    std::set<Trouble> troubles;
    for (std::size_t stop = 0; stop < stops_.size(); ++stop) {
      const Hex hex = stops_[stop].hex;
      const std::optional<WorldId> world = galaxy.world_at(hex);
      if (!world) {
        if (stops_[stop].world.valid() && have_had_worlds_.contains(hex))
          troubles.emplace(stop, Setback::Kind::gone);
        continue;
      }
      have_had_worlds_.insert(hex);
      if (std::ranges::binary_search(closed, hex) ||
          trade::is_closed_by(rules_.closed, galaxy.worlds()[*world])) {
        troubles.emplace(stop, Setback::Kind::closed);
      }
      const auto last = stop == 0 ? std::nullopt : galaxy.world_at(stops_[stop - 1].hex);
      if (!last) continue;
      if (changes.cut.contains(std::minmax(hex, stops_[stop - 1].hex)))
        troubles.emplace(stop, Setback::Kind::cut);
      if (barriers.bars_pair(*last, *world)) troubles.emplace(stop, Setback::Kind::embargo);
    }
    return troubles;
  }

  /// The crew hears news only in port, and at the origin on the day that they set out.
  std::optional<Setback::Cause> cause_for(const scenario::ResolvedEvent* event,
                                          std::size_t stop) const {
    if (event == nullptr) return std::nullopt;
    Setback::Cause cause{event->title(), event->date};
    for (std::size_t earlier = 0; earlier < std::max<std::size_t>(stop, 1); ++earlier) {
      if (event->date > stays_[earlier].departure || !stops_[earlier].world.valid()) continue;
      const auto heard = event->heard_on(stops_[earlier].hex, prospect_.delay);
      if (!heard || *heard > stays_[earlier].departure) continue;
      cause.forewarning = {earlier, std::max(*heard, stays_[earlier].arrival)};
      break;
    }
    return cause;
  }

  std::span<const journey::Stop> stops_;
  std::span<const Stay> stays_;
  const Prospect& prospect_;
  trade::Rules rules_;
  PolityLore lore_;
  scenario::Stack stack_;
  std::set<Hex> have_had_worlds_;
  std::map<Trouble, const scenario::ResolvedEvent*> causes_;  ///< Null for the run's own.
};

}  // namespace

std::vector<Stay> stays_of(const journey::Journey& journey, const journey::Ship& ship,
                           calendar::Date start) {
  std::vector<Stay> stays;
  stays.reserve(journey.stops.size());
  for (int jumps = 0; jumps < std::ssize(journey.stops); ++jumps) {
    const calendar::Date arrival = start + journey::days_for(ship, jumps);
    stays.push_back({arrival, jumps == 0 ? arrival : arrival + ship.days_per_stop});
  }
  return stays;
}

std::vector<Setback> setbacks_on(const journey::Journey& journey, std::span<const Stay> stays,
                                 const Prospect& prospect) {
  assert(stays.size() == journey.stops.size());
  if (prospect.run == nullptr) return {};
  const trade::Barriers& barriers = prospect.run->info().plan.barriers;
  if (prospect.events.empty() && barriers.cuts.empty() && barriers.embargoes.empty()) return {};
  return Forecaster(journey, stays, prospect).forecast();
}

}  // namespace starlane::campaign
