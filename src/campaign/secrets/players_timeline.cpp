#include "campaign/secrets/players_timeline.hpp"

#include <fmt/core.h>

#include <cstddef>
#include <iterator>
#include <optional>
#include <utility>

#include "campaign/runs/run_storage.hpp"
#include "campaign/secrets/secret_filter.hpp"
#include "campaign/timeline/knowledge.hpp"
#include "galaxy/world_names.hpp"
#include "scenario/resolution.hpp"
#include "scenario/stored_form.hpp"

namespace starlane::campaign {
namespace {

/// With the names of the players' galaxy: the referee's may be those that a secret event gave.
StoredEvent retold(const scenario::ResolvedEvent& event, scenario::Step step,
                   const Galaxy& galaxy) {
  for (const Hex hex : hexes_named(step))
    step.alterations.labels[hex] = scenario::distinct_label(galaxy, hex);
  return {.date = event.date,
          .title = step.alterations.title,
          .at = event.at ? scenario::distinct_label(galaxy, *event.at) : "",
          .changes = to_toml(step, galaxy.sectors())};
}

}  // namespace

StoredTimeline players_timeline(const Campaign& campaign, const Run& run,
                                const StoredTimeline& timeline, const CampaignState& state,
                                const scenario::NewsDelay& delay) {
  static const SecretWorlds no_secrets;
  const RunAlias* const alias = run.storage().alias.get();
  const Galaxy& whole = alias != nullptr ? alias->original.galaxy() : run.galaxy();
  const SecretWorlds& secrets = alias != nullptr ? alias->secrets : no_secrets;
  const Places hidden = hidden_among(secrets);

  // No news leaves a hidden world, or the gazette would have to say where it came from.
  const scenario::Chronicle all = chronicle_of(timeline, whole);
  std::vector<scenario::ResolvedEvent> events(all.events().begin(), all.events().end());
  for (scenario::ResolvedEvent& event : events)
    event.secret = event.secret || (event.at && hidden.contains(*event.at));
  const scenario::Chronicle chronicle(std::move(events));

  const std::vector<scenario::SeenEvent> heard = chronicle.seen_from(party_viewpoint(state), delay);
  scenario::Steps steps;
  steps.reserve(heard.size());
  for (const scenario::SeenEvent& each : heard) steps.push_back(each.step);
  const SecretFilter filter(whole, secrets, lore_of(campaign, rules_of(run.info())), steps);
  StoredTimeline told;
  for (const auto& [event, step] : heard) {
    std::optional<scenario::Step> rest = filter.filtered_event(step);
    if (!rest) continue;
    told.events.push_back(retold(*event, *std::move(rest), run.galaxy()));
    told.events.back().id = std::ssize(told.events);
  }
  return told;
}

std::vector<std::string> news_lost_to(const Places& hidden, const StoredTimeline& timeline,
                                      const CampaignState& state, const Galaxy& galaxy) {
  std::vector<std::string> warnings;
  if (timeline.events.empty()) return warnings;
  if (state.party && hidden.contains(*state.party)) {
    warnings.emplace_back(
        "The party is at a hidden world, which no news reaches on the players' galaxy.");
  }
  for (const StoredEvent& event : timeline.events) {
    const std::optional<Hex> at = find_hex(galaxy.sectors(), event.at);
    if (event.secret || !at || !hidden.contains(*at)) continue;
    warnings.push_back(
        fmt::format("The news of {} starts at a hidden world, so the players never hear it.",
                    scenario::event_name(event.date, event.title)));
  }
  return warnings;
}

}  // namespace starlane::campaign
