#include "scenario/chronicle.hpp"

#include <algorithm>
#include <cassert>
#include <set>
#include <utility>

namespace starlane::scenario {

std::optional<calendar::Date> ResolvedEvent::heard_on(Hex place, const NewsDelay& delay) const {
  if (at == place) return date;
  if (secret) return std::nullopt;
  if (!at) return date;
  const std::optional<int> days = delay(*at, place);
  return days ? std::optional(date + *days) : std::nullopt;
}

bool ResolvedEvent::is_seen_from(const Viewpoint& viewpoint, const NewsDelay& delay) const {
  if (date > viewpoint.date || (secret && !viewpoint.with_secrets)) return false;
  if (viewpoint.knowledge == Viewpoint::Knowledge::all) return true;
  if (viewpoint.knowledge == Viewpoint::Knowledge::general) return !at && !secret;
  const auto heard = heard_on(viewpoint.place, delay);
  return heard && *heard <= viewpoint.date;
}

Chronicle::Chronicle(std::vector<ResolvedEvent> events) : events_(std::move(events)) {
  assert(std::ranges::is_sorted(events_, {}, &ResolvedEvent::date));
  std::map<Hex, Occupant> occupants;
  for (const ResolvedEvent& event : events_) {
    const Occupant founded = std::ssize(successions_);
    std::map<Hex, Succession>& successions = successions_.emplace_back();
    const Alterations& changes = event.step.alterations;
    for (const Hex hex : hexes_named(event.step)) {
      const bool founds = changes.edits.contains(hex) && changes.edits.at(hex).is_new;
      first_occupants_.try_emplace(hex, founds ? vacant : original);
      Occupant& occupant = occupants.try_emplace(hex, first_occupants_.at(hex)).first->second;
      const Occupant before = occupant;
      if (founds) occupant = founded;
      if (changes.remove.contains(hex)) occupant = vacant;
      successions.emplace(hex, Succession{before, occupant});
    }
  }
}

/// An entry holds only if its hex has the world that it was written for, which for a founding is
/// none.
std::vector<SeenEvent> Chronicle::seen_from(const Viewpoint& viewpoint,
                                            const NewsDelay& delay) const {
  std::vector<SeenEvent> seen;
  std::map<Hex, Occupant> occupants = first_occupants_;
  for (std::size_t number = 0; number < events_.size(); ++number) {
    const ResolvedEvent& event = events_[number];
    if (!event.is_seen_from(viewpoint, delay)) continue;
    std::set<Hex> misfits;
    for (const auto& [hex, succession] : successions_[number]) {
      if (Occupant& occupant = occupants.at(hex); occupant == succession.before) {
        occupant = succession.after;
      } else {
        misfits.insert(hex);
      }
    }
    Step step = event.step;
    drop_entries_at(step, misfits);
    // A label may have a name that an unseen event gave.
    step.alterations.labels.clear();
    seen.push_back({&event, std::move(step)});
  }
  return seen;
}

Steps Chronicle::steps_seen_from(const Viewpoint& viewpoint, const NewsDelay& delay) const {
  Steps steps;
  for (SeenEvent& each : seen_from(viewpoint, delay)) steps.push_back(std::move(each.step));
  return steps;
}

}  // namespace starlane::scenario
