#include "campaign/secrets/handout.hpp"

#include <fmt/core.h>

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
#include "campaign/secrets/shown_galaxy.hpp"
#include "campaign/state_storage.hpp"
#include "campaign/trading/house_rules.hpp"
#include "settings/defaults.hpp"
#include "settings/entries.hpp"
#include "store/tables/campaign_row.hpp"
#include "store/tables/house_rule_rows.hpp"
#include "store/tables/network_rows.hpp"
#include "store/tables/secret_rows.hpp"
#include "store/tables/timeline_rows.hpp"
#include "store/writing/new_database.hpp"

namespace starlane::campaign {
namespace {

/// With those that the events bring in.
std::set<std::string> codes_in_handout(const Galaxy& galaxy, const StoredTimeline& timeline) {
  std::set<std::string> codes = codes_in_use(galaxy);
  const auto add_code = [&](const std::string& code) { codes.insert({code, code.substr(0, 2)}); };
  const scenario::Chronicle chronicle = chronicle_of(timeline, galaxy);
  for (const scenario::ResolvedEvent& event : chronicle.events()) {
    for (const auto& [hex, edit] : event.step.alterations.edits)
      add_code(edit.value_of("allegiance").value_or(""));
    for (const auto& [hex, code] : event.step.alterations.chart.paint) add_code(code);
  }
  return codes;
}

/// Only what the referee has set: any key in them would overrule the house rules.
std::string settings_that_shape_answers(settings::Document settings,
                                        const store::HouseRules& house_rules,
                                        const std::set<std::string>& codes) {
  // The run has its own rules for trade, and no way of searching changes an exact answer.
  constexpr auto left_out = std::to_array<std::string_view>(
      {"bounds", "download", "heuristics", "input", "search", "serve", "store", "system", "trade"});
  take_in_goods_file(settings);
  std::set<std::string> tables;
  for (const auto& [key, entry] : settings::defaults().entries)
    tables.insert(key.substr(0, key.find('.')));
  std::set<std::string> keys;
  for (const std::string& table : tables) {
    if (std::ranges::count(left_out, table) > 0) continue;
    for (std::string& key : settings.changed_keys_below(table)) keys.insert(std::move(key));
  }
  for (const auto& [key, value] : house_rules) {
    if (settings.rank_of(key) > settings::Rank::campaign) keys.insert(key);
  }
  for (const std::string& code : settings.names_in("polities")) {
    if (!codes.contains(code)) keys.erase(settings::Document::child("polities", code));
  }
  std::string toml;
  for (const std::string& key : keys)
    toml += fmt::format("{} = {}\n", key, to_toml(settings.value(key)));
  return toml;
}

}  // namespace

Handout make_handout(const Campaign& campaign, Run& run, StoredTimeline timeline,
                     Observer& observer) {
  assert(campaign.audience == Audience::player && !run.info().plan.is_private);
  const Run::Query query(run, observer);
  std::set<std::string> codes = codes_in_handout(run.galaxy(), timeline);
  const PolityLore lore = lore_of(campaign, rules_of(run.info()));
  for (const auto& [family, members] : lore.families) codes.insert(family);
  const store::HouseRules house_rules = read_if_stored(campaign, store::read_house_rules);

  store::NewDatabase database;
  const RunId id =
      compute_alone(database.locked(), campaign,
                    {only_what_is_shown(run.galaxy(), codes), run.info().plan}, observer);
  store::Connection& rows = database.connection();
  store::Transaction transaction(rows);
  store::replace_networks(rows, id, run.networks());
  for (const WorldNote& note : notes_on(campaign, run.galaxy())) store::write_note(rows, note);
  store::write_campaign_state(rows, read_state(campaign));
  store::write_house_rules(rows, house_rules);
  store::write_players_view(rows, read_secrets(campaign).view);
  timeline.run = std::to_string(id.value);
  store::write_timeline(rows, timeline);
  transaction.commit();
  return {database.finish(), settings_that_shape_answers(campaign.settings, house_rules, codes)};
}

}  // namespace starlane::campaign
