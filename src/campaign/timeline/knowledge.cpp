#include "campaign/timeline/knowledge.hpp"

#include <algorithm>
#include <utility>

#include "campaign/comms/couriers.hpp"
#include "campaign/journeys/ship.hpp"
#include "journey/settings.hpp"
#include "text/fold.hpp"

namespace starlane::campaign {

scenario::Viewpoint party_viewpoint(const CampaignState& state) {
  using Knowledge = scenario::Viewpoint::Knowledge;
  return {.date = state.today(),
          .knowledge = state.party ? Knowledge::local : Knowledge::general,
          .place = state.party.value_or(Hex{}),
          .with_secrets = false};
}

Hex place_named(const std::string& name, const WorldNames& names,
                const scenario::Chronicle& chronicle, const CampaignState& state) {
  if (name == "party") {
    if (state.party && names.galaxy().sector_at(sector_position(*state.party))) return *state.party;
    throw Error(ErrorKind::not_found,
                "the campaign does not say where the party is in this galaxy");
  }
  try {
    return names.find_place(name);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_found) throw;
    for (const scenario::ResolvedEvent& event : chronicle.events()) {
      for (const auto& [hex, edit] : event.step.alterations.edits) {
        const auto given = edit.value_of("name");
        if (given && text::fold(*given) == text::fold(name)) return hex;
      }
    }
    throw;
  }
}

struct NewsTimes::Carriers {
  Carriers(const Campaign& campaign, const Run& run, comms::Networks its_networks)
      : networks(std::move(its_networks)),
        couriers(couriers_of(campaign, run.galaxy(), networks)),
        space(campaign, run, journey::read_anomalies(campaign.settings)),
        ships(journey_options_for(campaign, space, {}, deaf)) {
    ships.deep_space = false;
  }

  Observer deaf;
  comms::Networks networks;
  Couriers couriers;
  TravelGalaxy space;
  journey::Options ships;
};

NewsTimes::NewsTimes(const Campaign& campaign, const Run& run,
                     std::function<comms::Networks()> networks)
    : campaign_(campaign), run_(run), networks_(std::move(networks)) {}

NewsTimes::~NewsTimes() = default;

std::optional<int> NewsTimes::days(Hex from, Hex to) const {
  const std::scoped_lock lock(mutex_);
  if (!carriers_) carriers_ = std::make_unique<Carriers>(campaign_, run_, networks_());
  const Galaxy& galaxy = carriers_->space.galaxy();
  const std::optional<WorldId> listener = galaxy.world_at(to);
  if (!listener) return std::nullopt;
  auto known = days_from_.find(from);
  if (known == days_from_.end()) {
    const News news =
        news_from(carriers_->couriers, galaxy, carriers_->ships, from, {}, carriers_->deaf);
    IdVector<WorldId, int> by_world(galaxy.worlds().size(), never);
    for (const comms::Hearing& hearing : news.hearings) by_world[hearing.world] = hearing.days;
    known = days_from_.emplace(from, std::move(by_world)).first;
  }
  const int days = known->second[*listener];
  return days == never ? std::nullopt : std::optional(days);
}

std::vector<Tiding> gazette_of(const scenario::Chronicle& chronicle,
                               const scenario::Viewpoint& viewpoint,
                               const scenario::NewsDelay& delay) {
  using State = Tiding::State;
  const bool is_local = viewpoint.knowledge == scenario::Viewpoint::Knowledge::local;
  std::vector<Tiding> tidings;
  for (const scenario::ResolvedEvent& event : chronicle.events()) {
    if (event.date > viewpoint.date) break;
    if (event.is_seen_from(viewpoint, delay)) {
      tidings.push_back(
          {&event, State::heard, is_local ? event.heard_on(viewpoint.place, delay) : event.date});
    } else if (event.secret) {
      tidings.push_back({&event, State::secret});
    } else {
      const auto arrival = is_local ? event.heard_on(viewpoint.place, delay) : std::nullopt;
      tidings.push_back({&event, arrival ? State::on_its_way : State::out_of_reach, arrival});
    }
  }
  std::ranges::stable_sort(tidings, {}, [](const Tiding& tiding) {
    return std::pair(!tiding.arrival, tiding.arrival.value_or(tiding.event->date));
  });
  return tidings;
}

}  // namespace starlane::campaign
