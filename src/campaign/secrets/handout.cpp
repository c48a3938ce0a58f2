#include "campaign/secrets/handout.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "campaign/runs/recipe.hpp"
#include "campaign/runs/run_storage.hpp"
#include "campaign/secrets/notes.hpp"
#include "campaign/state.hpp"
#include "settings/defaults.hpp"
#include "store/tables/campaign_row.hpp"
#include "store/tables/network_rows.hpp"
#include "store/tables/secret_rows.hpp"
#include "store/writing/new_database.hpp"

namespace starlane::campaign {
namespace {

/// The allegiance codes whose names a map or an answer may need.
std::set<std::string> codes_in_use(const Galaxy& galaxy) {
  std::set<std::string> codes;
  const auto add = [&](const auto& all) {
    // A code without a name of its own takes that of its first two letters.
    for (const auto& each : all) codes.insert({each.allegiance, each.allegiance.substr(0, 2)});
  };
  add(galaxy.worlds());
  add(galaxy.anomalies());
  for (const Sector& sector : galaxy.sectors()) {
    add(sector.borders);
    add(sector.regions);
    add(sector.routes);
  }
  return codes;
}

/// Without what no answer shows, since anyone can read the file. The authors' metadata still has
/// its routes to hidden worlds, and a name that nothing uses may be that of a secret polity.
Galaxy only_what_is_shown(const Galaxy& galaxy, const PolityLore& lore) {
  const std::set<std::string> codes = codes_in_use(galaxy);
  std::vector<Sector> sectors = galaxy.sectors();
  for (Sector& sector : sectors) {
    sector.original = {};
    std::erase_if(sector.allegiances, [&](const auto& name) {
      return !codes.contains(name.first) && !lore.families.contains(name.first);
    });
  }
  std::vector<World> worlds = galaxy.worlds();
  worlds.insert(worlds.end(), galaxy.anomalies().begin(), galaxy.anomalies().end());
  return {std::move(sectors), std::move(worlds)};
}

std::string settings_that_shape_answers(const settings::Document& settings) {
  // The run has its own rules for trade, and no way of searching changes an exact answer.
  constexpr auto left_out = std::to_array<std::string_view>(
      {"bounds", "download", "heuristics", "input", "search", "serve", "store", "system", "trade"});
  std::set<std::string> tables;
  for (const auto& [key, entry] : settings::defaults().entries) {
    const std::string table = key.substr(0, key.find('.'));
    if (std::ranges::count(left_out, table) == 0) tables.insert(table);
  }
  return settings.plain_toml({tables.begin(), tables.end()});
}

}  // namespace

Handout make_handout(const Campaign& campaign, Run& run, Observer& observer) {
  assert(campaign.audience == Audience::player && !run.info().plan.is_private);
  const Run::Query query(run, observer);
  const PolityLore lore = lore_of(campaign, rules_of(run.info()));
  store::NewDatabase database;
  const RunId id =
      compute_alone(database.locked(), campaign,
                    {only_what_is_shown(run.galaxy(), lore), run.info().plan}, observer);
  store::Connection& rows = database.connection();
  store::Transaction transaction(rows);
  store::replace_networks(rows, id, run.networks());
  for (const WorldNote& note : notes_on(campaign, run.galaxy())) store::write_note(rows, note);
  store::write_campaign_state(rows, read_state(campaign));
  transaction.commit();
  return {database.finish(), settings_that_shape_answers(campaign.settings)};
}

}  // namespace starlane::campaign
