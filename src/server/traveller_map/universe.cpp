#include <algorithm>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "campaign/secrets/secrets.hpp"
#include "formats/metadata/sources.hpp"
#include "server/traveller_map/areas.hpp"
#include "server/traveller_map/conventions.hpp"
#include "server/traveller_map/handlers.hpp"
#include "text/scan.hpp"

namespace starlane::server::traveller_map {
namespace {

using report::JsonObject;

/// Traveller Map's default. A galaxy is of one time, so every milieu gets the same answer.
constexpr std::string_view usual_milieu = "M1105";

void add_unless_empty(JsonObject& object, std::string_view key, const std::string& words) {
  if (!words.empty()) object.add(key, words);
}

formats::SectorSources sources_with_milieu(const Sector& sector) {
  formats::SectorSources sources = formats::sources_of(sector);
  sources.data.try_emplace("Milieu", usual_milieu);
  return sources;
}

std::set<std::string> words_between(std::string_view list, char separator) {
  std::set<std::string> words;
  while (!list.empty()) words.emplace(text::take_until(list, separator));
  words.erase("");
  return words;
}

std::string universe_entry(const Sector& sector, const formats::SectorSources& sources) {
  std::vector<std::string> names;
  const auto add_name = [&](const std::string& name) {
    JsonObject entry = JsonObject().add("Text", name);
    if (sources.languages.contains(name)) entry.add("Lang", sources.languages.at(name));
    names.push_back(entry.text());
  };
  add_name(sector.name);
  std::ranges::for_each(sector.other_names, add_name);
  JsonObject entry;
  entry.add("X", sector.position.x)
      .add("Y", sector.position.y)
      .add("Milieu", sources.data.at("Milieu"));
  add_unless_empty(entry, "Abbreviation", sector.abbreviation);
  return entry.add("Tags", sources.tags).add_json("Names", report::json_array(names)).text();
}

void credit_sector(JsonObject& credits, const Sector& sector) {
  const formats::SectorSources sources = sources_with_milieu(sector);
  add_unless_empty(credits, "Credits", sources.credits);
  credits.add("SectorName", sector.name).add("SectorTags", sources.tags);
  for (const auto& [key, value] : sources.data) credits.add("Sector" + key, value);
  for (const char* key : {"Publisher", "Title", "Author", "Ref"}) {
    if (sources.product.contains(key))
      credits.add(std::string("Product") + key, sources.product.at(key));
  }
}

void credit_world(JsonObject& credits, const World& world) {
  credits.add("WorldName", world.name)
      .add("WorldHex", to_string(local_hex(world.hex)))
      .add("WorldUwp", world.uwp)
      .add("WorldRemarks", world.remarks);
  add_unless_empty(credits, "WorldIx", world.extensions.importance.str());
  add_unless_empty(credits, "WorldEx", world.extensions.economic.str());
  add_unless_empty(credits, "WorldCx", world.extensions.cultural.str());
  credits.add("WorldPbg", world.pbg).add("WorldAllegiance", world.allegiance);
}

}  // namespace

// Every sector has a list, if only an empty one, so `requireData` leaves none out.
Reply get_universe(Exchange& exchange) {
  const api::SharedRun run = run_asked(exchange);
  const auto wanted = words_between(exchange.query.lenient("tag").value_or(""), '|');
  const auto is_wanted = [&](const std::string& tag) { return wanted.contains(tag); };
  std::vector<std::string> entries;
  for (const Sector& sector : run->galaxy().sectors()) {
    const formats::SectorSources sources = sources_with_milieu(sector);
    if (wanted.empty() || std::ranges::any_of(words_between(sources.tags, ' '), is_wanted))
      entries.push_back(universe_entry(sector, sources));
  }
  return json_reply(JsonObject().add_json("Sectors", report::json_array(entries)));
}

Reply get_milieux(Exchange& /*exchange*/) {
  const JsonObject only = JsonObject().add("Code", usual_milieu).add("IsDefault", true);
  return reply_with(json_type, report::json_array({only.text()}) + '\n');
}

Reply get_credits(Exchange& exchange) {
  take_path_as_query(exchange);
  const api::SharedRun run = run_asked(exchange);
  const Galaxy& galaxy = run->galaxy();
  Location location = location_in(exchange.query, galaxy);
  if (location.local == LocalHex{0, 0}) location.local = {sector_columns / 2, sector_rows / 2};
  const Hex hex = location.hex();
  const SectorPosition position = sector_position(hex);
  JsonObject credits = JsonObject().add("SectorX", position.x).add("SectorY", position.y);
  if (!galaxy.sector_at(position)) return json_reply(credits);

  const Sector& sector = galaxy.sector_of(hex);
  credit_sector(credits, sector);
  if (const std::string& name = own_subsector_name(sector, hex); !name.empty()) {
    const std::string letter(1, static_cast<char>('A' + subsector_index(local_hex(hex))));
    credits.add("SubsectorName", name).add("SubsectorIndex", letter);
  }
  if (const World* const world = campaign::body_at(galaxy, hex)) credit_world(credits, *world);
  return json_reply(credits);
}

}  // namespace starlane::server::traveller_map
